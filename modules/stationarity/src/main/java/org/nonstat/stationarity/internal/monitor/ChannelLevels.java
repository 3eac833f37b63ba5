package org.nonstat.stationarity.internal.monitor;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.nonstat.api.Context;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Series;
import org.nonstat.api.Timeline;
import org.nonstat.api.Values;
import org.nonstat.api.Words;
import org.nonstat.binning.SelfConsistentLevel;
import org.nonstat.stationarity.internal.distance.Metric;

/** One whole channel, measured and watched by both rules. */
public final class ChannelLevels {
    /** The level of the pairs that lie wholly in a segment, which begins at an index. */
    public record Segment(int start, int firstPair, int endPair, double level) {}

    private final String name;
    private final Timeline timeline;
    private final Plan plan;
    private final double[] distances;
    private final int[] starts;
    private final List<Segment> segments = new ArrayList<>();
    private final Map<Threshold, ChannelAlarm> rules = new EnumMap<>(Threshold.class);
    private final Map<Threshold, AlarmLog> alarms = new EnumMap<>(Threshold.class);
    private final double pooledLevel;
    private final double[] baselineLevels;

    /**
     * Measures a series that has no missing value.
     *
     * @throws NonstatException if its baseline holds no segment
     */
    public ChannelLevels(Series series, Plan plan, Context context) {
        plan.pairs().requireRoomIn(series);
        this.name = series.name();
        this.timeline = series.timeline();
        this.plan = plan;
        if (plan.baseline().to() > rows().to()) {
            throw NonstatException.badData(
                            "the baseline ends at row "
                                    + Words.count(plan.baseline().to()) + ", and " + name + " at row "
                                    + Words.count(rows().to()),
                            "Give a baseline within the series")
                    .about("baseline");
        }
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
        pooledLevel = SelfConsistentLevel.of(Values.wrap(pooled.build().toArray()), 1);
        baselineLevels = new double[starts.length];
        for (Threshold rule : Threshold.values()) {
            alarms.put(rule, new AlarmLog());
            rules.put(rule, feed(new ChannelAlarm(plan, rule, requireNonNull(alarms.get(rule)))));
        }
        if (segments.isEmpty() || Double.isNaN(by(Threshold.PUBLISHED).firstLevel())) {
            throw NonstatException.badData(
                            "gaps or missing values leave less than a segment in the baseline",
                            "Give a longer baseline or a shorter segment")
                    .about("baseline");
        }
    }

    private ChannelAlarm feed(ChannelAlarm alarm) {
        int last = (int) plan.pairs().span() - 1;
        for (int k = 0; k < starts.length; k++) {
            if (k > 0 && timeline.piece(starts[k]) != timeline.piece(starts[k - 1])) {
                alarm.interrupt(timeline.row(starts[k]));
            }
            alarm.accept(distances[k], timeline.row(starts[k]), timeline.row(starts[k] + last) + 1L);
            baselineLevels[k] = alarm.level();
        }
        alarm.reach(rows().to() + (rows().to() == plan.baseline().to() ? 1 : 0));
        return alarm;
    }

    private Segment segmentAt(int start) {
        int first = firstPairFrom(start);
        int end = Math.max(first, endPair(start));
        return new Segment(
                start, first, end, SelfConsistentLevel.of(Values.wrap(distances).slice(first, end), 1));
    }

    private int endPair(int start) {
        return firstPairFrom((int) (start + plan.segment() - plan.pairs().span() + 1));
    }

    private int firstPairFrom(int index) {
        int found = Arrays.binarySearch(starts, index);
        return found >= 0 ? found : -found - 1;
    }

    /** The level of the segment that ends at a row, or NaN if there is none. */
    public double levelBefore(long row) {
        int start = timeline.indexAtRow(row) - plan.segment();
        return start < 0 ? Double.NaN : segmentAt(start).level();
    }

    /** The level of the baseline that was in force at the last pair of that segment, or NaN if none was. */
    public double baselineLevelBefore(long row) {
        int start = timeline.indexAtRow(row) - plan.segment();
        int end = endPair(Math.max(0, start));
        return start < 0 || end <= firstPairFrom(start) ? Double.NaN : baselineLevels[end - 1];
    }

    public String name() {
        return name;
    }

    public Timeline timeline() {
        return timeline;
    }

    public Plan plan() {
        return plan;
    }

    Interval rows() {
        return Interval.of(timeline);
    }

    public List<Segment> segments() {
        return segments;
    }

    /** The level of the pairs of all segments together. */
    public double pooledLevel() {
        return pooledLevel;
    }

    public ChannelAlarm by(Threshold rule) {
        return requireNonNull(rules.get(rule));
    }

    public List<Interval> alarms(Threshold rule) {
        return requireNonNull(alarms.get(rule)).intervals();
    }
}
