package org.nonstat.changepoints.internal.ranks;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.nonstat.api.Context;
import org.nonstat.changepoints.internal.lines.Line;

/**
 * Finds many changes. The strongest split is made first, and each stretch may spend the share of α that is its share of the
 * series. A staircase that one line fits as well is then given up as a trend, and each change that is left is placed and
 * tested again between its neighbours.
 */
public final class BinarySegmentation {
    private static final int SHORTEST = 8;
    private static final double LEVEL_SHARE = 0.8;

    /** What to look for. */
    public record Settings(List<Score> scores, double alpha, boolean published, int most) {}

    private final double[] values;
    private final Settings settings;
    private final Context context;
    private final Ranking ranking;

    public BinarySegmentation(double[] values, Settings settings, Context context) {
        this.values = values;
        this.settings = settings;
        this.context = context;
        this.ranking = new Ranking(values);
    }

    public List<Split> changes() {
        List<Split> splits = new ArrayList<>();
        PriorityQueue<Split> waiting = new PriorityQueue<>(
                Comparator.<Split>comparingDouble(split -> -Math.abs(split.z())).thenComparingInt(Split::index));
        test(0, values.length, -1).ifPresent(waiting::add);
        while (!waiting.isEmpty() && splits.size() < settings.most()) {
            context.progress(
                    "Searching for changes",
                    1 - waiting.stream().limit(100).mapToDouble(Split::size).sum() / values.length);
            Split split = waiting.remove();
            splits.add(split);
            test(split.from(), split.index(), -1).ifPresent(waiting::add);
            test(split.index(), split.to(), -1).ifPresent(waiting::add);
        }
        NavigableMap<Integer, Split> found = new TreeMap<>();
        // A split is made after the one that holds it, so backwards the inner ones come first.
        for (int k = splits.size() - 1; k >= 0; k--) {
            Split split = splits.get(k);
            found.put(split.index(), split);
            Map<Integer, Split> inside = found.subMap(split.from(), false, split.to(), false);
            if (!settings.published() && split.score().equals(Score.WILCOXON) && isTrend(split, inside.keySet())) {
                inside.clear();
            }
        }
        return settings.published() ? List.copyOf(found.values()) : settled(settled(List.copyOf(found.values())));
    }

    private List<Split> settled(List<Split> changes) {
        List<Split> kept = new ArrayList<>();
        for (int k = 0; k < changes.size(); k++) {
            context.checkCancelled();
            int from = kept.isEmpty() ? 0 : kept.get(kept.size() - 1).index();
            int to = k + 1 < changes.size() ? changes.get(k + 1).index() : values.length;
            Split old = changes.get(k);
            (old.from() == from && old.to() == to ? Optional.of(old) : test(from, to, old.index()))
                    .ifPresent(kept::add);
        }
        return kept;
    }

    /** The best split by each score. The middle 90% is widened to take in an index that is known already, unless that is −1. */
    private List<Split> bestSplits(int from, int to, int known) {
        double[] ranks = ranking.of(from, to);
        int margin = Split.margin(to - from);
        boolean inside = known > from && known < to;
        return settings.scores().stream()
                .map(score -> Split.of(
                        score,
                        ranks,
                        from,
                        to,
                        inside ? Math.min(known, from + margin) : from + margin,
                        inside ? Math.max(known, to - margin) : to - margin))
                .toList();
    }

    /** A change of level moves the ranks' spread too, so the level is asked first. */
    private Optional<Split> test(int from, int to, int known) {
        return to - from < SHORTEST
                ? Optional.empty()
                : bestSplits(from, to, known).stream()
                        .filter(split -> split.z() != 0 && pValue(split) <= settings.alpha())
                        .findFirst();
    }

    private double share(Score score) {
        return settings.scores().size() == 1 ? 1 : score.equals(Score.WILCOXON) ? LEVEL_SHARE : 1 - LEVEL_SHARE;
    }

    /** With the allowances for the other score and for the rest of the series, so it is held against α itself. */
    public double pValue(Split split) {
        return settings.published()
                ? 2 * MaximumZ.NORMAL.cumulativeProbability(-Math.abs(split.z()))
                : Math.min(
                        1,
                        MaximumZ.tail(Math.abs(split.z()) * split.shrink(), split.size())
                                * values.length
                                / split.size()
                                / share(split.score()));
    }

    /** The |Z| that a split of the whole series must pass. */
    private double critical(Split whole) {
        return settings.published()
                ? -MaximumZ.NORMAL.inverseCumulativeProbability(settings.alpha() / 2)
                : MaximumZ.critical(settings.alpha() * share(whole.score()), whole.size()) / whole.shrink();
    }

    private boolean isTrend(Split split, Set<Integer> changes) {
        int[] bounds = IntStream.concat(
                        IntStream.of(split.from(), split.to()), changes.stream().mapToInt(index -> index))
                .sorted()
                .toArray();
        return oneLineFits(values, bounds) || oneLineFits(ranking.of(split.from(), split.to()), bounds);
    }

    /** By Schwarz's criterion, where each step may be flat or sloped. The first change has passed its own test, so it costs little. */
    private static boolean oneLineFits(double[] x, int[] bounds) {
        int n = bounds[bounds.length - 1] - bounds[0];
        double pieces = IntStream.range(1, bounds.length)
                .mapToDouble(k -> {
                    Line line = Line.of(x, bounds[k - 1], bounds[k]);
                    return Math.min(line.flat(), line.sloped() * Math.pow(n, 2.0 / (bounds[k] - bounds[k - 1])));
                })
                .sum();
        Line whole = Line.of(x, bounds[0], bounds[bounds.length - 1]);
        return whole.sloped() <= 1e-12 * whole.flat()
                || n * Math.log(whole.sloped() / pieces) < 1 + 2 * (bounds.length - 3) * Math.log(n);
    }

    /** 1 or −1 if the ranks of a stretch rise or fall beyond chance, or almost without fail; else 0. */
    public int trend(int from, int to) {
        double[] ranks = ranking.of(from, to);
        Line line = Line.of(ranks, from, to);
        double explained = 1 - line.sloped() / line.flat();
        double z = Math.sqrt(explained * (to - from - 1)) * Split.shrink(i -> ranks[i] - line.at(i), from, to);
        boolean clear = explained > 0.8
                || 2 * MaximumZ.NORMAL.cumulativeProbability(-z) <= settings.alpha() * (to - from) / values.length / 5;
        return to - from >= SHORTEST && clear ? (int) Math.signum(line.slope()) : 0;
    }

    /** The statistics of the whole series by each score. It needs two values. */
    public List<Curves> curves() {
        return bestSplits(0, values.length, -1).stream()
                .map(split -> Curves.of(split, critical(split), ranking.of(0, values.length)))
                .toList();
    }
}
