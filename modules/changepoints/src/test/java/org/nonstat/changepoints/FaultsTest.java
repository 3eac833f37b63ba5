package org.nonstat.changepoints;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.nonstat.api.Context;
import org.nonstat.api.Series;
import org.nonstat.api.Values;
import org.nonstat.testkit.Synthetic;

/** Stuck sensors, jumps and outliers, beside the ordinary series that look like them. */
class FaultsTest {
    private static final double[] NOISE = Synthetic.normal(3000, 5);

    private static Series series(int size, IntToDoubleFunction value) {
        return Series.of("x", Values.computed(size, value).toArray());
    }

    private static Segmentation segment(int size, IntToDoubleFunction value) {
        return ChangePoints.ofAllKinds().segment(series(size, value), Context.create());
    }

    private static List<Integer> places(Segmentation found) {
        return found.changes().stream().map(Change::index).toList();
    }

    private static double sunshine(int hour) {
        return Math.max(0, -Math.cos(hour * Math.PI / 12) - 0.01) * (10 + NOISE[hour]);
    }

    @Test
    void aStuckStretchIsPlacedExactlyAlsoInACycle() {
        IntToDoubleFunction stuck = t -> t >= 700 && t < 730 ? 700 : t;
        assertThat(places(segment(2000, t -> NOISE[(int) stuck.applyAsDouble(t)])))
                .containsExactly(700, 730);
        assertThat(places(segment(2000, t -> t >= 700 && t < 1100 ? 0.5 : 5 * Math.sin(t / 20.0) + NOISE[t])))
                .containsExactly(700, 1100);
    }

    @Test
    void nightsAreNoFreezesButAnOutageIs() {
        assertThat(places(segment(480, FaultsTest::sunshine))).isEmpty();
        // The outage takes in the nights on both its sides.
        assertThat(places(segment(480, t -> t >= 240 && t < 336 ? 0 : sunshine(t))))
                .containsExactly(234, 343);
    }

    @Test
    void clippedPeaksAreNoFreezes() {
        IntToDoubleFunction wave = t -> (t / 200 % 7 == 3 ? 12 : 9) * Math.sin(t * Math.PI / 100) + NOISE[t] / 10;
        assertThat(segment(3000, t -> Math.min(11, wave.applyAsDouble(t))).segments())
                .noneMatch(segment -> segment.deviation() == 0);
    }

    @Test
    void channelsThatFreezeTogetherMakeOneChange() {
        List<Series> channels = IntStream.range(0, 3)
                .mapToObj(c ->
                        series(600, t -> NOISE[600 * c + Math.min(t, 400 + c)]).withName("c" + c))
                .toList();
        assertThat(places(ChangePoints.ofAllKinds()
                        .segmentJointly(channels, Context.create())
                        .get(0)))
                .containsExactly(400);
    }

    @Test
    void aJumpInAWalkIsOneSureChangeOfLevel() {
        List<Segmentation> all = IntStream.range(0, 30)
                .mapToObj(seed -> {
                    double[] walk = Synthetic.normal(800, seed);
                    walk[500] = -40;
                    Arrays.parallelPrefix(walk, Double::sum);
                    return segment(800, t -> walk[t]);
                })
                .toList();
        assertThat(all)
                .allSatisfy(found -> assertThat(found.changes())
                        .anyMatch(change -> change.index() == 500
                                && change.pValue() < 0.01
                                && change.direction(Change.Kind.LEVEL) < 0));
        assertThat(all).filteredOn(Segmentation::wanders).hasSizeGreaterThanOrEqualTo(24);
    }

    @Test
    void theDropsOfAnUnevenSawtoothDoNotMakeItWander() {
        assertThat(segment(3000, t -> t % 150 * (1 + NOISE[t / 150] / 5) + NOISE[t] / 2)
                        .wanders())
                .isFalse();
    }

    @Test
    void aFarValueIsAnOutlierAndNoChange() {
        Segmentation found = segment(500, t -> NOISE[t] + (t == 498 ? 30 : 0));
        assertThat(found.changes()).isEmpty();
        assertThat(found.outlier()).hasValue(498);
        assertThat(segment(3000, t -> NOISE[t] + (t / 3 == 667 ? 30 : 0)).changes())
                .isEmpty();
        assertThat(segment(500, t -> NOISE[t]).outlier()).isEmpty();
    }
}
