package org.nonstat.functionals.internal.paths;

import java.util.function.ObjIntConsumer;
import org.nonstat.api.NonstatException;
import org.nonstat.trajectories.Bundle;

/** A bundle made from another, path by path. */
public record DerivedBundle(@Override int paths, @Override int steps, ObjIntConsumer<double[]> filler)
        implements Bundle {
    /** The paths from {@code from} up to, but not including, {@code to}. */
    public static Bundle slice(Bundle bundle, int from, int to) {
        return new DerivedBundle(to - from, bundle.steps(), (into, path) -> bundle.fill(from + path, into));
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
