package org.nonstat.binning;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.nonstat.api.Distribution;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Require;
import org.nonstat.api.Values;
import org.nonstat.api.Words;
import org.nonstat.binning.internal.sample.Samples;

/** Equal bins between two values. Each includes its lower edge, and the last its upper edge too. */
public final class Bins {
    private final double min;
    private final double max;
    private final int count;

    private Bins(double min, double max, int count) {
        this.min = min;
        this.max = max;
        this.count = count;
    }

    /** Returns {@code count} bins from {@code min} to {@code max}. */
    public static Bins of(double min, double max, int count) {
        Require.within("the lower end of the bins", min, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        Require.within("the upper end of the bins", max, min, Double.POSITIVE_INFINITY);
        Require.within("the number of bins", count, 1, Integer.MAX_VALUE - 1);
        return new Bins(min, max, count);
    }

    /** Returns {@code count} bins over the range of some values. */
    public static Bins over(Values values, int count) {
        DoubleSummaryStatistics range = Samples.requireSome(values).stream().summaryStatistics();
        Samples.requireFinite(range.getMin(), range.getMax());
        return of(range.getMin(), range.getMax(), count);
    }

    /** Returns another number of bins over the same range. */
    public Bins withCount(int newCount) {
        return of(min, max, newCount);
    }

    public int count() {
        return count;
    }

    /** Returns the lower edge of a bin; the edge numbered {@link #count} is the upper end. */
    public double edge(int bin) {
        Require.within("the number of an edge", bin, 0, count);
        return bin == count ? max : min + (max - min) * bin / count;
    }

    /** Returns all the edges. */
    public Values edges() {
        return Values.computed(count + 1, this::edge);
    }

    /** Returns the bin of a value. A value outside the range goes to the nearer end. */
    public int indexOf(double value) {
        if (Double.isNaN(value)) {
            throw NonstatException.badData("a missing value has no bin", "Leave such values out");
        }
        return Math.max(0, Math.min(count - 1, (int) ((value - min) / (max - min) * count)));
    }

    /** Returns the share of the values in each bin. */
    public double[] shares(Values values) {
        double[] shares = new double[count];
        Samples.requireSome(values).stream().forEach(value -> shares[indexOf(value)]++);
        Arrays.setAll(shares, bin -> shares[bin] / values.size());
        return shares;
    }

    /** Returns the probability that a distribution gives to each bin. */
    public double[] shares(Distribution law) {
        double[] shares = new double[count];
        for (int i = 0; i < law.size(); i++) {
            shares[indexOf(law.atom(i))] += law.mass(i);
        }
        return shares;
    }

    @Override
    public String toString() {
        return "Bins[" + count + " from " + Words.rounded(min, 5) + " to " + Words.rounded(max, 5) + "]";
    }
}
