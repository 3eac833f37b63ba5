package org.nonstat.functionals;

import java.util.List;
import java.util.stream.Collectors;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Words;

/**
 * What a {@link StressTest} found.
 *
 * <pre>{@code OptionalDouble highestFee = found.curve(Factor.of(TradingTerm.FEE)).breakEven();}</pre>
 */
public final class Sensitivity {
    private final Estimate unstressed;
    private final double toVariance;
    private final List<StressCurve> curves;

    Sensitivity(Estimate unstressed, double toVariance, List<StressCurve> curves) {
        this.unstressed = unstressed;
        this.toVariance = toVariance;
        this.curves = curves;
    }

    /** Returns the estimate on the paths as they are. */
    public Estimate unstressed() {
        return unstressed;
    }

    /**
     * Returns ∂mean / ∂ln λ, where λ is the variance of a step: a variance 1% higher adds a hundredth of this to the mean.
     * It is the central difference between volatilities of 1/1.05 and 1.05.
     */
    public double toVariance() {
        return toVariance;
    }

    /** Returns {@link #toVariance} as a share of the unstressed mean, or NaN unless that is above 0. */
    public double elasticity() {
        return unstressed.mean() > 0 ? toVariance / unstressed.mean() : Double.NaN;
    }

    /** Returns a curve for each factor, in the order in which they were given. */
    public List<StressCurve> curves() {
        return curves;
    }

    /**
     * Returns the curve of one factor.
     *
     * @throws NonstatException if it was not varied
     */
    public StressCurve curve(Factor factor) {
        return curves.stream()
                .filter(curve -> curve.factor().equals(factor))
                .findFirst()
                .orElseThrow(() -> NonstatException.badUsage(
                        Words.quoted(factor.name()) + " was not varied", "Give the stress test values for it"));
    }

    @Override
    public String toString() {
        return "unstressed " + unstressed
                + curves.stream().map(curve -> "; " + curve).collect(Collectors.joining());
    }
}
