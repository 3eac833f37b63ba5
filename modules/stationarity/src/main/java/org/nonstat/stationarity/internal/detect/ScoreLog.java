package org.nonstat.stationarity.internal.detect;

import java.util.Arrays;

/** The scores of one channel at each block, in 16 bits each, since many channels of a long recording have millions. */
final class ScoreLog {
    private static final double UNIT = 64;

    private char[] scores = {};
    private int first;
    private int end;

    void reserve(int blocks) {
        if (scores.length < Departure.SPANS * blocks) {
            scores = Arrays.copyOf(scores, Departure.SPANS * blocks);
        }
    }

    void add(double[] bySpan) {
        int at = Departure.SPANS * (end - first);
        if (at == scores.length) {
            reserve(2 * (end - first) + 16);
        }
        for (int span = 0; span < Departure.SPANS; span++) {
            scores[at + span] = (char) Math.min(Character.MAX_VALUE, Math.round(bySpan[span] * UNIT));
        }
        end++;
    }

    double get(int block, int span) {
        return scores[Departure.SPANS * (block - first) + span] / UNIT;
    }

    /** The number of blocks that were ever added. */
    int end() {
        return end;
    }

    /** Drops the scores that are there; the blocks keep their numbers. */
    void forget() {
        first = end;
    }
}
