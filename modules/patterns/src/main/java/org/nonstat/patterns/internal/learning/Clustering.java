package org.nonstat.patterns.internal.learning;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.ml.clustering.DoublePoint;
import org.apache.commons.math3.ml.clustering.KMeansPlusPlusClusterer;
import org.apache.commons.math3.ml.clustering.MultiKMeansPlusPlusClusterer;
import org.apache.commons.math3.ml.distance.EuclideanDistance;
import org.apache.commons.math3.random.Well512a;
import org.apache.commons.math3.util.MathArrays;
import org.nonstat.api.Context;
import org.nonstat.patterns.internal.model.Mixture;
import org.nonstat.patterns.internal.model.Shares;
import org.nonstat.transforms.Autocorrelation;

/** Sorts windows into states by k-means on the square roots of their shares, which have equal noise in every bin. */
final class Clustering {
    private static final int MOST_AUTOMATIC = 8;
    private static final int RESTARTS = 6;
    private static final int MOST_CLUSTERED = 4000;

    private final List<double[]> windows;
    private final List<DoublePoint> points;
    private final int length;
    private final Context context;

    Clustering(List<double[]> windows, int length, Context context) {
        this.windows = windows;
        this.points = windows.stream()
                .map(shares ->
                        new DoublePoint(Arrays.stream(shares).map(Math::sqrt).toArray()))
                .toList();
        this.length = length;
        this.context = context;
    }

    /** The state of each window. There are fewer states than asked for if the windows do not differ enough. */
    int[] into(int states) {
        int stride = (points.size() - 1) / MOST_CLUSTERED + 1;
        List<DoublePoint> sample = IntStream.iterate(0, k -> k < points.size(), k -> k + stride)
                .mapToObj(points::get)
                .toList();
        int count = (int) Math.min(states, sample.stream().distinct().count());
        List<double[]> centres = new MultiKMeansPlusPlusClusterer<>(
                        new KMeansPlusPlusClusterer<DoublePoint>(
                                count,
                                50,
                                new EuclideanDistance(),
                                new Well512a(context.random("clusters", states).nextLong())),
                        RESTARTS)
                .cluster(sample).stream()
                        .map(cluster -> cluster.getCenter().getPoint())
                        .toList();
        return points.stream()
                .mapToInt(point -> IntStream.range(0, count)
                        .boxed()
                        .min(Comparator.comparingDouble(k -> MathArrays.distance(point.getPoint(), centres.get(k))))
                        .orElse(0))
                .toArray();
    }

    /** The most states of which every one is distinct. */
    int[] automatic() {
        int most = Math.min(MOST_AUTOMATIC, windows.size() / 4);
        return context
                .map(
                        "Clustering",
                        Math.max(0, most - 1),
                        k -> Optional.of(into(most - k)).filter(this::areDistinct))
                .stream()
                .flatMap(Optional::stream)
                .findFirst()
                .orElse(new int[windows.size()]);
    }

    private boolean areDistinct(int[] states) {
        int count = Arrays.stream(states).max().orElse(0) + 1;
        List<int[]> members = IntStream.range(0, count)
                .mapToObj(state -> IntStream.range(0, states.length)
                        .filter(k -> states[k] == state)
                        .toArray())
                .toList();
        if (count < 2 || members.stream().anyMatch(some -> some.length < Math.max(3, states.length / 100))) {
            return false;
        }
        List<WindowGroup> groups = members.stream()
                .map(some -> WindowGroup.of(some, windows, length).purified(windows, length))
                .toList();
        return IntStream.range(0, count)
                .allMatch(i -> !isPassage(i, groups)
                        && IntStream.range(0, i).allMatch(j -> {
                            double apart = Shares.distance(
                                    groups.get(i).pattern(), groups.get(j).pattern());
                            return apart
                                            > 2
                                                    * Math.max(
                                                            groups.get(i).level(),
                                                            groups.get(j).level())
                                    || (apart
                                                    > (groups.get(i).core()
                                                                    + groups.get(j)
                                                                            .core())
                                                            / 2
                                            && persists(states, i, j));
                        }));
    }

    /** Whether a group is only the windows that lie across changes between the others. */
    private boolean isPassage(int index, List<WindowGroup> groups) {
        WindowGroup group = groups.get(index);
        Mixture others = new Mixture(groups.stream()
                .filter(other -> !other.equals(group))
                .map(WindowGroup::pattern)
                .toList());
        return others.misfit(group.pattern(), others.weights(group.pattern()))
                < group.noise() * (0.2 + 1.5 / Math.sqrt(group.members().length));
    }

    /** Whether a window of two groups tends to be followed by one of its own. Two halves of one cloud of noise are not. */
    private static boolean persists(int[] states, int one, int other) {
        int[] among = Arrays.stream(states)
                .filter(state -> state == one || state == other)
                .toArray();
        return Autocorrelation.of(Arrays.stream(among).asDoubleStream().toArray(), 1)[1] > 3 / Math.sqrt(among.length);
    }
}
