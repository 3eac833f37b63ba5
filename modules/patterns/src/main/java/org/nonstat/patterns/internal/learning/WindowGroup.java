package org.nonstat.patterns.internal.learning;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.nonstat.api.Distribution;
import org.nonstat.api.Values;
import org.nonstat.binning.SelfConsistentLevel;
import org.nonstat.patterns.internal.model.Sampling;
import org.nonstat.patterns.internal.model.Shares;

/**
 * Like windows, by their places in a list of shares. Its pattern is their mean.
 *
 * @param level the L1 level between its successive windows
 * @param core the level that its median distance implies, which a minority of mixed windows does not raise
 */
public record WindowGroup(int[] members, double[] pattern, double level, double core, double noise) {
    private static final int MOST_ROUNDS = 20;

    static WindowGroup of(int[] members, List<double[]> windows, Sampling sampling) {
        double[] pattern =
                Shares.mean(Arrays.stream(members).mapToObj(windows::get).toList());
        double noise = sampling.level(pattern);
        Values distances = Values.wrap(IntStream.range(1, members.length)
                .mapToDouble(k -> Shares.distance(windows.get(members[k - 1]), windows.get(members[k])))
                .toArray());
        return members.length < 2
                ? new WindowGroup(members, pattern, noise, noise, noise)
                : new WindowGroup(
                        members,
                        pattern,
                        Math.max(noise, SelfConsistentLevel.of(distances, 2)),
                        noise
                                * Math.max(
                                        1,
                                        Distribution.ofSample(distances).quantile(0.5)
                                                / Math.max(1e-12, sampling.mean(pattern))),
                        noise);
    }

    /** Outliers leave until the level is within the noise, none is left, or half have gone. */
    WindowGroup purified(List<double[]> windows, Sampling sampling) {
        WindowGroup group = this;
        for (int round = 0; round < MOST_ROUNDS && group.level > group.noise; round++) {
            WindowGroup now = group;
            int[] kept = Arrays.stream(now.members)
                    .filter(k -> Shares.distance(windows.get(k), now.pattern) <= now.core)
                    .toArray();
            if (kept.length == now.members.length || 2 * kept.length < members.length) {
                break;
            }
            group = of(kept, windows, sampling);
        }
        return group;
    }

    /** Within a quarter of the noise, since a level from few windows is rough. */
    public boolean isPure() {
        return level <= 1.25 * noise;
    }
}
