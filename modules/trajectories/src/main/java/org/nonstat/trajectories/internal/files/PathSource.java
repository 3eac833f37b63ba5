package org.nonstat.trajectories.internal.files;

import java.util.function.ObjIntConsumer;
import org.nonstat.api.Timeline;

/**
 * What a writer needs of a bundle.
 *
 * @param filler writes the path of a number to an array
 */
public record PathSource(int paths, int steps, Timeline timeline, ObjIntConsumer<double[]> filler, BarSource bars) {
    void fill(int path, double[] into) {
        filler.accept(into, path);
    }
}
