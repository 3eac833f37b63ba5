package org.nonstat.changepoints;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.nonstat.api.Series;
import org.nonstat.api.Words;

/** A series cut at its changes. Its indexes count the values that are present. A series of under two values has no parts. */
public final class Segmentation {
    private final Series series;
    private final List<Change> changes;
    private final List<Segment> segments;
    private final Supplier<List<ScoreCurve>> curves;
    private final boolean wanders;
    private final double period;

    Segmentation(
            Series series,
            List<Change> changes,
            BiFunction<Integer, Integer, Segment> segment,
            Supplier<List<ScoreCurve>> curves,
            boolean wanders,
            double period) {
        int[] bounds = IntStream.concat(
                        IntStream.of(0, series.size()), changes.stream().mapToInt(Change::index))
                .sorted()
                .toArray();
        this.series = series;
        this.changes = changes;
        this.segments = IntStream.range(1, series.size() < 2 ? 0 : bounds.length)
                .mapToObj(k -> segment.apply(bounds[k - 1], bounds[k]))
                .toList();
        this.curves = curves;
        this.wanders = wanders;
        this.period = period;
    }

    /** Returns the values that were searched, which the indexes count. */
    public Series series() {
        return series;
    }

    /** Returns the changes in order. */
    public List<Change> changes() {
        return changes;
    }

    /** Returns the stretches before, between and after them. */
    public List<Segment> segments() {
        return segments;
    }

    /** Computes the rank statistics of the whole series, one curve for each score; after a search by kinds, Wilcoxon's and Mood's. */
    public List<ScoreCurve> curves() {
        return curves.get();
    }

    /**
     * Returns whether the series takes a slow, smooth course, as a random walk does, with no noise about steady lines. Its
     * changes of level and trend are then the turns that describe that course, whatever their p-values.
     */
    public boolean wanders() {
        return wanders;
    }

    /** Returns the index of the {@link Segment#outlier} that lies farthest out. */
    public OptionalInt outlier() {
        return segments.stream()
                .filter(segment -> segment.outlier().isPresent())
                .max(Comparator.comparingDouble(
                        segment -> Math.abs(series.get(segment.outlier().getAsInt()) - segment.mean())))
                .map(Segment::outlier)
                .orElse(OptionalInt.empty());
    }

    /** Returns the period, in values, of a steady cycle whose ups and downs were not counted as changes. */
    public OptionalDouble period() {
        return period > 0 ? OptionalDouble.of(period) : OptionalDouble.empty();
    }

    @Override
    public String toString() {
        return "Segmentation[" + Words.count(changes.size(), "change")
                + (changes.isEmpty()
                        ? ""
                        : " at " + changes.stream().map(Change::index).toList()) + "]";
    }
}
