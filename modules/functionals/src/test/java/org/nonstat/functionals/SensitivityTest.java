package org.nonstat.functionals;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.nonstat.api.Context;

class SensitivityTest {
    private static final Context CONTEXT = Context.create();
    private static final Setup LAST = Setup.of(Fixtures.measure((path, arguments) -> path.last()));

    /** Running sums whose steps are 1, 3 and 3, 5: the mean step is 3. */
    private static final PathSource SUMS =
            PathSource.of(Fixtures.bundle(new double[] {0, 1, 4}, new double[] {0, 3, 8}));

    private static double[] means(StressCurve curve) {
        return curve.estimates().stream().mapToDouble(Estimate::mean).toArray();
    }

    @Test
    void theMarketFactorsFollowTheirFormulas() {
        Sensitivity found = StressTest.withDefaults()
                .with(Factor.VOLATILITY, 2)
                .with(Factor.TREND, 1, -4, 0)
                .with(Factor.DRIFT, 0, 2)
                .run(LAST, SUMS, CONTEXT);
        assertThat(found.unstressed().mean()).isEqualTo(6);
        // The ends 4 and 8 become 2 and 10.
        assertThat(found.curve(Factor.VOLATILITY).estimates().get(0).deviation())
                .isCloseTo(Math.sqrt(32), within(1e-12));
        assertThat(found.curve(Factor.TREND).values().toArray()).containsExactly(-4, 0, 1);
        assertThat(means(found.curve(Factor.TREND))).containsExactly(-2, 6, 8);
        assertThat(found.curve(Factor.TREND).breakEven()).hasValue(-3);
        assertThat(means(found.curve(Factor.DRIFT))).containsExactly(0, 12);
        assertThat(found.toString()).contains("unstressed mean 6 ± 2 on 2 paths", "trend -4 to 1: mean -2 to 8");
    }

    /** The steps 0 and 1 get none and all of the drift of 3. */
    @Test
    void aModulationWeighsTheDriftAtEachStep() {
        StressTest test = StressTest.withDefaults().with(Factor.DRIFT, 1).withModulation("step");
        assertThat(means(test.run(LAST, SUMS, CONTEXT).curves().get(0))).containsExactly(3);
        assertThat(test).hasToString("stress test of [drift]");
    }

    /** A gain of 10% is eaten by a fee f with (1 − f)/(1 + f) = 1/1.1. */
    @Test
    void theBreakEvenFeeIsThatOfTheClosedForm() {
        Factor fee = Factor.of(TradingTerm.FEE);
        Sensitivity found = StressTest.withDefaults()
                .with(fee, 0.04, 0.05)
                .with(Factor.of(Fixtures.ENTER), 0, 1)
                .run(
                        Setup.of(Fixtures.lateBuyer()),
                        PathSource.of(Fixtures.bundle(new double[] {100, 100, 104, 110})),
                        CONTEXT);
        assertThat(found.curve(fee).breakEven().orElseThrow()).isCloseTo(0.1 / 2.1, within(1e-4));
        assertThat(means(found.curve(Factor.of(Fixtures.ENTER))))
                .containsExactly(new double[] {0.1, 110 / 104.0 - 1}, within(1e-12));
    }

    /** A square of a step's distance from the mean goes as the variance. */
    @Test
    void theElasticityOfAVarianceIsOne() {
        Setup square = Setup.of(Fixtures.measure((path, arguments) -> Math.pow(path.get(1) - 3, 2)));
        assertThat(StressTest.withDefaults().run(square, SUMS, CONTEXT).elasticity())
                .isCloseTo(1, within(0.002));
        Setup negative = Setup.of(Fixtures.measure((path, arguments) -> -1));
        assertThat(StressTest.withDefaults().run(negative, SUMS, CONTEXT).elasticity())
                .isNaN();
    }

    /** The steps ±2×10⁻⁹ have a deviation of √2 times that, and half of it rounds to 10⁻⁹. */
    @Test
    void theUsualTrendsFollowTheScaleOfTheSteps() {
        PathSource tiny = PathSource.of(Fixtures.bundle(new double[] {0, 2e-9}, new double[] {0, -2e-9}));
        assertThat(StressTest.withDefaults()
                        .run(LAST, tiny, CONTEXT)
                        .curve(Factor.TREND)
                        .values()
                        .get(8))
                .isCloseTo(4e-9, within(1e-20));
    }

    @Test
    void theUsualFeeIsTheTradingOneEvenIfTheStrategyHasOneOfItsOwn() {
        RuleStrategy rule = RuleStrategy.of("close > fee", "", "");
        Setup setup = Setup.of(rule).with(rule.parameter("fee"), 3.0).with(TradingTerm.FEE, 0.01);
        Sensitivity found = StressTest.withDefaults().run(setup, Fixtures.walk(600, 0, 1), CONTEXT);
        StressCurve fees = found.curve(Factor.of(TradingTerm.FEE));
        assertThat(fees.values().get(6)).isEqualTo(0.04);
        assertThat((1 + means(fees)[6]) / (1 + means(fees)[0])).isCloseTo(0.96 / 1.04, within(1e-12));
    }
}
