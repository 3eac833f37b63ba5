package org.nonstat.transforms.internal.statistics;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Selection;
import org.nonstat.api.Series;
import org.nonstat.api.Values;
import org.nonstat.transforms.Period;

/** Pearson's correlation of two series, over all and period by period. */
public final class PeriodCorrelation {
    public static final int FEWEST_PAIRS = 3;

    private final int[] bounds;
    private final Series byPeriod;
    private final double overall;
    private final long unpaired;

    /** Values are paired before they are transformed, so that both increments cover the same interval. */
    public PeriodCorrelation(Selection one, Selection other, Period period) {
        List<Series> paired = paired(one.original(), other.original());
        Series first = paired.get(0).transform(one.transform());
        Series second = paired.get(1).transform(other.transform());
        int size = Math.min(first.size(), second.size());
        if (size < FEWEST_PAIRS) {
            throw NonstatException.badData(
                    "the two series have almost no time in common",
                    "Bring both to one step with 'nonstat bars', and check their time zones");
        }
        Series x = first.tail(size);
        Series y = second.tail(size);
        int[] cuts = period.bounds(x.timeline());
        double[] found = IntStream.range(1, cuts.length)
                .mapToDouble(k -> correlation(x.slice(cuts[k - 1], cuts[k]), y.slice(cuts[k - 1], cuts[k])))
                .toArray();
        this.bounds = cuts;
        this.byPeriod =
                Series.of("correlation", Values.wrap(found), x.timeline().pick(Arrays.copyOf(cuts, found.length)));
        this.overall = correlation(x, y);
        this.unpaired = one.original().size()
                + (long) other.original().size()
                - 2L * paired.get(0).size();
    }

    private static double correlation(Series x, Series y) {
        return x.size() < FEWEST_PAIRS ? Double.NaN : new PearsonsCorrelation().correlation(x.toArray(), y.toArray());
    }

    /** The values at the times that both have. Values that share a time are paired in turn. */
    private static List<Series> paired(Series one, Series other) {
        IntStream.Builder left = IntStream.builder();
        IntStream.Builder right = IntStream.builder();
        for (int i = 0, j = 0; i < one.size() && j < other.size(); ) {
            int order = Long.compare(one.timeline().time(i), other.timeline().time(j));
            if (order == 0) {
                left.add(i);
                right.add(j);
            }
            i += order <= 0 ? 1 : 0;
            j += order >= 0 ? 1 : 0;
        }
        return List.of(
                one.pick(left.build().toArray()), other.pick(right.build().toArray()));
    }

    public double overall() {
        return overall;
    }

    /** Each at the start of its period; NaN where too few pairs vary. */
    public Series byPeriod() {
        return byPeriod;
    }

    /** Of the periods that have a correlation. */
    public DoubleSummaryStatistics defined() {
        return byPeriod.values().stream().filter(Double::isFinite).summaryStatistics();
    }

    public int pairs() {
        return bounds[bounds.length - 1];
    }

    public int pairs(int period) {
        return bounds[period + 1] - bounds[period];
    }

    /** The values of either series that have no partner at the same time. */
    public long unpaired() {
        return unpaired;
    }
}
