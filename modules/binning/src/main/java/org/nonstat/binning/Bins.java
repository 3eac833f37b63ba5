package org.nonstat.binning;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.nonstat.api.Distribution;
import org.nonstat.api.Values;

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
        if (count < 1 || !(max >= min)) {
            throw new IllegalArgumentException(count + " bins from " + min + " to " + max);
        }
        return new Bins(min, max, count);
    }

    /** Returns {@code count} bins over the range of some values. */
    public static Bins over(Values values, int count) {
        DoubleSummaryStatistics range = values.stream().summaryStatistics();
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
        return bin == count ? max : min + (max - min) * bin / count;
    }

    /** Returns all the edges. */
    public Values edges() {
        return Values.computed(count + 1, this::edge);
    }

    /** Returns the bin of a value. A value outside the range goes to the nearer end. */
    public int indexOf(double value) {
        return Math.max(0, Math.min(count - 1, (int) ((value - min) / (max - min) * count)));
    }

    /** Returns the share of the values in each bin. */
    public double[] shares(Values values) {
        double[] shares = new double[count];
        values.stream().forEach(value -> shares[indexOf(value)]++);
        Arrays.setAll(shares, bin -> shares[bin] / values.size());
        return shares;
    }

    /** Returns the probability that a law gives to each bin. */
    public double[] shares(Distribution law) {
        double[] shares = new double[count];
        for (int i = 0; i < law.size(); i++) {
            shares[indexOf(law.atom(i))] += law.mass(i);
        }
        return shares;
    }
}
