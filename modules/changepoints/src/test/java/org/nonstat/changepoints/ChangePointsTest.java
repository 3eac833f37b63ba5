package org.nonstat.changepoints;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.function.LongFunction;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nonstat.api.Context;
import org.nonstat.api.Series;
import org.nonstat.testkit.Synthetic;

class ChangePointsTest {
    private static List<Change> find(double... values) {
        return ChangePoints.ofLevelAndSpread().find(Series.of("x", values), Context.create());
    }

    private static double[] plus(double[] noise, IntToDoubleFunction signal) {
        return IntStream.range(0, noise.length)
                .mapToDouble(t -> noise[t] + signal.applyAsDouble(t))
                .toArray();
    }

    private static double share(int trials, LongPredicate holds) {
        return LongStream.range(0, trials)
                        .parallel()
                        .filter(trial -> holds.test(7919 * trial + 13))
                        .count()
                / (double) trials;
    }

    @ParameterizedTest
    @ValueSource(ints = {30, 100, 1000, 5000})
    void falseAlarmsAreAsRareAsStated(int size) {
        int trials = size > 1000 ? 1000 : 2000;
        List<Double> rates = Stream.<LongFunction<double[]>>of(
                        seed -> Synthetic.normal(size, seed),
                        seed -> Synthetic.rounded(Synthetic.normal(size, seed), 0.7),
                        seed -> new SplittableRandom(seed)
                                .doubles(size)
                                .map(u -> Math.tan(Math.PI * u))
                                .toArray(),
                        seed -> Synthetic.autoregressive(size, 0.5, seed))
                .map(series -> share(trials, seed -> !find(series.apply(seed)).isEmpty()))
                .toList();
        assertThat(rates.subList(0, 3)).allMatch(rate -> rate <= 0.065);
        assertThat(rates.get(3)).isLessThanOrEqualTo(0.10);
    }

    @Test
    void thePublishedRuleFindsAChangeInHalfOfNoise() {
        assertThat(share(
                        500,
                        seed -> !ChangePoints.ofLevel()
                                .asPublished()
                                .find(Series.of("x", Synthetic.normal(300, seed)), Context.create())
                                .isEmpty()))
                .isBetween(0.4, 0.62);
    }

    @Test
    void aStepOfOneSigmaIsFoundAndItsIntervalHoldsIt() {
        LongFunction<List<Change>> found = seed -> find(plus(Synthetic.normal(400, seed), t -> t < 200 ? 0 : 1));
        assertThat(share(
                        1000,
                        seed -> found.apply(seed).stream()
                                .anyMatch(change -> change.kind().equals("level") && change.isRise())))
                .isGreaterThanOrEqualTo(0.98);
        assertThat(share(
                        1000,
                        seed -> found.apply(seed).stream()
                                .anyMatch(change -> change.earliest() <= 200 && change.latest() >= 200)))
                .isGreaterThan(0.92);
    }

    @Test
    void twoConstantsGiveOneChange() {
        assertThat(find(plus(new double[35], t -> t < 22 ? 500 : 1100)))
                .extracting(Change::index)
                .containsExactly(22);
        assertThat(find(new double[50])).isEmpty();
    }

    @Test
    void levelAndSpreadAreToldApartAtAnyScale() {
        double[] noise = Synthetic.normal(1500, 3);
        double[] x = IntStream.range(0, 1500)
                .mapToDouble(t -> t < 500 ? noise[t] : 3 + noise[t] * (t < 1000 ? 1 : 3))
                .toArray();
        assertThat(find(x))
                .extracting(change -> change.kind() + Math.round(change.index() / 50.0))
                .containsExactly("level10", "spread20");
        assertThat(find(Arrays.stream(x).map(value -> 1000 * value).toArray()))
                .extracting(change -> change.index() + " " + change.pValue())
                .isEqualTo(find(x).stream()
                        .map(change -> change.index() + " " + change.pValue())
                        .toList());
    }

    @Test
    void aTrendIsNoStaircaseAndAStaircaseNoTrend() {
        assertThat(find(plus(new double[200], t -> t))).isEmpty();
        assertThat(share(
                        200,
                        seed -> find(plus(Synthetic.normal(500, seed), t -> t / 50.0))
                                .isEmpty()))
                .isGreaterThan(0.9);
        assertThat(share(
                        200,
                        seed -> find(plus(Synthetic.normal(500, seed), t -> 2 * Math.floorDiv(t, 100)))
                                        .size()
                                == 4))
                .isGreaterThan(0.9);
    }

    @Test
    void manyChangesInALongSeriesArePlaced() {
        assertThat(find(plus(Synthetic.normal(200_000, 1), t -> t / 5000 % 2)))
                .extracting(change -> (int) Math.round(change.index() / 100.0))
                .containsExactlyElementsOf(
                        IntStream.range(1, 40).mapToObj(k -> 50 * k).toList());
    }

    /** Z does not change when the score is doubled. */
    @Test
    void aPolynomialOfMoodsShapeIsMoodsScore() {
        double[] noise = Synthetic.normal(900, 5);
        Series x = Series.of(
                "x",
                IntStream.range(0, 900)
                        .mapToDouble(t -> noise[t] * (t / 300 == 1 ? 4 : 1))
                        .toArray());
        List<Change> mood = ChangePoints.ofSpread().withAlpha(0.01).find(x, Context.create());
        assertThat(mood).extracting(change -> Math.round(change.index() / 50.0)).containsExactly(6L, 12L);
        assertThat(ChangePoints.ofPolynomial(-2, 2, 0, 0).find(x, Context.create()))
                .extracting(Change::index)
                .isEqualTo(mood.stream().map(Change::index).toList());
        assertThat(ChangePoints.ofSpread().withMostChanges(1).find(x, Context.create()))
                .hasSize(1);
    }
}
