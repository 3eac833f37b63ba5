package org.nonstat.trajectories.internal;

import java.util.Objects;
import java.util.random.RandomGenerator;
import org.nonstat.api.Context;
import org.nonstat.trajectories.Bundle;

/** Paths by the stationary bootstrap of Politis and Romano: blocks of geometric length from a circular history. */
public final class GeneratedBundle implements Bundle {
    private final int paths;
    private final StepTables tables;
    private final Levels levels;
    private final double meanBlock;
    private final Context context;

    public GeneratedBundle(int paths, StepTables tables, Levels levels, double meanBlock, Context context) {
        this.paths = paths;
        this.tables = tables;
        this.levels = levels;
        this.meanBlock = meanBlock;
        this.context = context;
    }

    @Override
    public int paths() {
        return paths;
    }

    @Override
    public int steps() {
        return tables.horizon();
    }

    @Override
    public void fill(int path, double[] into) {
        RandomGenerator random = context.random("path", Objects.checkIndex(path, paths));
        int size = tables.historySize();
        double logStay = Math.log1p(-1 / meanBlock);
        int stage = 0;
        int place = 0;
        int leftInBlock = 0;
        for (int t = 1; t <= steps(); ) {
            if (leftInBlock == 0) {
                place = (int) (random.nextDouble() * size);
                leftInBlock = 1 + (int) (Math.log(1 - random.nextDouble()) / logStay);
            }
            int length = Math.min(leftInBlock, Math.min(size - place, tables.lastStep(stage) - t + 1));
            System.arraycopy(tables.table(stage), place, into, t, length);
            t += length;
            leftInBlock -= length;
            place = place + length == size ? 0 : place + length;
            stage += t > tables.lastStep(stage) ? 1 : 0;
        }
        levels.accumulate(into);
    }
}
