package org.nonstat.stationarity.internal.detect;

import java.util.Arrays;

/**
 * Scores one aspect of a channel: the distance of a window from the baseline, over its root mean square among the baseline's
 * own windows. It is fed the baseline first, and then {@link #calibrate calibrated}.
 */
final class Departure {
    /** The window and the long window. */
    static final int SPANS = 2;

    /** Values on a lattice are never expected to repeat more closely than this many steps, over √n. */
    private static final double LEAST_STEPS = 0.25;

    private final SlidingDistance sliding;
    private final int[] blocks;
    private final double valuesInBlock;
    private final double[] distances = new double[SPANS];
    private final double[] scales = new double[SPANS];
    private float[][] baselineDistances;
    private int seen;

    /** The baseline's values may hold NaN, but not only. */
    Departure(double[] baseline, double rounding, Schedule schedule) {
        int window = schedule.blocksInWindow();
        this.blocks = schedule.hasLongWindow() ? new int[] {window, Schedule.LONG * window} : new int[] {window};
        this.sliding = new SlidingDistance(present(baseline), rounding, blocks[blocks.length - 1]);
        this.valuesInBlock = sliding.baselineCount() / (double) schedule.blocksInBaseline();
        this.baselineDistances = new float[SPANS][schedule.blocksInBaseline()];
    }

    private static double[] present(double[] values) {
        double[] kept = new double[values.length];
        int count = 0;
        for (double value : values) {
            if (!Double.isNaN(value)) {
                kept[count++] = value;
            }
        }
        return Arrays.copyOf(kept, count);
    }

    /** Takes the values of the next block, and passes over NaN. */
    void accept(double[] values, int from, int to) {
        sliding.add(values, from, to);
        boolean inBaseline = seen < baselineDistances[0].length;
        for (int span = 0; span < blocks.length; span++) {
            long count = sliding.count(blocks[span]);
            // A window that lacks values is noisier, by the root of their share.
            distances[span] = count == 0
                    ? 0
                    : sliding.distance(blocks[span]) * Math.sqrt(Math.min(1, count / (valuesInBlock * blocks[span])));
            if (inBaseline && seen + 1 >= blocks[span]) {
                // A window of n of the baseline's N values is N/(N − n) times as far from the others as from all.
                long all = sliding.baselineCount();
                baselineDistances[span][seen] = (float) (distances[span] * all / Math.max(1, all - count));
            }
        }
        seen += inBaseline ? 1 : 0;
    }

    /** Returns the scores of the baseline's blocks for each span, with 0 where there is no window. */
    float[][] calibrate() {
        float[][] scores = baselineDistances;
        baselineDistances = new float[SPANS][0];
        double least = LEAST_STEPS * sliding.resolution() / Math.sqrt(Math.max(1, valuesInBlock * blocks[0]));
        for (int span = 0; span < SPANS; span++) {
            scales[span] = Math.max(least, rootMeanSquare(scores[span]));
            // The baseline has few long windows, and they may agree by luck; they cannot do better than independent
            // ones.
            least = scales[span] / Math.sqrt(Schedule.LONG);
            for (int block = 0; block < scores[span].length; block++) {
                scores[span][block] /= (float) scales[span];
            }
        }
        return scores;
    }

    private static double rootMeanSquare(float[] distances) {
        double squares = 0;
        int count = 0;
        for (double distance : distances) {
            squares += distance * distance;
            count += distance > 0 ? 1 : 0;
        }
        return Math.sqrt(squares / Math.max(1, count));
    }

    /** The score of the latest window, or of the long one. */
    double score(int span) {
        return distances[span] / scales[span];
    }
}
