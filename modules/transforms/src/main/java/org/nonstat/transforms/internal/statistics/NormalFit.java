package org.nonstat.transforms.internal.statistics;

import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.nonstat.api.Distribution;
import org.nonstat.api.Values;

/** A sample's distribution function beside the normal one of the same mean and deviation. */
public final class NormalFit {
    /** A value is in a tail beyond so many deviations from the mean. */
    public static final int TAIL = 3;

    private final Distribution observed;
    private final NormalDistribution normal;
    private final int count;

    public NormalFit(Values sample) {
        this.observed = Distribution.ofSample(sample);
        this.normal = new NormalDistribution(null, observed.mean(), Math.max(Double.MIN_NORMAL, observed.deviation()));
        this.count = sample.size();
    }

    public Distribution observed() {
        return observed;
    }

    public double normalCdf(double x) {
        return normal.cumulativeProbability(x);
    }

    /** sup |F − Φ|, on both sides of every step. */
    public double distance() {
        return IntStream.range(0, observed.size())
                .mapToDouble(i -> {
                    double above = observed.cumulative(i) - normalCdf(observed.atom(i));
                    return Math.max(above, observed.mass(i) - above);
                })
                .max()
                .orElseThrow();
    }

    /** The 5% point of Lilliefors' test, in Stephens' form: 0.895 / (√n − 0.01 + 0.85 / √n). */
    public double chance() {
        return 0.895 / (Math.sqrt(count) - 0.01 + 0.85 / Math.sqrt(count));
    }

    public double tailShare() {
        double reach = TAIL * normal.getStandardDeviation();
        return observed.cdf(Math.nextDown(normal.getMean() - reach))
                + Math.max(0, 1 - observed.cdf(normal.getMean() + reach));
    }

    public static double normalTailShare() {
        return 2 * new NormalDistribution(null, 0, 1).cumulativeProbability(-TAIL);
    }

    /** Every distinct value, or evenly spread quantiles where there are more than {@code most}. */
    public double[] points(int most) {
        return observed.size() <= most
                ? IntStream.range(0, observed.size())
                        .mapToDouble(observed::atom)
                        .toArray()
                : IntStream.range(0, most)
                        .mapToDouble(i -> observed.quantile(i / (most - 1.0)))
                        .distinct()
                        .toArray();
    }
}
