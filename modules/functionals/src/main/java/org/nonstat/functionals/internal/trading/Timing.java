package org.nonstat.functionals.internal.trading;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.stat.StatUtils;
import org.nonstat.api.Context;
import org.nonstat.functionals.internal.market.Tape;

/**
 * What a strategy gained by being in the market at the right times: the terms (position − its mean)·(return − its mean),
 * to which a steady drift adds nothing. A position that was held for part of a bar counts with the return of that part.
 *
 * @param blocks the terms, summed over runs of bars and scaled so that their squares add up to 1
 * @param gain the sum of the terms
 * @param costs what the orders cost, in the same unit: a share of the capital at the time
 */
public record Timing(float[] blocks, double gain, double costs) {
    /** These bound the memory and the time of a test, however long the history and however large the grid. */
    private static final int MOST_BLOCKS = 5000;

    private static final int FEWEST_BLOCKS = 1000;
    private static final int MOST_CELLS = 1_000_000;

    /** Terms this small are the rounding errors of a position that never changes. */
    private static final double LEAST_SIZE = 1e-9;

    /** The timing of one of so many settings that are tested together. */
    public static Timing of(Tape tape, List<Deal> deals, int settings) {
        int zero = tape.zero();
        int steps = tape.end() - zero - 1;
        double[] close = tape.close();
        double[] positions = new double[steps];
        double[] earned = new double[steps];
        double costs = 0;
        for (Deal deal : deals) {
            double position = deal.side() * deal.size();
            for (int t = deal.firstBar(); t <= deal.exit().place(); t++) {
                double from = t == deal.entry().place() ? deal.entry().quote() : close[t - 1];
                double to = t == deal.exit().place() ? deal.exit().quote() : close[t];
                earned[t - zero - 1] += position * (to / from - 1);
                positions[t - zero - 1] += t < deal.firstBar() + deal.bars() ? position : 0;
            }
            costs += position * (deal.exit().quote() / deal.entry().quote() - 1)
                    - deal.size() * deal.profit() / deal.stake();
        }
        double[] returns = new double[steps];
        Arrays.setAll(returns, k -> close[zero + k] > 0 ? close[zero + k + 1] / close[zero + k] - 1 : 0);
        double meanPosition = StatUtils.mean(positions);
        double meanReturn = StatUtils.mean(returns);
        double[] sums =
                new double[Math.min(steps, Math.max(FEWEST_BLOCKS, Math.min(MOST_BLOCKS, MOST_CELLS / settings)))];
        for (int k = 0; k < steps; k++) {
            sums[(int) ((long) k * sums.length / steps)] +=
                    earned[k] - meanPosition * returns[k] - meanReturn * (positions[k] - meanPosition);
        }
        double size = Math.sqrt(StatUtils.sumSq(sums));
        float[] blocks = new float[sums.length];
        for (int k = 0; size > LEAST_SIZE && k < sums.length; k++) {
            blocks[k] = (float) (sums[k] / size);
        }
        return new Timing(blocks, size > LEAST_SIZE ? StatUtils.sum(sums) : 0, costs);
    }

    /** The t-statistic of the terms. */
    public double statistic() {
        double sum = 0;
        for (float block : blocks) {
            sum += block;
        }
        return sum;
    }

    /** The chance that the largest statistic of some settings is as high under random signs, which all of them share. */
    public static double pValue(List<Timing> settings, Context context) {
        int draws = 1999;
        double largest = settings.stream().mapToDouble(Timing::statistic).max().orElseThrow();
        long reached = context
                .map("Testing against luck", draws, draw -> {
                    RandomGenerator random = context.random("signs", draw);
                    float[] signs = new float[settings.get(0).blocks().length];
                    long bits = 0;
                    for (int k = 0; k < signs.length; k++) {
                        bits = k % Long.SIZE == 0 ? random.nextLong() : bits >>> 1;
                        signs[k] = 2 * (int) (bits & 1) - 1;
                    }
                    return settings.stream().anyMatch(setting -> setting.signed(signs) >= largest);
                })
                .stream()
                .filter(high -> high)
                .count();
        return (reached + 1.0) / (draws + 1);
    }

    private double signed(float[] signs) {
        double sum = 0;
        for (int k = 0; k < signs.length; k++) {
            sum += signs[k] * blocks[k];
        }
        return sum;
    }
}
