package org.nonstat.changepoints.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.nonstat.api.Context;
import org.nonstat.changepoints.internal.lines.Channels;
import org.nonstat.changepoints.internal.lines.Cut;
import org.nonstat.changepoints.internal.lines.Despiking;
import org.nonstat.changepoints.internal.lines.Drift;
import org.nonstat.changepoints.internal.lines.Freezes;
import org.nonstat.changepoints.internal.lines.Line;
import org.nonstat.changepoints.internal.lines.LineSearch;
import org.nonstat.changepoints.internal.shapes.ShapeSearch;

/**
 * Finds changes of every kind. Lines give the level and the trend. What they leave is searched for changes of spread and of
 * shape. Where those part the series, the lines are searched again within each part, against that part's own noise.
 */
public final class ChangeSearch {
    public static final int FEWEST_VALUES = 8;

    /** The phase of a cycle of which there are fewer would pass for a shape. */
    private static final int MANY_CYCLES = 16;

    /** The increments of a shorter course change their shape at each of its bends. */
    private static final int LONG_WALK = 1000;

    private static final double VISIBLE_SMOOTHING = 0.15;

    private final Channels recorded;
    private final Freezes freezes;

    /** What is searched: the recorded channels, with a cycle carried on through their freezes. */
    private final Channels given;

    private final int size;
    private final double alpha;
    private final Context context;
    private final LineSearch lines;
    private final boolean wanders;
    private final List<Found> changes;

    /** The channels have at least {@link #FEWEST_VALUES}. Leaving the shapes out only saves time. */
    public ChangeSearch(Channels channels, double alpha, boolean shapes, Context context) {
        size = channels.size();
        this.alpha = alpha;
        this.context = context;
        context.progress("Searching for changes of level and trend", 0);
        recorded = channels;
        freezes = new Freezes(channels, alpha * Sign.FREEZE.share);
        given = freezes.thawed();
        lines = LineSearch.ofValues(given, context);
        Course course = Course.of(lines, alpha * Sign.STEP.share, context);
        wanders = course.wanders();
        List<Cut> swings = lines.swings().steps().stream()
                .filter(cut -> cut.pValue() * channels.count() <= alpha * Sign.SWING.share)
                .toList();
        changes = withOthers(Candidate.union(course.candidates(), Candidate.of(swings, Sign.SWING)), shapes);
    }

    private List<Found> withOthers(List<Candidate> ofLines, boolean shapes) {
        context.progress("Searching for changes of spread and shape", 0.3);
        int[] bounds = Candidate.bounds(ofLines, size);
        List<Candidate> candidates = withSpreadAndShape(ofLines, residuals(bounds), shapes);
        context.progress("Searching between the changes", 0.7);
        for (int round = 0; ; round++) {
            // A part may hold too few cycles to know them from changes.
            boolean whole = wanders || period() > 0 || candidates.stream().allMatch(Candidate::isOfLines);
            List<Candidate> all = withFreezes(whole ? candidates : withLinesOfParts(candidates, bounds));
            Attribution attribution = attribution(Candidate.bounds(all, size));
            List<Optional<Found>> found = IntStream.range(0, all.size())
                    .mapToObj(k -> attribution.of(k, all.get(k)))
                    .toList();
            Set<Integer> failed = IntStream.range(0, all.size())
                    .filter(k -> found.get(k).isEmpty())
                    .mapToObj(k -> all.get(k).index())
                    .collect(Collectors.toSet());
            // A step that the first lines missed can pass for a change of spread. Without that cut, the part's own
            // lines find it.
            if (whole || failed.isEmpty() || round > 0) {
                return found.stream().flatMap(Optional::stream).toList();
            }
            candidates = candidates.stream()
                    .filter(one -> !failed.contains(one.index()))
                    .toList();
        }
    }

    /** The increments are taken anew for each use, since keeping them through the searches would cost two copies of the series. */
    private Channels residuals(int[] bounds) {
        return wanders
                ? given.increments().map(x -> Residuals.of(x, Despiking.of(x), bounds))
                : given.replace(c -> Residuals.of(given.get(c), lines.values().get(c), bounds));
    }

    private Attribution attribution(int[] bounds) {
        if (wanders) {
            Channels increments = given.increments();
            return new Attribution(lines.values(), increments, increments.map(Despiking::of), bounds);
        }
        return new Attribution(lines.values(), recorded, freezes.edges().isEmpty() ? lines.values() : recorded, bounds);
    }

    private List<Candidate> withFreezes(List<Candidate> candidates) {
        return Candidate.union(Candidate.fixed(freezes.edges(), Sign.FREEZE), candidates).stream()
                .filter(one -> !freezes.covers(one.index()))
                .toList();
    }

    private List<Candidate> withSpreadAndShape(List<Candidate> ofLines, Channels e, boolean shapes) {
        int[] bounds = Candidate.bounds(ofLines, size);
        // The sizes of a cycle that changes its swings rise and fall with each of them.
        List<Candidate> spreads = ofScores(
                wanders || lines.swings().even()
                        ? e.map(Residuals::spread)
                        : lines.values().map(x -> Residuals.spread(Residuals.of(x, x, bounds))),
                Sign.SIZES,
                0);
        List<Candidate> all = Candidate.union(ofLines, spreads);
        if (!shapes || lines.isPlainCycle(given) || (wanders && size < LONG_WALK)) {
            return all;
        }
        List<Candidate> smooth = ofScores(e.map(Residuals::smoothness), Sign.SMOOTHNESS, VISIBLE_SMOOTHING);
        int[] even = Candidate.bounds(spreads, size);
        Channels waves =
                !wanders && period() * MANY_CYCLES > size ? lines.values().map(x -> Residuals.of(x, x, bounds)) : e;
        List<Cut> coded = ShapeSearch.cuts(
                waves.map(x -> Residuals.standardise(x, even)),
                Candidate.bounds(all, size),
                alpha * Sign.CODES.share,
                context);
        return Candidate.union(Candidate.union(all, Candidate.of(coded, Sign.CODES)), smooth);
    }

    private List<Candidate> ofScores(Channels scores, Sign sign, double leastStep) {
        return Candidate.of(lines.ofScores(scores, leastStep, context).cuts(alpha * sign.share, size, context), sign);
    }

    /** A cut of the first search stays if the part that holds it cannot be judged alone, or its evidence comes from far beyond. */
    private List<Candidate> withLinesOfParts(List<Candidate> all, int[] first) {
        List<Candidate> parting = all.stream().filter(one -> !one.isOfLines()).toList();
        int[] parts = Candidate.bounds(parting, size);

        boolean[] judged = new boolean[parts.length];
        List<Cut> inner = new ArrayList<>();
        for (int k = 1; k < parts.length; k++) {
            int from = parts[k - 1];
            judged[k] = parts[k] - from >= FEWEST_VALUES;
            if (judged[k]) {
                LineSearch search = LineSearch.ofValues(given.slice(from, parts[k]), context);
                List<Cut> cuts = search.cuts(alpha * Sign.STEP.share, size, context);
                judged[k] = !search.wanders(cuts);
                if (judged[k]) {
                    cuts.forEach(cut -> inner.add(cut.plus(from)));
                }
            }
        }
        List<Candidate> wide = all.stream()
                .filter(one -> {
                    int k = Arrays.binarySearch(first, one.index());
                    int part = -Arrays.binarySearch(parts, one.index()) - 1;
                    return one.isOfLines()
                            && (!judged[part]
                                    || parts[part] - parts[part - 1]
                                            < Math.min(first[k] - first[k - 1], first[k + 1] - first[k]));
                })
                .toList();
        return Candidate.union(Candidate.union(parting, Candidate.of(inner, Sign.STEP)), wide);
    }

    public List<Found> changes() {
        return changes;
    }

    /** Returns whether the series is a smooth course, with no noise about its lines. */
    public boolean wanders() {
        return wanders;
    }

    /** Returns the period of a steady cycle that was set aside, or 0. */
    public double period() {
        return lines.period();
    }

    /** Returns the line through a stretch of one channel, without its outliers and its cycle. */
    public Drift drift(int channel, int from, int to) {
        return freezes.covers(from + 1) ? Drift.of(recorded.get(channel), from, to, 0) : lines.drift(channel, from, to);
    }

    /** Returns 1 or −1 if a line rises or falls beyond chance or, in a wandering series, explains most of its stretch; else 0. */
    public int direction(Drift drift) {
        Line line = drift.line();
        return drift.pValue() <= alpha / 5 || (wanders && 2 * line.sloped() < line.flat())
                ? (int) Math.signum(line.slope())
                : 0;
    }
}
