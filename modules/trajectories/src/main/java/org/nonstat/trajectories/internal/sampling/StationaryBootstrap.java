package org.nonstat.trajectories.internal.sampling;

import java.util.random.RandomGenerator;

/** Paths by the stationary bootstrap of Politis and Romano: blocks of geometric length from a circular history. */
public record StationaryBootstrap(StepTables tables, Accumulator accumulator, double meanBlock) {

    public int steps() {
        return tables.horizon();
    }

    public void draw(RandomGenerator random, double[] into) {
        if (meanBlock == 1) {
            drawEach(random, into);
        } else {
            drawBlocks(random, into);
        }
        accumulator.accumulate(into);
    }

    private void drawEach(RandomGenerator random, double[] into) {
        for (int t = 1, stage = 0; t <= steps(); stage++) {
            double[] table = tables.table(stage);
            for (int last = tables.lastStep(stage); t <= last; t++) {
                into[t] = table[(int) (((random.nextLong() >>> 32) * table.length) >>> 32)];
            }
        }
    }

    private void drawBlocks(RandomGenerator random, double[] into) {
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
            t += length;
            leftInBlock -= length;
            place = place + length == size ? 0 : place + length;
            stage += t > tables.lastStep(stage) ? 1 : 0;
        }
    }
}
