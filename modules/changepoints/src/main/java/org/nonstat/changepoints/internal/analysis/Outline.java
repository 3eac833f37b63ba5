package org.nonstat.changepoints.internal.analysis;

import java.util.List;
import java.util.function.IntUnaryOperator;
import org.nonstat.api.Axis;
import org.nonstat.api.Layer;
import org.nonstat.api.Values;
import org.nonstat.changepoints.Segment;
import org.nonstat.changepoints.Segmentation;

/** Draws the segments of a series. */
public final class Outline {
    private Outline() {}

    /** Returns the line through the two ends of each segment's centre, moved by so many of its deviations. */
    public static Layer of(Segmentation found, String name, int deviations) {
        List<Segment> segments = found.segments();
        IntUnaryOperator end = k ->
                k % 2 == 0 ? segments.get(k / 2).from() : segments.get(k / 2).to() - 1;
        return Layer.line(
                name,
                Values.computed(
                        2 * segments.size(), k -> Axis.position(found.series().timeline(), end.applyAsInt(k))),
                Values.computed(
                        2 * segments.size(),
                        k -> segments.get(k / 2).centre(end.applyAsInt(k))
                                + deviations * segments.get(k / 2).deviation()));
    }
}
