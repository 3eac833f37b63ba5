package org.nonstat.stationarity.internal.assessment;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.nonstat.api.Distribution;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Values;
import org.nonstat.transforms.Stretch;

/** Compares two marked states, such as sleep and waking, by the C distance between their distributions of local levels. */
public record StateComparison(String series, State one, State other) {
    private static final int MOST_STATES = 30;

    /** The levels of the segments that lie wholly in the stretches of one name. */
    public record State(String name, Values levels) {
        public double median() {
            return Distribution.ofSample(levels).quantile(0.5);
        }
    }

    /** Returns every pair of the states that hold a segment. */
    public static List<StateComparison> allIn(PlannedChannel channel, List<Stretch> stretches) {
        List<State> states = states(channel, stretches);
        List<StateComparison> pairs = new ArrayList<>();
        for (int i = 0; i < states.size(); i++) {
            for (State other : states.subList(i + 1, states.size())) {
                pairs.add(new StateComparison(channel.name(), states.get(i), other));
            }
        }
        return pairs;
    }

    private static List<State> states(PlannedChannel channel, List<Stretch> stretches) {
        Values local = channel.channel().localLevels();
        int[] starts =
                IntStream.range(0, local.size()).map(channel::segmentIndex).toArray();
        Map<String, Values> levels = new LinkedHashMap<>();
        for (Stretch state : stretches) {
            Values inside = Values.wrap(IntStream.range(0, starts.length)
                    .filter(k -> starts[k] >= state.from()
                            && starts[k] + channel.plan().segment() <= state.to())
                    .mapToDouble(local::get)
                    .filter(Double::isFinite)
                    .toArray());
            if (inside.size() > 0) {
                levels.merge(
                        state.label(),
                        inside,
                        (some, more) -> Values.wrap(DoubleStream.concat(some.stream(), more.stream())
                                .toArray()));
            }
        }
        if (levels.size() > MOST_STATES) {
            throw NonstatException.badUsage(
                            "there are more than the limit of " + MOST_STATES + " states",
                            "Choose among them with annotations:TEXT")
                    .about("states");
        }
        return levels.entrySet().stream()
                .map(state -> new State(state.getKey(), state.getValue()))
                .toList();
    }

    public double distance() {
        return Distribution.ofSample(one.levels()).distanceTo(Distribution.ofSample(other.levels()));
    }

    /** Kolmogorov's 5% point for independent samples of these sizes. */
    public double chance() {
        return Math.min(
                1,
                1.3581
                        * Math.sqrt(
                                1.0 / one.levels().size() + 1.0 / other.levels().size()));
    }

    public boolean differs() {
        return distance() > chance();
    }
}
