package org.nonstat.stationarity.internal.assessment;

import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.nonstat.stationarity.MonitoredChannel;
import org.nonstat.stationarity.internal.monitor.Interval;

/**
 * How often a channel's level exceeds ρ₀(1 + ρ₀) in the segment before an event.
 *
 * @param chance how often it does so in any watched segment, or NaN if there is none
 * @param segments the number of those segments
 */
public record Indication(String series, long events, long raised, double chance, int segments) {
    /** With fewer, a share of 0 does not even rule out one half. */
    private static final int FEWEST_SEGMENTS = 5;

    public static Indication of(PlannedChannel planned) {
        MonitoredChannel channel = planned.channel();
        int[] before = raisedBefore(channel, planned.plan().events().stream().mapToLong(Interval::from))
                .toArray();
        LongStream segmentEnds = IntStream.range(0, channel.localLevels().size())
                .mapToLong(k ->
                        Interval.row(planned.segmentIndex(k) + planned.plan().segment(), channel.timeline()));
        IntSummaryStatistics anyTime = raisedBefore(channel, segmentEnds).summaryStatistics();
        return new Indication(
                channel.name(),
                before.length,
                IntStream.of(before).sum(),
                anyTime.getCount() == 0 ? Double.NaN : anyTime.getAverage(),
                (int) anyTime.getCount());
    }

    /** 1 or 0 for each row before which a baseline was in force. */
    private static IntStream raisedBefore(MonitoredChannel channel, LongStream rows) {
        return rows.mapToInt(row -> (int) row).flatMap(row -> {
            double baseline = channel.baselineLevelBefore(row);
            return Double.isNaN(baseline)
                    ? IntStream.empty()
                    : IntStream.of(channel.levelBefore(row) > baseline * (1 + baseline) ? 1 : 0);
        });
    }

    /** The number of channels that chance would make indicative, or NaN if too little of one that has events was watched. */
    public static double expected(List<Indication> all) {
        return all.stream()
                .filter(one -> one.events() > 0)
                .mapToDouble(one -> one.segments() < FEWEST_SEGMENTS
                        ? Double.NaN
                        : EventScore.atLeast((int) one.events() / 2 + 1, (int) one.events(), one.chance()))
                .sum();
    }

    public boolean indicative() {
        return 2 * raised > events;
    }
}
