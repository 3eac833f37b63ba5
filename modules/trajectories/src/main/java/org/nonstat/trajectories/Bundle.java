package org.nonstat.trajectories;

import org.nonstat.api.Series;
import org.nonstat.api.Timeline;
import org.nonstat.api.Values;

/** Paths of equal length, each made when it is asked for, so that a bundle need not fit in memory. */
public interface Bundle {
    /** Returns the number of paths. */
    int paths();

    /** Returns the number of steps. A path has one value more: at step 0, the last known one. */
    int steps();

    /** Writes a path, numbered from 0, to an array of {@code steps() + 1} values. Any thread may call this. */
    void fill(int path, double[] into);

    /** Returns a path, numbered from 0. Its name counts from 1. */
    default Series path(int path) {
        double[] values = new double[steps() + 1];
        fill(path, values);
        return Series.of("path" + (path + 1), Values.wrap(values), Timeline.indexed(values.length));
    }
}
