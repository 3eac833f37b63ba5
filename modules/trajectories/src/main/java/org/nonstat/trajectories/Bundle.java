package org.nonstat.trajectories;

import java.util.Map;
import java.util.OptionalDouble;
import org.nonstat.api.Dataset;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Product;
import org.nonstat.api.Series;
import org.nonstat.api.Timeline;
import org.nonstat.api.Values;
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

    /** Returns a path, numbered from 0. Its name counts from 1. */
    default Series path(int path) {
        double[] values = new double[steps() + 1];
        fill(path, values);
        return Series.of("path" + (path + 1), Values.wrap(values), timeline());
    }

    /**
     * Returns this bundle as something to save: CSV, or the binary format that also records how it was made.
     *
     * @param origin the model, its parameters and the seed
     * @param timestamps whether the CSV has a column of times
     */
    default Product product(Map<String, String> origin, boolean timestamps) {
        return new BundleProduct(
                new PathSource(paths(), steps(), timeline(), (into, path) -> fill(path, into)), origin, timestamps);
    }
}
