package org.nonstat.stationarity.internal.detect;

import java.util.Arrays;

/**
 * Follows the level of a wandering channel, whose values say little. Second differences of its block means are blind to a
 * steady drift, and show a jump for one window. The score of a clear jump is then held until the level is half-way back.
 */
final class Jumps {
    /** Well above the score at which a lone channel raises the alarm, since a held score may never fall. */
    private static final double CLEAR = 6;

    /** The means of the latest blocks, the newest first. */
    private final double[] levels;

    private final int lag;
    private int empty;

    /** The blocks for which the way back still shows in the score, and must not be taken for a new jump. */
    private int returning;

    private double held;
    private double origin;
    private double height;

    Jumps(int blocksInWindow) {
        this.levels = new double[blocksInWindow + 1];
        this.lag = Math.max(1, blocksInWindow / 3);
        interrupt();
    }

    /** The channel may have drifted anywhere during a gap. */
    void interrupt() {
        Arrays.fill(levels, Double.NaN);
    }

    /** Takes the next block, and returns the second difference or NaN. A slow channel keeps its level through empty blocks. */
    double next(double[] values, int from, int to) {
        double mean = 0;
        for (int i = from; i < to; i++) {
            mean += values[i];
        }
        empty = to > from ? 0 : Math.min(empty + 1, levels.length);
        if (empty > lag) {
            interrupt();
        }
        System.arraycopy(levels, 0, levels, 1, levels.length - 1);
        levels[0] = to > from ? mean / (to - from) : levels[1];
        return to > from ? levels[0] - 2 * levels[lag] + levels[2 * lag] : Double.NaN;
    }

    /** Returns the score of the latest second differences, or that of an earlier jump which still stands. */
    double hold(double score) {
        returning = Math.max(0, returning - 1);
        if (score > CLEAR && returning == 0) {
            if (held == 0) {
                origin = oldestLevel();
                height = 0;
            }
            held = Math.max(held, score);
            height = Math.abs(levels[0] - origin) > Math.abs(height) ? levels[0] - origin : height;
        } else if (held > 0 && (height == 0 || (levels[0] - origin) / height < 0.5)) {
            held = 0;
            returning = levels.length + 2 * lag;
        }
        return Math.max(score, held);
    }

    private double oldestLevel() {
        int oldest = levels.length - 1;
        while (oldest > 0 && Double.isNaN(levels[oldest])) {
            oldest--;
        }
        return levels[oldest];
    }
}
