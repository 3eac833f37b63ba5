package org.nonstat.changepoints.internal.shapes;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/** The gains of the best cut of cells that were shuffled in blocks. */
final class Shuffles {
    /** Few cells have few orders, whose tail must be counted; many have a tail that 100 shuffles can place. */
    private static final int WORK = 1_000_000;

    private static final int FEWEST = 100;
    private static final int MOST = 1000;
    private static final double EULER = 0.5772;

    private final double[] gains;
    private final double mean;
    private final double deviation;

    Shuffles(double[][] products, int block, boolean singleCut, RandomGenerator random) {
        int cells = products.length;
        int[] blocks = IntStream.range(0, (cells + block - 1) / block).toArray();
        gains = new double[Math.max(FEWEST, Math.min(MOST, WORK / (cells * cells)))];
        for (int trial = 0; trial < gains.length; trial++) {
            for (int k = blocks.length - 1; k > 0; k--) {
                int other = random.nextInt(k + 1);
                int held = blocks[k];
                blocks[k] = blocks[other];
                blocks[other] = held;
            }
            int[] order = Arrays.stream(blocks)
                    .flatMap(k -> IntStream.range(k * block, Math.min(cells, (k + 1) * block)))
                    .toArray();
            gains[trial] = new Scatter(products, order).bestStretch(singleCut);
        }
        mean = StatUtils.mean(gains);
        deviation = Math.max(1e-9, Math.sqrt(StatUtils.variance(gains)));
    }

    /** Returns −log p of a gain: by counting, and beyond the shuffles by Gumbel's law, which the largest of many gains has. */
    double surprise(double gain) {
        long reached =
                Arrays.stream(gains).filter(other -> other >= gain - 1e-9).count();
        double counted = Math.log((gains.length + 1.0) / (reached + 1));
        return reached > 0 ? counted : Math.max(counted, (gain - mean) / deviation * Math.PI / Math.sqrt(6) + EULER);
    }
}
