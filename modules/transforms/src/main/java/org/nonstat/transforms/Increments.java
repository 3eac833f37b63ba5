package org.nonstat.transforms;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.nonstat.api.CodedValues;
import org.nonstat.api.Series;
import org.nonstat.api.Timeline;
import org.nonstat.api.Values;

/** Makes a series from pairs of neighbouring values. Each result stands at the later value; none spans a gap. */
final class Increments {
    private Increments() {}

    /** The operator gets the index of the later value. */
    static Series of(Series series, IntToDoubleFunction increment) {
        int[] bounds = series.timeline().pieceBounds();
        Timeline timeline;
        double[] values;
        if (bounds.length == 2) {
            timeline = series.timeline().slice(Math.min(1, series.size()), series.size());
            values = new double[timeline.size()];
            Arrays.setAll(values, i -> increment.applyAsDouble(i + 1));
        } else {
            int[] later = IntStream.range(0, series.size())
                    .filter(i -> Arrays.binarySearch(bounds, i) < 0)
                    .toArray();
            timeline = series.timeline().pick(later);
            values = Arrays.stream(later).mapToDouble(increment).toArray();
        }
        return series.with(Values.wrap(values), timeline).withRole(Series.Role.MEASUREMENT);
    }

    /** Returns x(t) − x(t − 1), with equal steps of the data's own grid giving equal numbers. */
    static IntToDoubleFunction differences(Series series) {
        if (series.values() instanceof CodedValues coded) {
            int[] codes = new int[coded.size()];
            coded.readCodes(0, codes, 0, codes.length);
            return i -> (codes[i] - codes[i - 1]) * coded.gain() + 0.0;
        }
        return Lattice.of(series.values())
                .<IntToDoubleFunction>map(grid -> i -> grid.difference(series.get(i - 1), series.get(i)))
                .orElse(i -> series.get(i) - series.get(i - 1));
    }
}
