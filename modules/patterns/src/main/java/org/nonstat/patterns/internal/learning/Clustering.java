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
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.nonstat.api.Context;
import org.nonstat.patterns.internal.model.Mixture;
import org.nonstat.patterns.internal.model.Sampling;
import org.nonstat.patterns.internal.model.Shares;
import org.nonstat.transforms.Autocorrelation;

/** Sorts windows into states by k-means on the square roots of their shares, which have equal noise in every bin. */
final class Clustering {
    private static final int MOST_AUTOMATIC = 8;
    private static final int RESTARTS = 6;
    private static final int MOST_CLUSTERED = 4000;

    /** The halves of a normal cloud lie 2.7 deviations apart, and those of a uniform one 3.5. */
    private static final double CLEAR_IF_PERSISTENT = 3.5;

    private static final double CLEAR = 5;

    private final List<double[]> windows;
    private final List<DoublePoint> points;
    private final Sampling sampling;
    private final Context context;

    Clustering(List<double[]> windows, Sampling sampling, Context context) {
        this.windows = windows;
        this.points = windows.stream()
                .map(shares ->
                        new DoublePoint(Arrays.stream(shares).map(Math::sqrt).toArray()))
                .toList();
        this.sampling = sampling;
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
                .map(some -> WindowGroup.of(some, windows, sampling).purified(windows, sampling))
                .toList();
        return IntStream.range(0, count)
                .allMatch(i -> !isPassage(i, groups)
                        && IntStream.range(0, i)
                                .allMatch(j -> areApart(groups.get(i), groups.get(j), persists(states, i, j))
                                        || (sampling.parts().size() > 1
                                                && separation(members.get(i), members.get(j))
                                                        > (persists(states, i, j) ? CLEAR_IF_PERSISTENT : CLEAR))));
    }

    private static boolean areApart(WindowGroup one, WindowGroup other, boolean persistent) {
        double apart = Shares.distance(one.pattern(), other.pattern());
        return apart > 2 * Math.max(one.level(), other.level())
                || (persistent && apart > (one.core() + other.core()) / 2);
    }

    /**
     * How many deviations two groups lie apart along the line between their centres. Shapes have so many shares that their
     * noise hides in L1 what is plain on that line. Each window is left out of its own centre.
     */
    private double separation(int[] one, int[] other) {
        double[] these = leanings(one, other);
        double[] those = leanings(other, one);
        return (StatUtils.mean(these) + StatUtils.mean(those))
                / Math.sqrt((StatUtils.variance(these) + StatUtils.variance(those)) / 2);
    }

    /** How much nearer each window is to the centre of its own group than to the other's, in squared distance. */
    private double[] leanings(int[] own, int[] other) {
        double[] near = centre(own);
        double[] far = centre(other);
        double withoutIt = own.length / (own.length - 1.0);
        return Arrays.stream(own)
                .mapToObj(k -> points.get(k).getPoint())
                .mapToDouble(point -> Math.pow(MathArrays.distance(point, far), 2)
                        - Math.pow(withoutIt * MathArrays.distance(point, near), 2))
                .toArray();
    }

    private double[] centre(int[] members) {
        return Shares.mean(
                Arrays.stream(members).mapToObj(k -> points.get(k).getPoint()).toList());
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
