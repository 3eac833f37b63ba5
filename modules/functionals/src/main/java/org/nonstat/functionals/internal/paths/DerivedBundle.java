package org.nonstat.functionals.internal.paths;

import java.util.Optional;
import java.util.function.ObjIntConsumer;
import org.nonstat.api.Bars;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Series;
import org.nonstat.api.Timeline;
import org.nonstat.trajectories.Bundle;

/** A bundle made from another, path by path. */
public record DerivedBundle(@Override int paths, @Override int steps, ObjIntConsumer<double[]> filler)
        implements Bundle {
    /** The paths from {@code from} up to, but not including, {@code to}. They keep their names, for a failure to give. */
    public static Bundle slice(Bundle bundle, int from, int to) {
        return new Slice(bundle, from, to - from);
    }

    private record Slice(Bundle whole, int from, @Override int paths) implements Bundle {
        @Override
        public int steps() {
            return whole.steps();
        }

        @Override
        public void fill(int path, double[] into) {
            whole.fill(from + path, into);
        }

        @Override
        public Timeline timeline() {
            return whole.timeline();
        }

        @Override
        public Optional<Bars> history() {
            return whole.history();
        }

        @Override
        public Bars bars(int path) {
            return whole.bars(from + path);
        }

        @Override
        public Series path(int path) {
            return Bundle.super.path(path).withName("path" + (from + path + 1));
        }
    }

    public static Bundle requireNotEmpty(Bundle bundle) {
        if (bundle.paths() < 1 || bundle.steps() < 1) {
            throw NonstatException.badData("the bundle is empty", "Give at least one path of at least one step");
        }
        return bundle;
    }

    @Override
    public void fill(int path, double[] into) {
        filler.accept(into, path);
    }
}
