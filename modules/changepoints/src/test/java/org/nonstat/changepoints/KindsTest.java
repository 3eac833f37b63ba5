package org.nonstat.changepoints;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.LongFunction;
import java.util.function.LongPredicate;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.nonstat.api.Context;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Series;
import org.nonstat.api.Timeline;
import org.nonstat.api.Values;
import org.nonstat.changepoints.Change.Kind;
import org.nonstat.testkit.Synthetic;

/** The search by kinds, on series whose changes were planted. */
class KindsTest {
    private static final double[] NOISE = Synthetic.normal(6000, 11);

    private static Series series(int size, IntToDoubleFunction value) {
        return Series.of("x", Values.computed(size, value).toArray());
    }

    private static Segmentation segment(int size, IntToDoubleFunction value) {
        return ChangePoints.ofAllKinds()
                .segment(series(size, value), Context.create().withThreads(1));
    }

    /** Each change as its kinds and its index, rounded to a multiple of the tolerance. */
    private static List<String> told(Segmentation found, int tolerance) {
        return found.changes().stream()
                .map(change -> change.kinds() + " " + tolerance * Math.round(change.index() / (double) tolerance))
                .toList();
    }

    private static double share(int trials, LongPredicate holds) {
        return LongStream.range(0, trials)
                        .parallel()
                        .filter(trial -> holds.test(104_729 * trial + 5))
                        .count()
                / (double) trials;
    }

    private static double falseRate(LongFunction<double[]> values) {
        return share(100, seed -> {
            double[] x = values.apply(seed);
            return !segment(x.length, t -> x[t]).changes().isEmpty();
        });
    }

    /** A true rate of 5% passes 11 of 100 once in 200 times, and 28 of 400 once in 30. */
    @Test
    void seriesWithNoChangeRarelyGetOne() {
        List<Double> rates = List.of(
                falseRate(seed -> Synthetic.normal(600, seed)),
                falseRate(seed -> Synthetic.rounded(Synthetic.normal(600, seed), 0.7)),
                falseRate(seed -> Synthetic.autoregressive(600, 0.5, seed)),
                falseRate(seed -> {
                    double[] z = Synthetic.normal(600, seed);
                    return series(600, t -> Math.sin(t / (1.0 + seed % 23)) + 0.4 * z[t])
                            .toArray();
                }));
        assertThat(rates).allMatch(rate -> rate <= 0.11);
        assertThat(rates.stream().mapToDouble(rate -> rate).average().orElseThrow())
                .isLessThanOrEqualTo(0.07);
    }

    @Test
    void aLargeStepIsOneChangeOfLevelWhereverItStands() {
        assertThat(share(200, seed -> {
                    double[] z = Synthetic.normal(250, seed);
                    int at = 6 + (int) (seed % 238);
                    return segment(250, t -> z[t] + (t < at ? 0 : 10)).changes().stream()
                            .filter(change -> change.kinds().contains(Kind.LEVEL) && change.isRise())
                            .anyMatch(change -> change.index() == at);
                }))
                .isGreaterThanOrEqualTo(0.99);
    }

    @Test
    void aStepOfOneDeviationIsFoundAndItsIntervalHoldsIt() {
        assertThat(share(200, seed -> {
                    double[] z = Synthetic.normal(280, seed);
                    return segment(280, t -> z[t] + (t < 100 ? 0 : 1)).changes().stream()
                            .anyMatch(change -> change.earliest() <= 100 && change.latest() >= 100);
                }))
                .isGreaterThan(0.88);
    }

    @Test
    void theIntervalHoldsAChangeOfMostlyZeroValues() {
        assertThat(share(40, seed -> {
                    double[] z = Synthetic.normal(1000, seed);
                    return segment(1000, t -> Math.max(0, z[t] - (t < 600 ? 1.3 : 0.3))).changes().stream()
                            .anyMatch(change -> change.earliest() <= 600 && change.latest() >= 600);
                }))
                .isGreaterThanOrEqualTo(0.8);
    }

    @Test
    void manyChangesAndShortOnesAreAllFound() {
        assertThat(told(segment(4000, t -> NOISE[t] + t / 40 % 2 * 4), 10))
                .isEqualTo(IntStream.range(1, 100)
                        .mapToObj(k -> "[LEVEL] " + 40 * k)
                        .toList());
        assertThat(told(segment(3000, t -> NOISE[t] + (t >= 900 && t < 910 ? 6 : 0)), 1))
                .containsExactly("[LEVEL] 900", "[LEVEL] 910");
        assertThat(told(segment(300, t -> t / 100 == 1 ? 1e-9 : 0), 1)).containsExactly("[LEVEL] 100", "[LEVEL] 200");
    }

    @Test
    void aTrendIsOneSegmentAndItsTurnOneChange() {
        Segmentation drift = segment(1000, t -> NOISE[t] - t / 100.0);
        assertThat(drift.changes()).isEmpty();
        assertThat(drift.segments().get(0).slope()).isCloseTo(-0.01, within(0.0005));
        assertThat(drift.segments().get(0).deviation()).isCloseTo(1, within(0.1));
        Segmentation vee = segment(200, t -> NOISE[t] + Math.abs(t - 120) / 2.0);
        assertThat(told(vee, 5)).containsExactly("[TREND] 120");
        assertThat(vee.changes().get(0).direction(Kind.TREND)).isEqualTo(1);
        assertThat(vee.segments().get(1).centre(160)).isCloseTo(20, within(0.5));
        assertThat(told(segment(400, t -> NOISE[t] + (t < 200 ? 0 : 10 - (t - 200) / 10.0)), 5))
                .containsExactly("[LEVEL, TREND] 200");
    }

    @Test
    void aStepInACalmPartIsNotDrownedByAWildOne() {
        assertThat(share(40, seed -> {
                    double[] z = Synthetic.normal(1500, seed);
                    return told(segment(1500, t -> t < 1000 ? z[t] + (t < 500 ? 0 : 1) : 0.5 + 20 * z[t]), 100)
                            .equals(List.of("[LEVEL] 500", "[SPREAD] 1000"));
                }))
                .isGreaterThanOrEqualTo(0.8);
    }

    @Test
    void aSlightTrendDoesNotHideAJumpOfTheSpread() {
        assertThat(told(segment(2000, t -> NOISE[t] * (t < 1000 ? 1 : 4) + t / 1000.0), 20))
                .contains("[SPREAD] 1000");
    }

    @Test
    void otherDynamicsWithTheSameDistributionAreAChangeOfShape() {
        double[] smooth = Synthetic.autoregressive(2000, 0.8, 3);
        double deviation =
                Math.sqrt(Values.wrap(smooth).stream().map(x -> x * x).average().orElseThrow());
        assertThat(told(segment(2000, t -> t < 1000 ? NOISE[t] : smooth[t] / deviation), 100))
                .containsExactly("[SHAPE] 1000");
        // A sawtooth and its mirror image have the same values and the same autocorrelation.
        Segmentation saws = segment(3000, t -> (t >= 1000 && t < 2200 ? 19 - t % 20 : t % 20) + NOISE[t]);
        assertThat(told(saws, 50)).containsExactly("[SHAPE] 1000", "[SHAPE] 2200");
        assertThat(saws.changes().get(0).toString()).startsWith("Change[shape at ");
    }

    @Test
    void aCycleIsSetAsideAndAStepBesideItIsFound() {
        Segmentation found = segment(2000, t -> 3 * Math.sin(t * 2 * Math.PI / 170) + NOISE[t] + (t < 700 ? 0 : 2));
        assertThat(told(found, 10)).containsExactly("[LEVEL] 700");
        assertThat(found.period().orElseThrow()).isCloseTo(170, within(2.0));
        assertThat(segment(1000, t -> Math.sin(t / 7.0)).changes()).isEmpty();
        assertThat(segment(1500, t -> t % 97 / 30.0 + 0.4 * NOISE[t]).changes()).isEmpty();
    }

    @Test
    void aCycleThatChangesItsSizeIsOneChangeAndOneThatGrowsIsNone() {
        IntToDoubleFunction day = t -> Math.sin(t * 2 * Math.PI / 288);
        assertThat(told(segment(4032, t -> (1.5 + day.applyAsDouble(t)) * (t < 2100 ? 1 : 2) + NOISE[t] / 10), 50))
                .containsExactly("[LEVEL, SPREAD] 2100");
        Segmentation episode =
                segment(4032, t -> day.applyAsDouble(t) * (t >= 1500 && t < 2700 ? 0.5 : 1) + NOISE[t] / 10);
        assertThat(told(episode, 100)).containsExactly("[SPREAD] 1500", "[SPREAD] 2700");
        assertThat(episode.changes().get(0).isRise()).isFalse();
        assertThat(told(segment(4032, t -> (t / 24 == 123 ? 0 : 1.5 + day.applyAsDouble(t)) + NOISE[t] / 10), 1))
                .containsExactly("[LEVEL] 2952", "[LEVEL] 2976");
        assertThat(segment(4032, t -> (1.5 + day.applyAsDouble(t)) * (1 + t / 2000.0) + NOISE[t] / 4)
                        .changes())
                .isEmpty();
    }

    @Test
    void aRandomWalkWandersAndItsTurnsAreNoEvidence() {
        assertThat(share(60, seed -> {
                    double[] walk = Synthetic.normal(500, seed);
                    Arrays.parallelPrefix(walk, Double::sum);
                    Segmentation found = segment(500, t -> walk[t]);
                    return found.wanders() && found.changes().stream().allMatch(change -> change.pValue() > 0.05);
                }))
                .isGreaterThan(0.8);
    }

    @Test
    void outliersAndUnitsChangeNothing() {
        IntToDoubleFunction step = t -> NOISE[t] + (t < 400 ? 0 : 3) + (t % 97 == 50 ? 1000 : 0);
        List<String> plain = told(segment(1000, step), 1);
        assertThat(told(segment(1000, step), 10)).containsExactly("[LEVEL] 400");
        assertThat(told(segment(1000, t -> 1e9 + 1e3 * step.applyAsDouble(t)), 1))
                .isEqualTo(plain);
        assertThat(told(segment(1000, t -> 1e-100 * step.applyAsDouble(t)), 1)).isEqualTo(plain);
        assertThat(told(segment(1000, t -> 1e100 * step.applyAsDouble(t)), 1)).isEqualTo(plain);
        assertThatThrownBy(() -> segment(100, t -> 1e200 * t)).hasMessageContaining("1e-120 to 1e120");
    }

    @Test
    void kindsAndALimitChooseAmongTheChanges() {
        Series x = series(1500, t -> t < 500 ? NOISE[t] : 8 + NOISE[t] * (t < 1000 ? 1 : 2));
        assertThat(told(ChangePoints.ofKinds(Set.of(Kind.SPREAD)).segment(x, Context.create()), 50))
                .containsExactly("[SPREAD] 1000");
        assertThat(told(ChangePoints.ofAllKinds().withMostChanges(1).segment(x, Context.create()), 50))
                .containsExactly("[LEVEL] 500");
        assertThat(ChangePoints.ofAllKinds()).hasToString("ChangePoints[[level, spread, trend, shape], α 0.05]");
        assertThatThrownBy(() -> ChangePoints.ofKinds(Set.of(Kind.SCORE))).isInstanceOf(NonstatException.class);
    }

    @Test
    void everyShortLengthIsSearchedWithoutFault() {
        for (int size = 0; size < 45; size++) {
            int half = size / 2;
            assertThat(segment(size, t -> 7).changes()).isEmpty();
            assertThat(told(segment(size, t -> t < half ? 0 : 5), 1))
                    .isEqualTo(size < 8 ? List.of() : List.of("[LEVEL] " + half));
        }
    }

    private static List<Series> channels(int count, ToDoubleBiFunction<Integer, Integer> signal) {
        return IntStream.range(0, count)
                .mapToObj(c -> {
                    double[] z = Synthetic.normal(280, 100 + c);
                    return series(280, t -> z[t] + signal.applyAsDouble(c, t)).withName("c" + c);
                })
                .toList();
    }

    private static Segmentation jointly(List<Series> channels) {
        return ChangePoints.ofAllKinds()
                .segmentJointly(channels, Context.create())
                .get(0);
    }

    /** A step of 0.3 has Z = 2.5 in one channel, and its squares add up to 250 over 40. */
    @Test
    void aJointSearchSeesAWeakChangeInAllAndAStrongOneInOne() {
        assertThat(told(jointly(channels(40, (c, t) -> t < 140 ? 0 : 0.3)), 20)).containsExactly("[LEVEL] 140");
        List<Series> wider = channels(40, (c, t) -> 0).stream()
                .map(x -> series(280, t -> x.get(t) * (t < 140 ? 1 : 1.25)))
                .toList();
        assertThat(told(jointly(wider), 20)).containsExactly("[SPREAD] 140");
        Segmentation one = jointly(channels(40, (c, t) -> c == 7 && t >= 100 ? 3 : 0));
        assertThat(told(one, 5)).containsExactly("[LEVEL] 100");
        assertThat(one.changes().get(0).channels()).containsExactly("c7");
    }

    @Test
    void channelsThatMoveTogetherAreNoMoreEvidenceThanOne() {
        assertThat(share(60, seed -> {
                    double[] common = Synthetic.normal(280, seed);
                    return !jointly(channels(12, (c, t) -> 5 * common[t]))
                            .changes()
                            .isEmpty();
                }))
                .isLessThanOrEqualTo(0.12);
    }

    @Test
    void aJointSearchNeedsRowsInCommon() {
        List<Series> both = new ArrayList<>(channels(2, (c, t) -> c == 1 && t < 10 ? Double.NaN : t < 100 ? 0 : 9));
        Segmentation found = jointly(both);
        assertThat(found.series().timeline().row(found.changes().get(0).index()))
                .isEqualTo(100);
        both.set(1, both.get(1).slice(0, 100));
        assertThatThrownBy(() -> jointly(both)).hasMessageContaining("cannot be cut at the same places");
        assertThatThrownBy(() -> jointly(channels(2, (c, t) -> c == 1 && t < 200 ? Double.NaN : 0)))
                .hasMessageContaining("with 'c1', most rows");
        Series huge = Series.of("x", Values.computed(6_000_000, t -> 0), Timeline.indexed(6_000_000));
        assertThatThrownBy(() -> jointly(List.of(huge, huge))).hasMessageContaining("10,000,000 values at most");
        assertThatThrownBy(() -> ChangePoints.ofLevel().segmentJointly(both, Context.create()))
                .hasMessageContaining("one series at a time");
    }
}
