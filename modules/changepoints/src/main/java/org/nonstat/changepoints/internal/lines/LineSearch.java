package org.nonstat.changepoints.internal.lines;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.nonstat.api.Context;

/**
 * Cuts a series into lines. The ups and downs of a steady cycle are no changes, so the series is also searched without its
 * cycle, and the better account is kept. Sharp steps between constants stay changes however regular they are.
 */
public final class LineSearch {
    /** A period, with the size and the phase of its wave, costs as much as about so many cuts. */
    private static final double CYCLE_COST = 2;

    /** Two constants leave 19% of a sine wave, and almost nothing of a square one. */
    private static final double LEFT_BY_STEPS = 0.05;

    /** What the free choice of its place and its level gains a cut in pure noise, and a little more. */
    private static final double CUT_FIT = 6;

    /** A course is smooth from this autocorrelation, and slow if the means of its tenths hold this share of its variance. */
    private static final double SMOOTH = 0.7;

    private static final double SLOW = 0.45;

    /** What a cycle leaves can be so quiet that a shift which nobody could see is clear in it. */
    private static final double VISIBLE = 0.25;

    private final boolean slopes;
    private final Channels values;
    private final Partition partition;
    private final List<Optional<Cycle>> cycles;

    private final Swings swings;

    /** The least shift of each channel that counts. */
    private final double[] least;

    private LineSearch(
            Channels values,
            boolean slopes,
            Partition partition,
            List<Optional<Cycle>> cycles,
            Swings swings,
            double[] least) {
        this.values = values;
        this.slopes = slopes;
        this.partition = partition;
        this.cycles = cycles;
        this.swings = swings;
        this.least = least;
    }

    /** Searches values, without their outliers, for flat and sloping lines. */
    public static LineSearch ofValues(Channels channels, Context context) {
        return of(channels.map(Despiking::of), true, 0, context);
    }

    /** Searches scores of the same series for steps of some least size. They repeat with its cycle, if it has one. */
    public LineSearch ofScores(Channels scores, double leastStep, Context context) {
        if (period() == 0) {
            return of(scores, false, leastStep, context);
        }
        Channels rest = without(scores, cycles);
        return new LineSearch(
                rest,
                false,
                new StepSearch(rest, false, context).best(),
                cycles,
                Swings.EVEN,
                bars(scores, leastStep, VISIBLE));
    }

    private static LineSearch of(Channels channels, boolean slopes, double leastStep, Context context) {
        StepSearch plain = new StepSearch(channels, slopes, context);
        List<Optional<Cycle>> cycles = IntStream.range(0, channels.count())
                .mapToObj(
                        c -> Cycle.of(channels.get(c)).filter(cycle -> !isSteps(channels.get(c), cycle, plain.best())))
                .toList();
        if (longest(cycles) > 0) {
            Account other = Account.of(without(channels, cycles), Swings.EVEN, slopes, context);
            other = slopes ? other.orSwinging(channels, cycles, context) : other;
            int cuts = plain.best().cuts();
            Partition best = other.search().best();
            boolean traced = cuts * longest(cycles) > channels.size() && 2 * best.cuts() < cuts;
            if (cuts == 0 || traced || other.criterion() + CYCLE_COST * plain.penalty() < plain.criterion()) {
                return new LineSearch(
                        other.rest(), slopes, best, cycles, other.swings(), bars(channels, leastStep, VISIBLE));
            }
        }
        return new LineSearch(channels, slopes, plain.best(), List.of(), Swings.EVEN, bars(channels, leastStep, 0));
    }

    /** The lines through what the cycles leave. */
    private record Account(Channels rest, Swings swings, StepSearch search) {
        static Account of(Channels rest, Swings swings, boolean slopes, Context context) {
            Channels despiked = rest.map(Despiking::of);
            return new Account(despiked, swings, new StepSearch(despiked, slopes, context));
        }

        /** Returns the account in which the cycles change their size, if that is the better one. */
        Account orSwinging(Channels channels, List<Optional<Cycle>> cycles, Context context) {
            Channels left = without(channels, cycles);
            Swings fitted = Swings.takeOut(channels, left, cycles);
            Account other = fitted.even() ? this : of(left, fitted, true, context);
            return other.criterion() < criterion() ? other : this;
        }

        double criterion() {
            return search.criterion() + search.penalty() * swings.steps().size();
        }
    }

    private static double longest(List<Optional<Cycle>> cycles) {
        return cycles.stream()
                .flatMap(Optional::stream)
                .mapToDouble(Cycle::period)
                .max()
                .orElse(0);
    }

    private static Channels without(Channels channels, List<Optional<Cycle>> cycles) {
        return channels.replace(c ->
                cycles.get(c).map(cycle -> cycle.removeFrom(channels.get(c))).orElse(channels.get(c)));
    }

    private static double[] bars(Channels channels, double leastStep, double ofDeviation) {
        int n = channels.size();
        return IntStream.range(0, channels.count())
                .mapToDouble(c -> Math.max(
                        leastStep,
                        ofDeviation * Math.sqrt(Line.of(channels.get(c), 0, n).sloped() / n)))
                .toArray();
    }

    /** Whether constants fit better than a sine wave, and leave nothing of the cycle. */
    private static boolean isSteps(double[] x, Cycle cycle, Partition partition) {
        if (4 * partition.sloping() >= partition.cuts()) {
            return false;
        }
        double[] e = new double[x.length];
        Line.of(x, 0, x.length).subtract(x, 0, x.length, e);
        double whole = cycle.strength(e);
        double besideSine = StatUtils.sumSq(cycle.subtractSine(e));
        partition.residual(x, e);
        return StatUtils.sumSq(e) * (1 + CUT_FIT * partition.cuts() / x.length) < besideSine
                && cycle.strength(e) < LEFT_BY_STEPS * whole;
    }

    /** Returns what was cut: the series without its outliers and its cycle. */
    public Channels values() {
        return values;
    }

    /** Returns the longest period of a cycle that was taken out, or 0. */
    public double period() {
        return longest(cycles);
    }

    /** Returns whether the cycle, with white noise, is all that there is to a series, which then has no other shapes. */
    public boolean isPlainCycle(Channels given) {
        int n = values.size();
        return period() > 0
                && IntStream.range(0, values.count()).allMatch(c -> {
                    double[] e = Partition.sloping(partition.bounds(), true).residual(values.get(c), new double[n]);
                    double left =
                            StatUtils.sumSq(e) / Line.of(given.get(c), 0, n).sloped();
                    return left < 1e-3 || (left < 0.1 && Math.abs(Memory.correlation(e, 0, n)) < 0.2);
                });
    }

    /** Returns the cuts with a p-value of at most α. The series may be a part of one with {@code searched} values. */
    public List<Cut> cuts(double alpha, int searched, Context context) {
        if (partition.cuts() == 0) {
            return List.of();
        }
        Joints joints = new Joints(values, partition.bounds(), slopes, searched);
        return joints.cuts(joints.prune(partition.bounds(), alpha, least, context)).stream()
                .filter(cut -> cut.pValue() <= alpha)
                .toList();
    }

    /** Returns whether the lines between these cuts leave a slow, smooth course in most channels, and not noise. */
    public boolean wanders(List<Cut> cuts) {
        int n = values.size();
        Partition lines = Partition.sloping(Cut.bounds(cuts, n), true);
        double[] e = new double[n];
        long wandering = IntStream.range(0, values.count())
                .filter(c -> {
                    double r = Memory.smoothness(lines.residual(values.get(c), e));
                    double left = StatUtils.sumSq(e);
                    boolean traced = !cuts.isEmpty()
                            && n
                                    < (cuts.size() > StepSearch.MANY ? 2 : 1)
                                            * StepSearch.PIECES_PER_MEMORY
                                            * Memory.time(r)
                                            * (cuts.size() + 1);
                    return r > Math.max(0.6, Math.min(SMOOTH, 1 - 9.0 / n))
                            && left > 1e-12 * Line.of(values.get(c), 0, n).flat()
                            && left > n * least[c] * least[c] / 4
                            && (traced || Memory.slowShare(e) > SLOW);
                })
                .count();
        return 2 * wandering > values.count();
    }

    /** Returns the line through a stretch of one channel. */
    public Drift drift(int channel, int from, int to) {
        return Drift.of(values.get(channel), from, to, least[channel]);
    }

    public Swings swings() {
        return swings;
    }

    /** Returns the {@link Turns}. */
    public List<Cut> turns() {
        return Turns.of(values);
    }
}
