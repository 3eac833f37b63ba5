package org.nonstat.functionals;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.nonstat.api.Arguments;
import org.nonstat.api.Context;
import org.nonstat.api.Descriptor;
import org.nonstat.api.Parameter;
import org.nonstat.api.Series;
import org.nonstat.api.Words;

class SetupTest {
    private static final Series PRICES = Series.of("x", 100, 100, 97, 95, 104, 108, 110);

    /** Each changes the result of buying and holding {@link #PRICES}; the capital does so beside a fixed fee. */
    private static double effective(TradingTerm term) {
        return term == TradingTerm.CAPITAL ? 500 : 0.02;
    }

    private static Strategy holder(Parameter<?>... parameters) {
        return Fixtures.strategy(arguments -> price -> Strategy.Side.LONG, parameters);
    }

    private static Setup withFixedFee(Strategy strategy, TradingTerm term) {
        Setup setup = Setup.of(strategy);
        return term == TradingTerm.CAPITAL ? setup.with(TradingTerm.FIXED_FEE, 10) : setup;
    }

    @ParameterizedTest
    @EnumSource(TradingTerm.class)
    void aDeclaredNameIsTheStrategysOwnAndTheTermStillApplies(TradingTerm term) {
        Parameter<Double> own = Parameter.number(Words.id(term), "", 0, 1e6);
        Strategy declaring = Fixtures.strategy(
                arguments -> price -> arguments.get(own) == 5000 ? Strategy.Side.LONG : Strategy.Side.SHORT, own);
        Setup plain = withFixedFee(holder(), term);
        Setup named = withFixedFee(declaring, term).with(own, 5000.0);

        assertThat(named.evaluate(PRICES)).isEqualTo(plain.evaluate(PRICES));
        assertThat(named.with(term, effective(term)).evaluate(PRICES))
                .isEqualTo(plain.with(term, effective(term)).evaluate(PRICES))
                .isEqualTo(
                        Backtest.of(named.with(term, effective(term)), PRICES).netReturn())
                .isNotEqualTo(plain.evaluate(PRICES));
        assertThat(named.buyAndHold().evaluate(PRICES)).isEqualTo(plain.evaluate(PRICES));

        Arguments text = Arguments.none().with(own.name(), "5000");
        assertThat(new double[] {
                    Backtest.of(declaring, text, PRICES).netReturn(),
                    declaring.evaluate(PRICES, text),
                    declaring.curve(PRICES, text).orElseThrow().get(6) - 1,
                    Outcome.of(declaring, text, Fixtures.bundle(PRICES.toArray()), Context.create())
                            .mean()
                })
                .containsOnly(new double[] {0.1}, within(1e-12));
    }

    /** 990 of 1,000 buy at 101.5; they are sold at 108.4, and 10 more go in fees. */
    @Test
    void typedCostsAreChargedBothWays() {
        Costs costs =
                Costs.none().withCapital(1000).withFixedFee(10).withSpread(1).withSlippage(0.01);
        assertThat(Backtest.of(holder(), costs, Series.of("x", 100, 100, 110)).netReturn())
                .isCloseTo(0.99 * 108.4 / 101.5 - 1.01, within(1e-12));
        Setup setup = Setup.of(holder()).withCosts(Costs.none().withFee(0.01));
        assertThat(Outcome.of(setup, Fixtures.bundle(new double[] {7, 7, 7}), Context.create())
                        .mean())
                .isCloseTo(0.99 / 1.01 - 1, within(1e-12));
    }

    /** The stop is seen at 97 and fills at 95; the target is seen at 104 and fills at 108. */
    @Test
    void moneyManagementSizesAndClosesAPosition() {
        MoneyManagement half = MoneyManagement.none().withSize(0.5);
        Setup stopped = Setup.of(holder()).withMoneyManagement(half.withStopLoss(0.02));
        assertThat(Backtest.of(stopped, PRICES)).hasToString("net return -2.5% in 1 trade, deepest drawdown 2.5%");
        assertThat(Backtest.of(stopped, PRICES).trades().get(0)).hasToString("long from step 1 to 3: -2.5%");
        assertThat(stopped.withMoneyManagement(half.withTakeProfit(0.03)).evaluate(PRICES))
                .isCloseTo(0.04, within(1e-12));
        assertThat(stopped.buyAndHold().evaluate(PRICES)).isCloseTo(0.1, within(1e-12));
    }

    @Test
    void whatWasSetIsReadBackWithItsType() {
        Costs costs = Costs.none().withFee(0.001);
        MoneyManagement management = MoneyManagement.none().withStopLoss(0.02).withTakeProfit(0.05);
        Setup usual = Setup.of(Fixtures.lateBuyer());
        Setup setup = usual.with(Fixtures.ENTER, 3).withCosts(costs).withMoneyManagement(management);
        assertThat(usual.get(Fixtures.ENTER)).isZero();
        assertThat(setup.get(Fixtures.ENTER)).isEqualTo(3);
        assertThat(setup.number(setup.functional().descriptor().parameters().get(0)))
                .isEqualTo(3);
        assertThat(setup.costs()).isEqualTo(costs).hasSameHashCodeAs(costs).isNotEqualTo(Costs.none());
        assertThat(setup.moneyManagement()).isEqualTo(management).hasSameHashCodeAs(management);
        assertThat(setup.toString()).contains("mine, enter=3, fee 0.1%", "stop loss 2%, take profit 5%");
    }

    @Test
    void aChoiceIsSetByItsConstant() {
        Parameter<Strategy.Side> side = Parameter.choice("side", "", Strategy.Side.class);
        Setup setup = Setup.of(Fixtures.strategy(arguments -> price -> arguments.get(side), side));
        assertThat(setup.with(side, Strategy.Side.SHORT).evaluate(PRICES)).isCloseTo(-0.1, within(1e-12));
        assertThatThrownBy(() -> setup.get(side)).hasMessageContaining("'side' has no value");
        assertThatThrownBy(() -> setup.with(side, Strategy.Side.LONG).number(side))
                .hasMessageContaining("no number");
    }

    @Test
    void aNameInARuleIsAParameter() {
        RuleStrategy rule = RuleStrategy.of("close > Stop_Loss", "", "");
        // 104 is the first price above 100, so it buys at 108.
        assertThat(Setup.of(rule).with(rule.parameter("stop_loss"), 100.0).evaluate(PRICES))
                .isCloseTo(110 / 108.0 - 1, within(1e-12));
    }

    /** A strategy with a value of its own, which it works out by handing its arguments on to another. */
    private static final class Doubled implements Strategy {
        private static final Parameter<Double> TIMES = Parameter.number("times", "", 0, 10);
        private static final Parameter<Double> SIZE = Parameter.number("size", "", 0, 100);

        @Override
        public Descriptor descriptor() {
            return Descriptor.of("doubled", "").with(TIMES, SIZE);
        }

        @Override
        public Trader start(Arguments arguments) {
            return price -> Side.LONG;
        }

        @Override
        public double evaluate(Series path, Arguments arguments) {
            return arguments.get(TIMES) * Backtest.of(holder(), arguments, path).netReturn();
        }
    }

    @Test
    void aStrategyThatOverridesEvaluateGetsTheTermsAndMayHandItsArgumentsOn() {
        Setup setup = Setup.of(new Doubled()).with(Doubled.TIMES, 2.0).with(Doubled.SIZE, 50.0);
        assertThat(setup.evaluate(PRICES)).isCloseTo(0.2, within(1e-12));
        assertThat(setup.with(TradingTerm.SIZE, 0.5).evaluate(PRICES)).isCloseTo(0.1, within(1e-12));
        assertThat(setup.with(TradingTerm.FEE, 0.01).evaluate(PRICES))
                .isCloseTo(2 * (1.1 * 0.99 / 1.01 - 1), within(1e-12));
    }
}
