package org.nonstat.patterns.internal.learning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.nonstat.api.Context;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Words;
import org.nonstat.patterns.internal.model.Library;
import org.nonstat.patterns.internal.model.Numeric;
import org.nonstat.patterns.internal.model.Regime;
import org.nonstat.patterns.internal.model.Spell;
import org.nonstat.patterns.internal.model.StoredDistribution;

/**
 * A library fitted to some windows.
 *
 * @param leftOut the given states that never last a whole window
 * @param accuracy the share of held-out windows that are nearest to their given state; NaN if it cannot be told
 */
public record LibraryFit(Library library, List<StateFit> states, List<String> leftOut, double accuracy) {
    /** The windows of a state, and the moments of their values, which are NaN for letters. */
    public record StateFit(WindowGroup group, int outliers, double mean, double deviation) {}

    public static LibraryFit of(TrainingWindows training, Grouping grouping, boolean keepsOutliers, Context context) {
        return grouping instanceof Grouping.Supervised known
                ? supervised(training, known, keepsOutliers, context)
                : clustered(training, ((Grouping.Clusters) grouping).states(), keepsOutliers, context);
    }

    private static LibraryFit clustered(TrainingWindows training, int states, boolean keepsOutliers, Context context) {
        LibraryFit fit = patterns(training, clusters(training, states, context), keepsOutliers, context);
        return fit.switching(
                training.codes().stream()
                        .flatMap(codes -> codes.pieces().stream())
                        .map(piece -> SwitchingEstimator.recognised(fit.library, piece))
                        .toList(),
                List.of(),
                Double.NaN);
    }

    /** States are numbered from the calmest. */
    private static Map<String, int[]> clusters(TrainingWindows training, int states, Context context) {
        IntStream.range(0, training.codes().size())
                .forEach(i -> training.add(i, 0, training.codes().get(i).size()));
        int count = training.windows().size();
        if (count < Math.max(1, states)) {
            throw NonstatException.badData(
                            "the data hold " + Words.count(count, "window") + ", too few for the states",
                            "Give a shorter window")
                    .about("window");
        }
        Clustering clustering = new Clustering(training.windows(), training.sampling(), context);
        int[] found = states == Grouping.Clusters.AUTOMATIC ? clustering.automatic() : clustering.into(states);
        Map<String, int[]> members = new LinkedHashMap<>();
        Arrays.stream(found)
                .distinct()
                .mapToObj(state -> IntStream.range(0, found.length)
                        .filter(k -> found[k] == state)
                        .toArray())
                .map(some -> Map.entry(StatUtils.variance(training.sample(some)), some))
                .sorted(Map.Entry.comparingByKey())
                .forEach(entry -> members.put("state" + (members.size() + 1), entry.getValue()));
        return members;
    }

    private static LibraryFit supervised(
            TrainingWindows training, Grouping.Supervised grouping, boolean keepsOutliers, Context context) {
        StateLabeller labeller = new StateLabeller();
        List<List<Spell>> histories = IntStream.range(0, training.codes().size())
                .mapToObj(i -> grouping.spells(labeller, training, i))
                .toList();
        List<String> given = labeller.names();
        Map<String, int[]> members = new LinkedHashMap<>();
        List<String> leftOut = new ArrayList<>();
        for (String name : given) {
            int[] some = IntStream.range(0, histories.size())
                    .flatMap(i -> histories.get(i).stream()
                            .filter(spell -> given.get(spell.state()).equals(name))
                            .flatMapToInt(spell -> Arrays.stream(training.add(i, spell.from(), spell.to()))))
                    .toArray();
            if (some.length == 0) {
                leftOut.add(name);
            } else {
                members.put(Library.isReserved(name) ? name + " (given)" : name, some);
            }
        }
        if (members.isEmpty()) {
            throw NonstatException.badData("no state lasts a whole window", "Give a shorter window")
                    .about("window");
        }
        LibraryFit fit = patterns(training, members, keepsOutliers, context);
        List<String> kept = fit.library.names();
        return fit.switching(
                histories.stream()
                        .map(spells -> renumbered(spells, given, kept))
                        .toList(),
                leftOut,
                grouping instanceof Grouping.Given
                        ? CrossValidation.accuracy(List.copyOf(members.values()), training.windows())
                        : Double.NaN);
    }

    /** Without the states that were left out. */
    private static List<Spell> renumbered(List<Spell> spells, List<String> given, List<String> kept) {
        return Spell.joined(spells.stream()
                .map(spell -> new Spell(kept.indexOf(given.get(spell.state())), spell.from(), spell.to()))
                .filter(spell -> spell.state() >= 0)
                .toList());
    }

    /** The patterns alone, before anything is known of the switching. */
    private static LibraryFit patterns(
            TrainingWindows training, Map<String, int[]> members, boolean keepsOutliers, Context context) {
        int window = training.window();
        List<Regime> regimes = new ArrayList<>();
        List<StateFit> states = new ArrayList<>();
        members.forEach((name, all) -> {
            context.checkCancelled();
            WindowGroup whole = WindowGroup.of(all, training.windows(), training.sampling());
            WindowGroup group = keepsOutliers ? whole : whole.purified(training.windows(), training.sampling());
            double[] sample = training.alphabet() instanceof Numeric ? training.sample(group.members()) : new double[0];
            regimes.add(new Regime(
                    name,
                    Regime.colour(regimes.size()),
                    group.members().length,
                    group.pattern(),
                    group.level(),
                    sample.length == 0 ? null : StoredDistribution.ofSample(sample),
                    StoredDistribution.constant(window),
                    new double[members.size()]));
            states.add(new StateFit(
                    group,
                    all.length - group.members().length,
                    StatUtils.mean(sample),
                    Math.sqrt(StatUtils.variance(sample))));
        });
        return new LibraryFit(
                new Library(window, training.transform(), training.alphabet(), regimes, StoredDistribution.constant(0)),
                states,
                List.of(),
                Double.NaN);
    }

    private LibraryFit switching(List<List<Spell>> histories, List<String> missing, double heldOut) {
        return new LibraryFit(
                SwitchingEstimator.estimate(library, histories), List.copyOf(states), List.copyOf(missing), heldOut);
    }
}
