package org.nonstat.trajectories.internal.sampling;

import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** Paths by the stationary bootstrap of Politis and Romano: blocks of geometric length from a circular history. */
public record StationaryBootstrap(StepTables tables, double meanBlock) {

    public int steps() {
        return tables.horizon();
    }

    /** Draws the prepared values of steps 1 and on. */
    void draw(RandomGenerator random, double[] into, @Nullable Trace trace) {
        if (meanBlock == 1) {
            drawEach(random, into, trace);
        } else {
            drawBlocks(random, into, trace);
        }
    }

    private void drawEach(RandomGenerator random, double[] into, @Nullable Trace trace) {
        for (int t = 1, stage = 0; t <= steps(); stage++) {
            double[] table = tables.table(stage);
            for (int last = tables.lastStep(stage); t <= last; t++) {
                int place = (int) (((random.nextLong() >>> 32) * table.length) >>> 32);
                into[t] = table[place];
                if (trace != null) {
                    note(trace, t, place, stage);
                }
            }
        }
    }

    private void note(Trace trace, int step, int place, int stage) {
        trace.ages[step] = tables.historySize() - 1 - place;
        trace.scales[step] = tables.scale(stage);
    }

    private void drawBlocks(RandomGenerator random, double[] into, @Nullable Trace trace) {
        int size = tables.historySize();
        double logStay = Math.log1p(-1 / meanBlock);
        int stage = 0;
        int place = 0;
        int leftInBlock = 0;
        for (int t = 1; t <= steps(); ) {
            if (leftInBlock == 0) {
                place = (int) (random.nextDouble() * size);
                leftInBlock = (int) (1 + Math.log(1 - random.nextDouble()) / logStay);
            }
            int length = Math.min(leftInBlock, Math.min(size - place, tables.lastStep(stage) - t + 1));
            System.arraycopy(tables.table(stage), place, into, t, length);
            for (int k = 0; trace != null && k < length; k++) {
                note(trace, t + k, place + k, stage);
            }
            t += length;
            leftInBlock -= length;
            place = place + length == size ? 0 : place + length;
            stage += t > tables.lastStep(stage) ? 1 : 0;
        }
    }
}
