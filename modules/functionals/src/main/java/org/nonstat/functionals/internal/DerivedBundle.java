package org.nonstat.functionals.internal;

import java.util.function.BiConsumer;
import org.nonstat.trajectories.Bundle;

/** A bundle made from another, path by path. */
record DerivedBundle(@Override int paths, @Override int steps, BiConsumer<Integer, double[]> filler) implements Bundle {
    @Override
    public void fill(int path, double[] into) {
        filler.accept(path, into);
    }
}
