package org.nonstat.changepoints;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.nonstat.api.Words;
import org.nonstat.changepoints.internal.ranks.BinarySegmentation;

/** A series cut at its changes. Its indexes count the values that are present. A series of under two values has no parts. */
public final class Segmentation {
    private final List<Change> changes;
    private final List<Segment> segments;
    private final List<ScoreCurve> curves;

    Segmentation(List<Change> changes, double[] values, BinarySegmentation search) {
        int[] bounds = IntStream.concat(
                        IntStream.of(0, values.length), changes.stream().mapToInt(Change::index))
                .sorted()
                .toArray();
        this.changes = changes;
        this.segments = IntStream.range(1, values.length < 2 ? 0 : bounds.length)
                .mapToObj(k -> new Segment(
                        bounds[k - 1],
                        bounds[k],
                        new Median().evaluate(values, bounds[k - 1], bounds[k] - bounds[k - 1]),
                        search.trend(bounds[k - 1], bounds[k])))
                .toList();
        this.curves = values.length < 2
                ? List.of()
                : search.curves().stream().map(ScoreCurve::new).toList();
    }

    /** Returns the changes in order. */
    public List<Change> changes() {
        return changes;
    }

    /** Returns the stretches before, between and after them. */
    public List<Segment> segments() {
        return segments;
    }

    /** Returns the statistics of the whole series, one curve for each score. */
    public List<ScoreCurve> curves() {
        return curves;
    }

    @Override
    public String toString() {
        return "Segmentation[" + Words.count(changes.size(), "change")
                + (changes.isEmpty()
                        ? ""
                        : " at " + changes.stream().map(Change::index).toList()) + "]";
    }
}
