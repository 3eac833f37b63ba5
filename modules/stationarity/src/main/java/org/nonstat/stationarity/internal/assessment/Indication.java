package org.nonstat.stationarity.internal.assessment;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.nonstat.stationarity.MonitoredChannel;
import org.nonstat.stationarity.internal.monitor.Interval;

/**
 * How often a channel's level exceeds ρ₀(1 + ρ₀) in the segment before an event.
 *
 * @param chance how often it does so in any watched segment, or NaN if there is none
 */
public record Indication(String series, long events, long raised, double chance) {
    public static Indication of(PlannedChannel planned) {
        MonitoredChannel channel = planned.channel();
        int[] before = raisedBefore(channel, planned.plan().events().stream().mapToLong(Interval::from))
                .toArray();
        LongStream segmentEnds = IntStream.range(0, channel.localLevels().size())
                .mapToLong(k ->
                        Interval.row(planned.segmentIndex(k) + planned.plan().segment(), channel.timeline()));
        return new Indication(
                channel.name(),
                before.length,
                IntStream.of(before).sum(),
                raisedBefore(channel, segmentEnds).average().orElse(Double.NaN));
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

    /** The number of channels that chance would make indicative, or NaN if the chance of one that has events is unknown. */
    public static double expected(List<Indication> all) {
        return all.stream()
                .filter(one -> one.events() > 0)
                .mapToDouble(one -> Double.isNaN(one.chance())
                        ? Double.NaN
                        : 1
                                - new BinomialDistribution(null, (int) one.events(), one.chance())
                                        .cumulativeProbability((int) one.events() / 2))
                .sum();
    }

    public boolean indicative() {
        return 2 * raised > events;
    }
}
