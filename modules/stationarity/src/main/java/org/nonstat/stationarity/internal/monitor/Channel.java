package org.nonstat.stationarity.internal.monitor;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.nonstat.api.Axis;
import org.nonstat.api.Context;
import org.nonstat.api.Series;
import org.nonstat.api.Timeline;
import org.nonstat.api.Values;
import org.nonstat.binning.SelfConsistentLevel;
import org.nonstat.stationarity.internal.distance.Metric;

/** One whole channel, measured and watched by both rules. */
final class Channel {
    /** The level of the pairs that lie wholly in a segment, which begins at an index. */
    record Segment(int start, int firstPair, int endPair, double level) {}

    private final String name;
    private final Timeline timeline;
    private final Plan plan;
    private final double[] distances;
    private final int[] starts;
    private final List<Segment> segments = new ArrayList<>();
    private final Map<Rule, Watch> watches = new EnumMap<>(Rule.class);
    private final Map<Rule, Alarms> alarms = new EnumMap<>(Rule.class);
    private final double exactLevel;
    private final double[] baselineLevels;

    Channel(Series series, Plan plan, Context context) {
        this.name = series.name();
        this.timeline = series.timeline();
        this.plan = plan;
        this.distances = Metric.supremum(plan.pairs()).distances(series, context);
        this.starts = plan.pairs().startsIn(series);
        int[] bounds = timeline.pieceBounds();
        for (int piece = 1; piece < bounds.length; piece++) {
            for (int start = bounds[piece - 1]; bounds[piece] - start >= plan.segment(); start += plan.segment()) {
                segments.add(segmentAt(start));
            }
        }
        DoubleStream.Builder pooled = DoubleStream.builder();
        segments.forEach(segment ->
                Arrays.stream(distances, segment.firstPair(), segment.endPair()).forEach(pooled));
        exactLevel = SelfConsistentLevel.of(Values.wrap(pooled.build().toArray()), 1);
        baselineLevels = new double[starts.length];
        for (Rule rule : Rule.values()) {
            alarms.put(rule, new Alarms());
            watches.put(rule, watch(new Watch(plan, rule, requireNonNull(alarms.get(rule)))));
        }
    }

    private Watch watch(Watch watch) {
        int last = (int) plan.pairs().span() - 1;
        for (int k = 0; k < starts.length; k++) {
            if (k > 0 && timeline.piece(starts[k]) != timeline.piece(starts[k - 1])) {
                watch.interrupt(timeline.row(starts[k]));
            }
            watch.accept(distances[k], timeline.row(starts[k]), timeline.row(starts[k] + last) + 1L);
            baselineLevels[k] = watch.level();
        }
        watch.reach(rows().to() + (rows().to() == plan.baseline().to() ? 1 : 0));
        return watch;
    }

    private Segment segmentAt(int start) {
        int first = firstPairFrom(start);
        int end = Math.max(first, firstPairFrom((int)
                (start + plan.segment() - plan.pairs().span() + 1)));
        return new Segment(
                start, first, end, SelfConsistentLevel.of(Values.wrap(distances).slice(first, end), 1));
    }

    private int firstPairFrom(int index) {
        int found = Arrays.binarySearch(starts, index);
        return found >= 0 ? found : -found - 1;
    }

    /** Whether the level of the segment that ends at a row exceeds ρ₀(1 + ρ₀); nothing where there is no watch. */
    Optional<Boolean> isRaisedBefore(long row) {
        int start = timeline.indexAtRow(row) - plan.segment();
        Segment segment = segmentAt(Math.max(0, start));
        double baseline = start < 0 || segment.endPair() == segment.firstPair()
                ? Double.NaN
                : baselineLevels[segment.endPair() - 1];
        return Double.isNaN(baseline) ? Optional.empty() : Optional.of(segment.level() > baseline * (1 + baseline));
    }

    String name() {
        return name;
    }

    Timeline timeline() {
        return timeline;
    }

    Plan plan() {
        return plan;
    }

    Interval rows() {
        return new Interval(timeline.row(0), Settings.row(timeline.size(), timeline));
    }

    List<Segment> segments() {
        return segments;
    }

    Values levels() {
        return Values.wrap(segments.stream()
                .mapToDouble(Segment::level)
                .filter(Double::isFinite)
                .toArray());
    }

    /** The level of the pairs of all segments together. */
    double exactLevel() {
        return exactLevel;
    }

    Watch by(Rule rule) {
        return requireNonNull(watches.get(rule));
    }

    List<Interval> alarms(Rule rule) {
        return requireNonNull(alarms.get(rule)).intervals();
    }

    /** The time of a row in ISO 8601; that of the last value for the row after it. */
    @Nullable
    String timeText(long row) {
        return timeline.timeText(index(row));
    }

    double position(long row) {
        return Axis.position(timeline, index(row));
    }

    private int index(long row) {
        return Math.min(timeline.size() - 1, timeline.indexAtRow(row));
    }
}
