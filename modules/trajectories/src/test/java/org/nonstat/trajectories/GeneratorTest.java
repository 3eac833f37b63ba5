package org.nonstat.trajectories;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.junit.jupiter.api.Test;
import org.nonstat.api.Context;
import org.nonstat.api.Distribution;
import org.nonstat.api.Evolution;
import org.nonstat.api.Series;
import org.nonstat.api.Transform;
import org.nonstat.api.Values;
import org.nonstat.forecast.Forecast;
import org.nonstat.testkit.Synthetic;
import org.nonstat.transforms.Diff;
import org.nonstat.transforms.LogReturn;

class GeneratorTest {
    private static final Series PRICES =
            Series.of("x", Synthetic.rounded(Synthetic.prices(500, Synthetic.clusteredReturns(20_000, 0.002, 3)), 4));
    private static final Generator GENERATOR =
            Generator.of(Forecast.withWindow(1000).withHorizon(500));

    private static Bundle bundle(Generator generator, Transform transform) {
        return generator.generate(PRICES, transform, Context.create());
    }

    @Test
    void aPathDependsOnTheSeedAndItsNumberAlone() {
        double[] seventh =
                bundle(GENERATOR.withPaths(8), LogReturn.INSTANCE).path(7).toArray();
        assertThat(bundle(GENERATOR.withPaths(5000), LogReturn.INSTANCE).path(7).toArray())
                .isEqualTo(seventh)
                .startsWith(PRICES.last());
        assertThat(GENERATOR
                        .generate(PRICES, LogReturn.INSTANCE, Context.create().withSeed(2))
                        .path(7)
                        .toArray())
                .isNotEqualTo(seventh);
    }

    @Test
    void differencesStayOnTheTickLattice() {
        assertThat(bundle(GENERATOR, Diff.INSTANCE).path(0).values().stream()
                        .map(price -> price * 4 % 1)
                        .toArray())
                .containsOnly(0);
    }

    @Test
    void eachStepHasItsForecastLaw() {
        Bundle bundle = bundle(GENERATOR.withPaths(20_000).withDrift(Generator.Drift.KEEP), Diff.INSTANCE);
        Evolution evolution = Forecast.withWindow(1000).withHorizon(500).of(PRICES.transform(Diff.INSTANCE));
        List<Series> paths =
                IntStream.range(0, bundle.paths()).mapToObj(bundle::path).toList();
        for (int step : new int[] {1, 40, 500}) {
            Values drawn = Values.computed(
                    paths.size(), i -> paths.get(i).get(step) - paths.get(i).get(step - 1));
            // Kolmogorov's 0.1% point for 20,000 draws is 0.014.
            assertThat(Distribution.ofSample(drawn).distanceTo(evolution.at(step)))
                    .isLessThan(0.016);
        }
    }

    @Test
    void blocksKeepVolatilityClusteringAndIndependentDrawsLoseIt() {
        assertThat(clustering(bundle(GENERATOR, LogReturn.INSTANCE))).isGreaterThan(0.1);
        assertThat(clustering(bundle(GENERATOR.withDependence(Generator.Dependence.INDEPENDENT), LogReturn.INSTANCE)))
                .isCloseTo(0, within(0.02));
    }

    private static double clustering(Bundle bundle) {
        double[] sizes = IntStream.range(0, 300)
                .boxed()
                .flatMapToDouble(i -> bundle.path(i).transform(LogReturn.INSTANCE).values().stream())
                .map(Math::abs)
                .toArray();
        return new PearsonsCorrelation()
                .correlation(Arrays.copyOf(sizes, sizes.length - 1), Arrays.copyOfRange(sizes, 1, sizes.length));
    }

    @Test
    void zeroDriftRemovesATrend() {
        Series rising = Series.of(
                "x",
                Synthetic.prices(
                        1,
                        Arrays.stream(Synthetic.normal(20_000, 4))
                                .map(z -> 0.001 + 0.001 * z)
                                .toArray()));
        ToDoubleFunction<Generator> growth =
                generator -> Fan.of(generator.generate(rising, LogReturn.INSTANCE, Context.create()), Context.create())
                                .finalValue()
                                .mean()
                        / rising.last();
        assertThat(growth.applyAsDouble(GENERATOR)).isCloseTo(1, within(0.005));
        assertThat(growth.applyAsDouble(GENERATOR.withDrift(Generator.Drift.KEEP)))
                .isCloseTo(Math.exp(0.5), within(0.05));
    }

    @Test
    void theModifiersDoWhatTheySay() {
        assertThat(bundle(GENERATOR.withVolatility(0).withTrend(0.25), Diff.INSTANCE)
                        .path(0)
                        .last())
                .isEqualTo(PRICES.last() + 125);
        assertThat(clustering(bundle(GENERATOR.withBlock(1), LogReturn.INSTANCE)))
                .isCloseTo(0, within(0.02));
    }
}
