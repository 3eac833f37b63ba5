package org.nonstat.patterns.internal.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.nonstat.api.Analysis;
import org.nonstat.api.Arguments;
import org.nonstat.api.Context;
import org.nonstat.api.Dataset;
import org.nonstat.api.Descriptor;
import org.nonstat.api.Extensions;
import org.nonstat.api.Input;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Parameter;
import org.nonstat.api.Quantity;
import org.nonstat.api.Result;
import org.nonstat.api.Series;
import org.nonstat.api.Transform;
import org.nonstat.api.Words;
import org.nonstat.patterns.internal.model.Library;
import org.nonstat.patterns.internal.model.Shaped;
import org.nonstat.patterns.internal.model.Spell;
import org.nonstat.patterns.internal.model.StoredDistribution;
import org.nonstat.patterns.internal.simulation.RegimeBundle;
import org.nonstat.trajectories.Fan;
import org.openide.util.lookup.ServiceProvider;

/** Bundles whose paths switch between the states of a library. */
@ServiceProvider(service = Analysis.class, position = 520)
public final class SimulateAnalysis implements Analysis, LibraryForm {
    private static final int LONGEST = 10_000_000;
    private static final Parameter<Integer> HORIZON = Parameter.integer(
                    "horizon", "The steps of a path. Default: the script's, or 20 windows.", 1, LONGEST)
            .withTitle("Steps in a path");
    private static final Parameter<Integer> PATHS = Parameter.integer("paths", "The number of paths.", 1, 100_000_000)
            .orElse("100")
            .withTitle("Paths");
    private static final Parameter<String> SCRIPT = Parameter.text(
                    "script",
                    "STATE:STEPS,…",
                    "The states in order, in place of random switching. A bare number between two is the length of their transition.")
            .withTitle("Script of states")
            .whenEmpty("Random");
    private static final Parameter<Double> START = Parameter.number(
                    "start", "The value at step 0. Default: 100 for a price, else a typical value.", -1e300, 1e300)
            .withTitle("Starting value")
            .withQuantity(Quantity.PRICE)
            .advanced();
    private static final Parameter<Boolean> LABELLED = Parameter.flag(
                    "labelled", "Make --out the first path with its true states, not the bundle.")
            .withTitle("Save one path with its states");

    @Override
    public Descriptor descriptor() {
        return Descriptor.of("simulate", "Generate paths that switch between the states of a library")
                .withTitle("Simulate states")
                .withCategory(Descriptor.Category.REGIMES)
                .withKeywords("regime switching", "scenario", "Monte Carlo", "synthetic", "Markov")
                .suiting(Dataset.Kind.TABLE)
                .withDetails(
                        "FILE is a library. A path stays in a state for a while, then passes gradually to the next. The table of stays gives the true states, and test, optimize and stress take the bundle that --out saves.")
                .withReading(
                        "The main chart shows the first path, coloured by the state that its values were drawn from."
                                + " The second shows all the paths, with bands that hold half and nine tenths of them. The true"
                                + " states are known here, so the paths can show whether a recognition or a strategy works when"
                                + " the library is right.")
                .withFormula(
                        "p = (1 − w) · p₁ + w · p₂",
                        "During a transition the values are drawn from a mixture of the two patterns, as w rises from"
                                + " 0 to 1.")
                .leadingTo("resolve")
                .withExample("samples/library.json --horizon 3000 --paths 50 --out regimes.csv")
                .with(HORIZON, PATHS, SCRIPT, START, LABELLED);
    }

    @Override
    public Result run(Input input, Arguments arguments, Context context) {
        Library library = Library.in(input.dataset());
        StoredDistribution first = library.get(0).values();
        if (first == null) {
            throw NonstatException.badData(
                    "its patterns are of letters, which make no paths",
                    "Use 'nonstat resolve' to see how well they are told apart");
        }
        if (library.alphabet() instanceof Shaped) {
            throw NonstatException.badData(
                    "its patterns know shapes, which paths of independent values would not have",
                    "Learn a library without --shapes to simulate, or use 'nonstat resolve' to see how well these states are told apart");
        }
        List<Spell> script =
                arguments.find(SCRIPT).map(text -> script(text, library)).orElse(List.of());
        int steps = arguments
                .find(HORIZON)
                .orElse(
                        script.isEmpty()
                                ? (int) Math.min(LONGEST, 20L * library.window())
                                : script.get(script.size() - 1).to() - 1);
        Transform.Inverse inverse =
                Extensions.get(Transform.class, library.transform()).inverse();
        boolean prices = inverse == Transform.Inverse.EXP_SUM;
        double start = arguments.find(START).orElse(prices || inverse == Transform.Inverse.SUM ? 100 : first.median());
        RegimeBundle bundle = new RegimeBundle(library, script, arguments.get(PATHS), steps, start, context);
        Series path = bundle.path(0)
                .withName(prices ? "close" : "value")
                .withRole(prices ? Series.Role.PRICE : Series.Role.MEASUREMENT);

        Result.Builder result = Result.builder().parameter(HORIZON.name(), steps);
        new SimulationView(bundle, path).addTo(result, Fan.of(bundle, context));
        if (arguments.get(LABELLED)) {
            return result.derived(Dataset.builder("simulated", Dataset.Kind.TABLE)
                            .series(List.of(path))
                            .labels(List.of(bundle.labels(0)))
                            .build())
                    .build();
        }
        Map<String, String> origin = new TreeMap<>(arguments.asText());
        origin.put("model", "regimes");
        origin.put("states", String.join(", ", library.names()));
        origin.put("seed", Long.toString(context.seed()));
        return result.product(bundle.product(origin, false)).build();
    }

    private static List<Spell> script(String text, Library library) {
        List<Spell> spells = new ArrayList<>();
        long usualCrossing = Math.max(
                0, Math.min(LONGEST, Math.round(library.transitionTime().median())));
        long from = 1;
        long crossing = 0;
        for (String item : text.split(",", -1)) {
            int colon = item.lastIndexOf(':');
            int length = Parameter.integer(SCRIPT.name(), "", colon < 0 ? 0 : 1, LONGEST)
                    .parse(item.substring(colon + 1).strip());
            if (colon < 0) {
                crossing = spells.isEmpty() ? 0 : length;
                continue;
            }
            from += crossing;
            if (from + length > LONGEST + 1) {
                throw NonstatException.badUsage(
                                "the script is longer than the limit of " + Words.count(LONGEST, "step"), "Shorten it")
                        .about(SCRIPT.name());
            }
            spells.add(new Spell(library.indexOf(item.substring(0, colon)), (int) from, (int) from + length));
            from += length;
            crossing = usualCrossing;
        }
        if (spells.isEmpty()) {
            throw NonstatException.badUsage(
                            "the script names no state",
                            "Write it as " + library.get(0).name() + ":1000")
                    .about(SCRIPT.name());
        }
        return spells;
    }
}
