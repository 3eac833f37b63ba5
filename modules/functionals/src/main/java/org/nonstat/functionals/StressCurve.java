package org.nonstat.functionals;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.nonstat.api.Values;
import org.nonstat.api.Words;

/** The mean of a functional along the values of one {@link Factor}, with all else as it was. */
public final class StressCurve {
    private final Factor factor;
    private final Values values;
    private final List<Estimate> estimates;

    StressCurve(Factor factor, Values values, List<Estimate> estimates) {
        this.factor = factor;
        this.values = values;
        this.estimates = estimates;
    }

    public Factor factor() {
        return factor;
    }

    /** Returns the values of the factor, in ascending order. */
    public Values values() {
        return values;
    }

    /** Returns the estimate at each of the {@link #values}. */
    public List<Estimate> estimates() {
        return estimates;
    }

    /** Returns the lowest value at which the mean crosses 0, on a straight line between the two that were tried around it. */
    public OptionalDouble breakEven() {
        return IntStream.range(1, values.size())
                .filter(k -> (mean(k - 1) > 0) != (mean(k) > 0))
                .mapToDouble(k ->
                        values.get(k - 1) + (values.get(k) - values.get(k - 1)) * mean(k - 1) / (mean(k - 1) - mean(k)))
                .findFirst();
    }

    /** Returns whether every mean is within two Monte Carlo errors of 0, so that a break-even means nothing. */
    public boolean isNoise() {
        return estimates.stream().allMatch(one -> Math.abs(one.mean()) <= 2 * one.meanError());
    }

    private double mean(int index) {
        return estimates.get(index).mean();
    }

    @Override
    public String toString() {
        int last = values.size() - 1;
        return factor + " " + Words.brief(values.get(0)) + " to " + Words.brief(values.get(last)) + ": mean "
                + Words.brief(mean(0)) + " to " + Words.brief(mean(last));
    }
}
