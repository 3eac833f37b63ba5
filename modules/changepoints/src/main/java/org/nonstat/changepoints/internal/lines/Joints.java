package org.nonstat.changepoints.internal.lines;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.nonstat.api.Context;

/** Tests each proposed cut between its neighbours, drops those that fail, weakest first, and places the rest exactly. */
final class Joints {
    /** A smooth curve with little noise bends clearly everywhere; a bend counts from this share of the whole deviation. */
    private static final double VISIBLE_BEND = 0.1;

    private static final int MANY = 10;
    private static final double PLAIN = 1.6;

    private record Span(int from, int cut, int to) {}

    private final Channels channels;
    private final boolean slopes;
    private final int searched;
    private final double[] memory;
    private final boolean many;

    /** The channels may be a part of a longer series, all of whose {@code searched} values gave chance its tries. */
    Joints(Channels channels, int[] bounds, boolean slopes, int searched) {
        this.channels = channels;
        this.slopes = slopes;
        this.searched = searched;
        many = bounds.length - 2 > MANY;
        int n = channels.size();
        double[] residual = new double[n];
        Partition partition = Partition.sloping(bounds, slopes);
        memory = IntStream.range(0, channels.count())
                .mapToDouble(c -> Memory.time(
                        partition.residual(channels.get(c), residual), 0, n, (slopes ? 3 : 2) * (bounds.length - 1)))
                .toArray();
    }

    /** Returns the bounds whose cuts have a p-value of at most α, and move some channel by its least amount. */
    int[] prune(int[] proposed, double alpha, double[] least, Context context) {
        Map<Span, Double> known = new HashMap<>();
        double[] leastBend = IntStream.range(0, least.length)
                .mapToDouble(c -> VISIBLE_BEND * Math.sqrt(StatUtils.variance(channels.get(c))))
                .toArray();
        int[] bounds = proposed;
        while (true) {
            context.checkCancelled();
            int[] now = bounds;
            double[] p = new double[now.length];
            for (int k = 1; k + 1 < now.length; k++) {
                p[k] = known.computeIfAbsent(new Span(now[k - 1], now[k], now[k + 1]), span -> {
                    List<Joint> joints = joints(span);
                    boolean large = IntStream.range(0, least.length)
                            .anyMatch(c -> joints.get(c).size()
                                    >= Math.max(least[c], joints.get(c).isBend() ? leastBend[c] : 0));
                    return chance(span, deviance(joints)) + (large ? 0 : 2);
                });
            }
            bounds = IntStream.range(0, now.length)
                    .filter(k -> p[k] <= alpha || p[k] < p[k - 1] || p[k] <= p[k + 1])
                    .map(k -> now[k])
                    .toArray();
            if (bounds.length == now.length) {
                return bounds;
            }
        }
    }

    /** Returns the cuts at these bounds, each moved to its best place. */
    List<Cut> cuts(int[] bounds) {
        List<Cut> cuts = new ArrayList<>();
        for (int k = 1, from = 0; k + 1 < bounds.length; k++) {
            Span span = new Span(from, bounds[k], bounds[k + 1]);
            List<Joint> joints = joints(span);
            Placing placing = Placing.of(
                    channels,
                    from,
                    span.cut(),
                    span.to(),
                    joints.stream().anyMatch(Joint::slopes),
                    c -> joints.get(c).noise());
            cuts.add(cut(span, joints, placing));
            from = placing.place().index();
        }
        return cuts;
    }

    /** Returns the test of a cut where it stands. */
    Cut at(int from, Placing placing, int to) {
        Span span = new Span(from, placing.place().index(), to);
        return cut(span, joints(span), placing);
    }

    private Cut cut(Span span, List<Joint> joints, Placing placing) {
        double deviance = deviance(joints);
        return new Cut(placing.place(), deviance, Math.min(1, chance(span, deviance)), placing.turn());
    }

    private List<Joint> joints(Span span) {
        return IntStream.range(0, channels.count())
                .mapToObj(c -> new Joint(
                        channels.get(c), span.from(), span.cut(), span.to(), slopes, memory[c], mostMemory(c)))
                .toList();
    }

    /** Among many changes in plain noise, each one that is dropped would pass for memory, and take its neighbours with it. */
    private double mostMemory(int channel) {
        return many && memory[channel] < PLAIN ? 2 * memory[channel] : Double.POSITIVE_INFINITY;
    }

    private double deviance(List<Joint> joints) {
        return channels.asOne(IntStream.range(0, memory.length)
                .mapToDouble(c -> Memory.allowing(joints.get(c).deviance(slopes), memory[c], channels.size()))
                .sum());
    }

    /**
     * The tail of the largest Z over places, z φ(z), times the number of stretches as short as h = ab/(a + b), with a factor
     * that shares α among the lengths. It may pass 1, so that the worst of two bad cuts is known.
     */
    private double chance(Span span, double deviance) {
        double h = (span.cut() - span.from()) * (double) (span.to() - span.cut()) / (span.to() - span.from());
        double lengths = 1 + Math.log(searched / (4 * h));
        double z = Math.sqrt(Math.max(1, deviance));
        return searched / h * lengths * z * Math.exp(-deviance / 2) / Math.sqrt(2 * Math.PI);
    }
}
