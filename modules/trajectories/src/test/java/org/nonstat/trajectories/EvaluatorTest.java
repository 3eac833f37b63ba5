package org.nonstat.trajectories;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.nonstat.api.Arguments;
import org.nonstat.api.Context;
import org.nonstat.api.Descriptor;
import org.nonstat.api.Evolution;
import org.nonstat.api.EvolutionModel;
import org.nonstat.api.Extensions;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Series;
import org.nonstat.api.Values;
import org.nonstat.forecast.Forecast;
import org.nonstat.testkit.Synthetic;
import org.nonstat.transforms.LogReturn;

class EvaluatorTest {
    private static final Series WALK = Series.of(
            "close",
            Synthetic.prices(
                    100,
                    Values.wrap(Synthetic.normal(12_000, 1)).stream()
                            .map(z -> 0.01 * z)
                            .toArray()));
    private static final Evaluator EVALUATOR =
            Evaluator.of(Generator.of(Forecast.withWindow(100)).withPaths(100));

    /**
     * On independent values the last window errs by the noise of two samples, and a forecast of the true distribution by
     * that of one: 1/√2 as much. The mean two-sample distance is √(π/2) ln 2 · √(2/N), less about 1/(2N) for its steps.
     */
    @Test
    void onARandomWalkTheScoresMeetTheirClosedForms() {
        Evaluation evaluation = EVALUATOR.run(WALK, LogReturn.INSTANCE, Context.create());
        assertThat(evaluation.origins()).isEqualTo(100);
        assertThat(evaluation.own().ratioToNaive().value()).isCloseTo(Math.sqrt(0.5), within(0.07));
        assertThat(evaluation.own().ratioToNaive().high()).isLessThan(1);
        assertThat(evaluation.models())
                .filteredOn(score -> score.model().id().equals("naive"))
                .singleElement()
                .satisfies(naive -> assertThat(naive.meanDistance())
                        .isCloseTo(Math.sqrt(Math.PI / 100) * Math.log(2) - 0.005, within(0.01)));
        // A sum of 100 steps has σ = 0.1, and the CRPS of a true normal forecast averages σ/√π.
        assertThat(evaluation.bundles())
                .filteredOn(score -> score.target() == Evaluation.Target.FINAL)
                .hasSize(5)
                .allSatisfy(score -> {
                    assertThat(score.coverage()).isBetween(0.8, 0.97);
                    assertThat(score.crps()).isCloseTo(0.1 / Math.sqrt(Math.PI), within(0.012));
                });
        assertThat(evaluation.bundles())
                .filteredOn(score -> score.target() == Evaluation.Target.DRAWDOWN)
                .hasSize(5)
                .allSatisfy(score -> assertThat(score.coverage()).isBetween(0.8, 0.97));
        assertThat(evaluation.bundles().subList(0, 8))
                .noneMatch(score ->
                        score.method() == Evaluation.Method.GJR || score.target() == Evaluation.Target.DRAWDOWN);
        assertThat(evaluation.toString()).startsWith("relaxation: 0.").endsWith("over 100 origins");
    }

    @Test
    void aModelThatIsNotInstalledIsScoredAndSeesOnlyThePast() {
        Set<Integer> known = new ConcurrentSkipListSet<>();
        EvolutionModel spy = new EvolutionModel() {
            @Override
            public Descriptor descriptor() {
                return Descriptor.of("spy", "Notes what it is shown");
            }

            @Override
            public Evolution forecast(Series history, int window, int horizon, Arguments arguments) {
                known.add(history.size());
                return Extensions.get(EvolutionModel.class, "naive").forecast(history, window, horizon, arguments);
            }
        };
        Evaluation evaluation = Evaluator.of(
                        Generator.of(Forecast.withWindow(100).withModel(spy, Arguments.none())))
                .withoutBundles()
                .run(WALK.slice(0, 501), LogReturn.INSTANCE, Context.create());
        assertThat(known).containsExactly(200, 300, 400);
        assertThat(evaluation.own().ratioToNaive()).hasToString("1");
        assertThat(evaluation.bundles()).isEmpty();
    }

    @Test
    void senselessSettingsAreRefused() {
        Generator generator = Generator.of(Forecast.withWindow(100));
        Stream.<Runnable>of(
                        () -> EVALUATOR.withOrigins(0),
                        () -> EVALUATOR.run(WALK.slice(0, 250), LogReturn.INSTANCE, Context.create()),
                        () -> generator.withPaths(0),
                        () -> generator.withBlock(0.5),
                        () -> generator.withVolatility(-1),
                        () -> generator.withTrend(Double.NaN),
                        () -> Fan.of(
                                        generator.withPaths(2).generate(WALK, LogReturn.INSTANCE, Context.create()),
                                        Context.create())
                                .at(101))
                .forEach(call -> assertThatThrownBy(call::run).isInstanceOf(NonstatException.class));
    }
}
