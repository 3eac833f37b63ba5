package org.nonstat.trajectories;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.SpearmansCorrelation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.nonstat.api.Bars;
import org.nonstat.api.Context;
import org.nonstat.api.Series;
import org.nonstat.api.Timeline;
import org.nonstat.api.Values;
import org.nonstat.forecast.Forecast;
import org.nonstat.testkit.Markets;
import org.nonstat.testkit.Synthetic;
import org.nonstat.transforms.LogReturn;

class GeneratedBarsTest {
    private static final Context CONTEXT = Context.create();
    private static final Generator YEAR = Generator.of(Forecast.withWindow(250));

    private static double rangeOverMove(Stream<Bars> runs) {
        double[] sums = new double[2];
        runs.forEach(bars -> IntStream.range(1, bars.size()).forEach(t -> {
            double before = bars.close().get(t - 1);
            sums[0] += Math.log(
                    Math.max(bars.high().get(t), before) / Math.min(bars.low().get(t), before));
            sums[1] += Math.abs(Math.log(bars.close().get(t) / before));
        }));
        return sums[0] / sums[1];
    }

    static Stream<Generator> generators() {
        return Stream.of(
                YEAR,
                YEAR.withVolatility(3),
                YEAR.withGjrShare(1),
                YEAR.withDependence(Generator.Dependence.INDEPENDENT));
    }

    @ParameterizedTest
    @MethodSource("generators")
    void barsKeepTheRatioOfRangeToMoveAndLeaveTheClosesAlone(Generator generator) {
        for (Bars history : List.of(Markets.daily(2000, 1), Markets.intraday(80, 1))) {
            Bundle bundle = generator.generate(history, LogReturn.INSTANCE, CONTEXT);
            assertThat(rangeOverMove(IntStream.range(0, 100).mapToObj(bundle::bars)))
                    .isCloseTo(rangeOverMove(Stream.of(history)), withinPercentage(5));
            assertThat(bundle.bars(7).close().toArray())
                    .containsExactly(generator
                            .generate(history.close(), LogReturn.INSTANCE, CONTEXT)
                            .path(7)
                            .toArray());
            assertThat(bundle.bars(7).high().get(0)).isEqualTo(history.high().get(history.size() - 1));
        }
    }

    @Test
    void aStepHasTheVolumeOfTheBarThatItWasDrawnFrom() {
        Series close = Markets.daily(1000, 2).close();
        Bars history = Bars.of(close)
                .withVolume(Values.computed(1000, t -> t == 0 ? 0 : Math.log(close.get(t) / close.get(t - 1))));
        Bundle bundle = YEAR.generate(history, LogReturn.INSTANCE, CONTEXT);
        for (int path = 0; path < 4; path++) {
            Bars bars = bundle.bars(path);
            assertThat(new SpearmansCorrelation()
                            .correlation(
                                    bars.close().transform(LogReturn.INSTANCE).toArray(),
                                    bars.volume().orElseThrow().slice(1, 251).toArray()))
                    .isGreaterThan(0.9);
        }
    }

    private static double[] ends(Generator generator, Series prices) {
        Bundle bundle = generator.withPaths(6000).generate(prices, LogReturn.INSTANCE, CONTEXT);
        return IntStream.range(0, bundle.paths())
                .mapToDouble(path -> bundle.path(path).last() / prices.last())
                .toArray();
    }

    @Test
    void dailyPathsAreAFairGameUnlessATrendIsAdded() {
        Series prices = Markets.closes(3000, 1, 0, 1);
        assertThat(StatUtils.mean(ends(YEAR.withBlock(1).withGjrShare(0.5), prices)))
                .isCloseTo(1, within(0.007));
        assertThat(StatUtils.mean(ends(YEAR.withBlock(1).withGjrShare(1).withTrend(0.001), prices)))
                .isCloseTo(Math.exp(0.25), within(0.01));
    }

    @Test
    void onlyDailyPricesMixInGjrUnasked() {
        Function<Series, Boolean> mixes = prices -> !Arrays.equals(
                YEAR.generate(prices, LogReturn.INSTANCE, CONTEXT).path(1).toArray(),
                YEAR.withGjrShare(0)
                        .generate(prices, LogReturn.INSTANCE, CONTEXT)
                        .path(1)
                        .toArray());
        assertThat(mixes.apply(Markets.daily(1000, 1).close())).isTrue();
        assertThat(mixes.apply(Markets.intraday(40, 1).close())).isFalse();
    }

    /** As a young coin or a pegged currency has: long spells with no change, and then a leap. */
    @Test
    void daysWithNoChangeDoNotMakePathsExplode() {
        Timeline days = Markets.daily(600, 1).timeline();
        double[] returns = Markets.gjrReturns(599, 2);
        Arrays.setAll(returns, t -> t < 450 ? (t % 50 == 49 ? 0.4 : 0) : 5 * returns[t]);
        double[] ends = ends(YEAR, Series.of("close", Values.wrap(Synthetic.prices(0.1, returns)), days));
        assertThat(StatUtils.percentile(ends, 50)).isBetween(0.01, 1.2);
    }
}
