package org.nonstat.trajectories;

import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.nonstat.api.Bars;
import org.nonstat.api.Context;
import org.nonstat.api.Series;
import org.nonstat.api.Timeline;
import org.nonstat.api.Values;
import org.nonstat.api.Words;
import org.nonstat.trajectories.internal.sampling.BarShapes;
import org.nonstat.trajectories.internal.sampling.PathSampler;
import org.nonstat.trajectories.internal.sampling.Trace;

/** Paths that are drawn when asked for, each from the random numbers of its own index. */
record GeneratedBundle(
        @Override int paths,
        @Override Timeline timeline,
        PathSampler sampler,
        @Override Optional<Bars> history,
        Optional<BarShapes> shapes,
        Context context)
        implements Bundle {

    @Override
    public int steps() {
        return sampler.steps();
    }

    @Override
    public OptionalDouble meanBlock() {
        return OptionalDouble.of(sampler.bootstrap().meanBlock());
    }

    @Override
    public OptionalInt sampleSize() {
        return OptionalInt.of(sampler.bootstrap().tables().historySize());
    }

    @Override
    public void fill(int path, double[] into) {
        draw(path, into, null);
    }

    private void draw(int path, double[] into, @Nullable Trace trace) {
        Objects.checkIndex(steps(), into.length);
        sampler.draw(path, context.random("path", Objects.checkIndex(path, paths)), into, trace);
    }

    @Override
    public Bars bars(int path) {
        if (shapes.isEmpty()) {
            return Bundle.super.bars(path);
        }
        double[] closes = new double[steps() + 1];
        Trace trace = new Trace(steps());
        draw(path, closes, trace);
        return shapes.get().around(Series.of("path" + (path + 1), Values.wrap(closes), timeline), trace);
    }

    @Override
    public String toString() {
        return Words.count(paths, "path") + " of " + Words.count(steps(), "step");
    }
}
