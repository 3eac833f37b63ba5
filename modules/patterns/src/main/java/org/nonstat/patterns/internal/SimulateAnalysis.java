package org.nonstat.patterns.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nonstat.api.Analysis;
import org.nonstat.api.Arguments;
import org.nonstat.api.Axis;
import org.nonstat.api.Chart;
import org.nonstat.api.Context;
import org.nonstat.api.Dataset;
import org.nonstat.api.Descriptor;
import org.nonstat.api.Extensions;
import org.nonstat.api.Input;
import org.nonstat.api.Layer;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Parameter;
import org.nonstat.api.Result;
import org.nonstat.api.Series;
import org.nonstat.api.Table;
import org.nonstat.api.Transform;
import org.nonstat.api.Values;
import org.nonstat.api.Words;
import org.nonstat.patterns.internal.model.Law;
import org.nonstat.patterns.internal.model.Library;
import org.nonstat.trajectories.Fan;
import org.openide.util.lookup.ServiceProvider;

/** Bundles whose paths switch between the states of a library. */
@ServiceProvider(service = Analysis.class, position = 520)
public final class SimulateAnalysis implements Analysis {
    private static final int LONGEST = 10_000_000;
    private static final int MOST_SPELLS = 1_000_000;
    private static final Parameter<Integer> HORIZON =
            Parameter.integer("horizon", "The steps of a path. Default: the script's, or 20 windows.", 1, LONGEST);
    private static final Parameter<Integer> PATHS =
            Parameter.integer("paths", "The number of paths.", 1, 100_000_000).orElse("100");
    private static final Parameter<String> SCRIPT = Parameter.text(
            "script",
            "STATE:STEPS,…",
            "The states in order, in place of random switching. A bare number between two is the length of their transition.");
    private static final Parameter<Double> START = Parameter.number(
            "start", "The value at step 0. Default: 100 for a price, else a typical value.", -1e300, 1e300);
    private static final Parameter<Boolean> LABELLED =
            Parameter.flag("labelled", "Make --out the first path with its true states, not the bundle.");

    private record Stay(int path, Spell spell) {}

    @Override
    public Descriptor descriptor() {
        return Descriptor.of("simulate", "Generate paths that switch between the states of a library")
                .withDetails(
                        "FILE is a library. A path dwells in a state, then passes gradually to the next. The table of spells gives the true states, and test, optimize and stress take the saved bundle.")
                .withExample("samples/library.json --horizon 3000 --paths 50 --out regimes.csv")
                .with(HORIZON, PATHS, SCRIPT, START, LABELLED);
    }

    @Override
    public Result run(Input input, Arguments arguments, Context context) {
        Library library = Library.in(input.dataset());
        Law first = library.get(0).law();
        if (first == null) {
            throw NonstatException.badData(
                    "its patterns are of letters, which make no paths",
                    "Use 'nonstat resolve' to see how well they are told apart");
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
        double start = arguments
                .find(START)
                .orElse(
                        inverse == Transform.Inverse.EXP_SUM || inverse == Transform.Inverse.SUM
                                ? 100
                                : first.quantile().applyAsDouble(0.5));
        RegimeBundle bundle = new RegimeBundle(library, script, arguments.get(PATHS), steps, start, context);

        Result.Builder result = Result.builder().parameter(HORIZON.name(), steps);
        List<Stay> stays = IntStream.range(0, bundle.paths())
                .boxed()
                .flatMap(path -> bundle.spells(path).stream()
                        .filter(spell -> spell.from() <= steps)
                        .map(spell -> new Stay(path, spell)))
                .limit(MOST_SPELLS)
                .toList();
        if (stays.size() == MOST_SPELLS) {
            result.warning("The table lists only the first " + Words.count(MOST_SPELLS) + " spells.");
        }
        Series path = bundle.path(0)
                .withName(inverse == Transform.Inverse.EXP_SUM ? "close" : "value")
                .withRole(inverse == Transform.Inverse.EXP_SUM ? Series.Role.PRICE : Series.Role.MEASUREMENT);

        result.finding("Simulated " + Words.count(bundle.paths(), "path") + " of " + Words.count(steps, "step")
                        + "; the first has "
                        + Words.count(
                                stays.stream().filter(stay -> stay.path() == 0).count(), "spell") + ".")
                .summary("paths", bundle.paths())
                .summary("steps", steps)
                .table(table(stays, library, steps))
                .chart(Chart.of("The first path and its true states", Axis.of("step"))
                        .withPanel(Axis.of(path), layers(bundle, path)))
                .chart(Chart.of("All paths", Axis.of("step"))
                        .withPanel(Axis.of(path), Fan.of(bundle, context).layers()));
        if (arguments.get(LABELLED)) {
            return result.derived(Dataset.builder("simulated", Dataset.Kind.TABLE)
                            .series(List.of(path))
                            .labels(List.of(bundle.labels(0)))
                            .build())
                    .build();
        }
        Map<String, String> origin = new TreeMap<>(arguments.asText());
        origin.putAll(Map.of(
                "model",
                "regimes",
                "states",
                String.join(", ", library.names()),
                "seed",
                Long.toString(context.seed())));
        return result.product(bundle.product(origin, false)).build();
    }

    private static Table table(List<Stay> stays, Library library, int steps) {
        return Table.of("spells", stays)
                .column("path", stay -> stay.path() + 1)
                .column("state", stay -> library.get(stay.spell().state()).name())
                .column("start", stay -> stay.spell().from())
                .column("end", stay -> Math.min(steps + 1, stay.spell().to()))
                .build();
    }

    private static List<Layer> layers(RegimeBundle bundle, Series path) {
        Library library = bundle.library();
        return Stream.concat(
                        IntStream.range(0, library.size()).mapToObj(state -> {
                            List<Spell> own = bundle.spells(0).stream()
                                    .filter(spell -> spell.state() == state && spell.from() <= bundle.steps())
                                    .toList();
                            return LibraryView.coloured(
                                    Layer.spans(
                                            library.get(state).name(),
                                            Values.computed(
                                                    own.size(), i -> own.get(i).from()),
                                            Values.computed(
                                                    own.size(),
                                                    i -> Math.min(
                                                            bundle.steps(),
                                                            own.get(i).to()))),
                                    library.get(state));
                        }),
                        Stream.of(Layer.line(path.withName("")).inColour(0x6E7781)))
                .toList();
    }

    private static List<Spell> script(String text, Library library) {
        List<Spell> spells = new ArrayList<>();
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
            crossing = Math.max(
                    0,
                    Math.min(
                            LONGEST,
                            Math.round(library.transitionTime().quantile().applyAsDouble(0.5))));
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
