package org.nonstat.functionals;

import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.stat.StatUtils;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Require;
import org.nonstat.api.Values;
import org.nonstat.api.Words;

/** The Sharpe ratio of a record of returns, per period, and how far it can be trusted (Bailey and López de Prado 2014). */
public final class Sharpe {
    private static final NormalDistribution NORMAL = new NormalDistribution(null, 0, 1);

    private final double ratio;
    private final int periods;
    private final double skewness;
    private final double kurtosis;

    private Sharpe(double ratio, int periods, double skewness, double kurtosis) {
        this.ratio = ratio;
        this.periods = periods;
        this.skewness = skewness;
        this.kurtosis = kurtosis;
    }

    /**
     * Returns a record by its moments. The kurtosis is the raw one, which is 3 for a normal distribution and never below 1.
     *
     * @throws NonstatException if a moment is not finite or out of range, or there is no period
     */
    public static Sharpe of(double ratio, int periods, double skewness, double kurtosis) {
        return new Sharpe(
                finite("the Sharpe ratio", ratio),
                Require.atLeast("the number of periods", periods, 1),
                finite("the skewness", skewness),
                Require.within("the raw kurtosis", kurtosis, 1, Double.POSITIVE_INFINITY));
    }

    private static double finite(String what, double value) {
        return Require.within(what, value, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    /**
     * Returns the record of some returns. If they never vary, the ratio is 0.
     *
     * @throws NonstatException if there are none, or one is not finite
     */
    public static Sharpe of(Values returns) {
        double[] x = returns.toArray();
        double mean = StatUtils.mean(x);
        if (!Double.isFinite(mean)) {
            throw NonstatException.badData(
                    "a Sharpe ratio needs at least one return, and all must be finite", "Leave the missing values out");
        }
        double[] sums = new double[3];
        for (double value : x) {
            double square = (value - mean) * (value - mean);
            sums[0] += square / x.length;
            sums[1] += square * (value - mean) / x.length;
            sums[2] += square * square / x.length;
        }
        double deviation = Math.sqrt(sums[0]);
        return deviation > 0
                ? new Sharpe(mean / deviation, x.length, sums[1] / sums[0] / deviation, sums[2] / sums[0] / sums[0])
                : new Sharpe(0, x.length, 0, 3);
    }

    public double ratio() {
        return ratio;
    }

    /** Returns Φ[(SR − SR₀)√(T − 1) / √(1 − γ₃SR + (γ₄ − 1)SR²/4)]: the confidence that the true ratio exceeds SR₀. */
    public double confidenceAbove(double benchmark) {
        return NORMAL.cumulativeProbability((ratio - finite("the benchmark", benchmark))
                * Math.sqrt(periods - 1.0)
                / Math.sqrt(1 - skewness * ratio + (kurtosis - 1) * ratio * ratio / 4));
    }

    /**
     * Returns the confidence that the ratio exceeds what the best of M worthless trials would show:
     * SR₀ = √V · [(1 − γ)Φ⁻¹(1 − 1/M) + γΦ⁻¹(1 − 1/(Me))], where γ is Euler's constant.
     *
     * @param variance V, the variance of the trials' ratios
     * @throws NonstatException if there is no trial, or the variance is negative or not finite
     */
    public double deflated(int trials, double variance) {
        Require.atLeast("the number of trials", trials, 1);
        Require.within("the variance of the trials", variance, 0, Double.POSITIVE_INFINITY);
        return confidenceAbove(
                trials < 2
                        ? 0
                        : Math.sqrt(variance)
                                * ((1 - Gamma.GAMMA) * NORMAL.inverseCumulativeProbability(1 - 1.0 / trials)
                                        + Gamma.GAMMA
                                                * NORMAL.inverseCumulativeProbability(1 - 1 / (trials * Math.E))));
    }

    @Override
    public String toString() {
        return "Sharpe ratio " + Words.brief(ratio) + " over " + Words.count(periods, "period");
    }
}
