package org.nonstat.changepoints.internal.ranks;

import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;

/** The statistics of the whole series at up to 2,000 of its splits: Z, and the published W with its normalised form. */
public record Curves(Split split, double critical, int[] indexes, double[] z, double[] raw, double[] normalised) {
    private static final int MOST_POINTS = 2000;

    static Curves of(Split split, double critical, double[] ranks) {
        int n = ranks.length;
        Score score = split.score();
        int margin = Split.margin(n);
        int[] indexes = IntStream.concat(
                        IntStream.of(split.index()),
                        IntStream.rangeClosed(0, MOST_POINTS)
                                .map(k -> margin + (int) ((n - 2L * margin) * k / MOST_POINTS)))
                .sorted()
                .distinct()
                .toArray();
        SummaryStatistics all = new SummaryStatistics();
        double[] sums = new double[indexes.length];
        for (int i = 0, k = 0; i < n; i++) {
            if (k < indexes.length && indexes[k] == i) {
                sums[k++] = all.getSum();
            }
            all.addValue(score.of(ranks[i]));
        }
        IntFunction<Double> weight = k -> (double) indexes[k] * (n - indexes[k]);
        double[] raw = IntStream.range(0, sums.length)
                .mapToDouble(k -> n / (double) (n - indexes[k]) * (sums[k] / indexes[k] - score.mean()))
                .toArray();
        return new Curves(
                split,
                critical,
                indexes,
                IntStream.range(0, sums.length)
                        .mapToDouble(k -> split.z() == 0
                                ? 0
                                : (sums[k] - indexes[k] * all.getMean())
                                        * Math.sqrt((n - 1) / (weight.apply(k) * all.getPopulationVariance())))
                        .toArray(),
                raw,
                IntStream.range(0, sums.length)
                        .mapToDouble(k -> Math.sqrt(weight.apply(k) / (n * score.variance())) * raw[k])
                        .toArray());
    }
}
