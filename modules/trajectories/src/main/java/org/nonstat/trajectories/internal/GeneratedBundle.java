package org.nonstat.trajectories.internal;

import java.util.Objects;
import java.util.random.RandomGenerator;
import org.nonstat.api.Context;
import org.nonstat.api.Timeline;
import org.nonstat.trajectories.Bundle;

/** Paths by the stationary bootstrap of Politis and Romano: blocks of geometric length from a circular history. */
public record GeneratedBundle(
        @Override int paths,
        @Override Timeline timeline,
        StepTables tables,
        Levels levels,
        double meanBlock,
        Context context)
        implements Bundle {
    @Override
    public int steps() {
        return tables.horizon();
    }

    @Override
    public void fill(int path, double[] into) {
        RandomGenerator random = context.random("path", Objects.checkIndex(path, paths));
        if (meanBlock == 1) {
            drawEach(random, into);
        } else {
            drawBlocks(random, into);
        }
        levels.accumulate(into);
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
