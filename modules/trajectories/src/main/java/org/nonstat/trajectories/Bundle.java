package org.nonstat.trajectories;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.nonstat.api.Bars;
import org.nonstat.api.Dataset;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Product;
import org.nonstat.api.Series;
import org.nonstat.api.Timeline;
import org.nonstat.api.Values;
import org.nonstat.trajectories.internal.files.BarSource;
import org.nonstat.trajectories.internal.files.BundleProduct;
import org.nonstat.trajectories.internal.files.PathSource;

/** Paths of equal length, each made when it is asked for, so that a bundle need not fit in memory. */
public interface Bundle {
    /**
     * Returns the bundle that a saved file holds.
     *
     * @throws NonstatException if the dataset is no bundle, or has missing values
     */
    static Bundle of(Dataset saved) {
        return new SavedBundle(saved);
    }

    /** Returns the number of paths. */
    int paths();

    /** Returns the number of steps. A path has one value more: at step 0, the last known one. */
    int steps();

    /** Writes a path, numbered from 0, to an array of {@code steps() + 1} values. Any thread may call this. */
    void fill(int path, double[] into);

    /** Returns the times of the steps, where they are known. */
    default Timeline timeline() {
        return Timeline.indexed(steps() + 1);
    }

    /** Returns the mean length of the blocks of history that the paths were drawn in, where that is known. */
    default OptionalDouble meanBlock() {
        return OptionalDouble.empty();
    }

    /** Returns the number of real values that the paths were drawn from, where that is known. */
    default OptionalInt sampleSize() {
        return OptionalInt.empty();
    }

    /** Returns the real bars that lead up to the paths, where they are known. The last one is step 0. */
    default Optional<Bars> history() {
        return Optional.empty();
    }

    /** Returns a path with the ranges and volumes of its bars, where it has them. Its closes are {@link #path}. */
    default Bars bars(int path) {
        return Bars.of(path(path));
    }

    /** Returns a path, numbered from 0. Its name counts from 1. */
    default Series path(int path) {
        double[] values = new double[steps() + 1];
        fill(path, values);
        return Series.of("path" + (path + 1), Values.wrap(values), timeline());
    }

    /**
     * Returns this bundle as something to save: CSV, which holds the closes, or the binary format, which also holds
     * the bars, the history and how it was made.
     *
     * @param origin the model, its parameters and the seed
     * @param timestamps whether the CSV has a column of times
     */
    default Product product(Map<String, String> origin, boolean timestamps) {
        return new BundleProduct(
                new PathSource(
                        paths(),
                        steps(),
                        timeline(),
                        (into, path) -> fill(path, into),
                        new BarSource(history(), sampleSize(), this::bars)),
                origin,
                timestamps);
    }
}
