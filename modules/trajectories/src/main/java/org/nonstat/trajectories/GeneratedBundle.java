package org.nonstat.trajectories;

import java.util.Objects;
import java.util.OptionalDouble;
import org.nonstat.api.Context;
import org.nonstat.api.Timeline;
import org.nonstat.api.Words;
import org.nonstat.trajectories.internal.sampling.StationaryBootstrap;

/** Paths that are drawn when asked for, each from the random numbers of its own index. */
record GeneratedBundle(@Override int paths, @Override Timeline timeline, StationaryBootstrap bootstrap, Context context)
        implements Bundle {

    @Override
    public int steps() {
        return bootstrap.steps();
    }

    @Override
    public OptionalDouble meanBlock() {
        return OptionalDouble.of(bootstrap.meanBlock());
    }

    @Override
    public void fill(int path, double[] into) {
        Objects.checkIndex(steps(), into.length);
        bootstrap.draw(context.random("path", Objects.checkIndex(path, paths)), into);
    }

    @Override
    public String toString() {
        return Words.count(paths, "path") + " of " + Words.count(steps(), "step");
    }
}
