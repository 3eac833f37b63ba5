package org.nonstat.functionals;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.nonstat.api.Arguments;
import org.nonstat.api.Context;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Parameter;
import org.nonstat.api.Series;
import org.nonstat.api.Values;
import org.nonstat.forecast.Forecast;
import org.nonstat.trajectories.Bundle;
import org.nonstat.trajectories.Generator;
import org.nonstat.transforms.Diff;

class FailureTest {
    private static final Context CONTEXT = Context.create();
    private static final Series PRICES = Series.of("x", 100, 101, 102, 103);
    private static final Bundle BUNDLE = Fixtures.bundle(
            new double[] {1, 1, 1}, new double[] {1, 1, 1}, new double[] {2, 2, 2}, new double[] {1, 1, 1});
    private static final Strategy BUYER = Fixtures.lateBuyer();
    private static final Setup MEASURE = Setup.of(Fixtures.measure((path, arguments) -> 1));
    private static final Parameter<Integer> OTHER = Parameter.integer("other", "", 0, 1_000_000);
    private static final Grid GRID = Grid.empty().with(Fixtures.ENTER, 0, 1);
    private static final StressTest STRESS = StressTest.withDefaults().with(Factor.TREND, 0);

    private record Call(String cause, ThrowingCallable code) {}

    static Stream<Call> wrongCalls() {
        Arguments misspelt = Arguments.none().with("fees", "0.001");
        Sharpe sharpe = Sharpe.of(0.1, 100, 0, 3);
        return Stream.of(
                new Call("the fee cannot be -0.1", () -> Costs.none().withFee(-0.1)),
                new Call("the fixed fee", () -> Costs.none().withFixedFee(Double.NaN)),
                new Call("the capital cannot be 0", () -> Costs.none().withCapital(0)),
                new Call("the spread", () -> Costs.none().withSpread(Double.POSITIVE_INFINITY)),
                new Call("the slippage", () -> Costs.none().withSlippage(0.6)),
                new Call("the size", () -> MoneyManagement.none().withSize(0)),
                new Call("the stop loss", () -> MoneyManagement.none().withStopLoss(-0.02)),
                new Call("the profit target", () -> MoneyManagement.none().withTakeProfit(0)),
                new Call("no parameter 'fees'", () -> Backtest.of(BUYER, misspelt, PRICES)),
                new Call("no parameter 'fees'", () -> Outcome.of(BUYER, misspelt, BUNDLE, CONTEXT)),
                new Call("no parameter 'fees'", () -> Setup.of(BUYER, misspelt)),
                new Call(
                        "fee cannot be '2'",
                        () -> Backtest.of(BUYER, Arguments.none().with("fee", "2"), PRICES)),
                new Call("no parameter 'other'", () -> Setup.of(BUYER).with(OTHER, 1)),
                new Call("no parameter 'other'", () -> Setup.of(BUYER).get(OTHER)),
                new Call("enter cannot be '-1'", () -> Setup.of(BUYER).with(Fixtures.ENTER, -1)),
                new Call(
                        "no parameter 'm'",
                        () -> RuleStrategy.of("close > n", "", "").parameter("m")),
                new Call("does not trade", () -> MEASURE.withCosts(Costs.none().withFee(0.1))),
                new Call("does not trade", () -> Backtest.of(MEASURE, PRICES)),
                new Call("no prices", () -> Backtest.of(BUYER, Arguments.none(), Series.of("x"))),
                new Call("no values", () -> MEASURE.evaluate(Series.of("x"))),
                new Call(
                        "step 1 is missing",
                        () -> Backtest.of(BUYER, Costs.none(), Series.of("x", 1, Double.NaN, 1, 1))),
                new Call("step 2 is missing", () -> Backtest.of(BUYER, Costs.none(), Series.of("x", 1, 1, Double.NaN))),
                new Call("prices above 0", () -> Backtest.of(BUYER, Costs.none(), Series.of("x", 1, -1, 1))),
                new Call("finite value", () -> Outcome.of(Values.of())),
                new Call("finite value", () -> Outcome.of(Values.of(1, Double.NaN))),
                new Call("empty", () -> Outcome.of(MEASURE, Fixtures.bundle(), CONTEXT)),
                new Call("at least one return", () -> Sharpe.of(Values.of())),
                new Call("periods", () -> Sharpe.of(0.1, 0, 0, 3)),
                new Call("kurtosis", () -> Sharpe.of(0.1, 100, 0, 0)),
                new Call("benchmark", () -> sharpe.confidenceAbove(Double.NaN)),
                new Call("trials cannot be 0", () -> sharpe.deflated(0, 1)),
                new Call("variance", () -> sharpe.deflated(5, -1)));
    }

    static Stream<Call> wrongSearches() {
        return Stream.of(
                new Call("no values", () -> Grid.empty().with(TradingTerm.FEE)),
                new Call("twice", () -> Grid.empty().with(OTHER, 1, 1)),
                new Call("already", () -> GRID.with(Fixtures.ENTER, 5)),
                new Call("no range", () -> GRID.withRange(OTHER, 5, 1, 1)),
                new Call("no range", () -> GRID.withRange(OTHER, 1, 5, 0)),
                new Call("other cannot be '1.5'", () -> GRID.withRange(OTHER, 1, 2, 0.5)),
                new Call("the fee cannot be 1", () -> GRID.with(TradingTerm.FEE, 0, 1)),
                new Call("10,000", () -> GRID.withRange(OTHER, 1, 5001, 1)),
                new Call("nothing to choose", () -> Optimizer.over(Grid.empty().with(OTHER, 1))),
                new Call("held back cannot be 1", () -> Optimizer.over(GRID).withHoldout(1)),
                new Call(
                        "no parameter 'other'",
                        () -> Optimizer.over(GRID.with(OTHER, 1)).run(BUYER, PRICES, CONTEXT)),
                new Call("too few", () -> Optimizer.over(GRID).run(BUYER, PRICES, CONTEXT)),
                new Call("too few", () -> Optimizer.over(GRID).run(BUYER, Series.of("x"), CONTEXT)),
                new Call(
                        "too few paths",
                        () -> Optimizer.over(GRID)
                                .run(Setup.of(BUYER), PathSource.of(Fixtures.bundle(PRICES.toArray())), CONTEXT)),
                new Call(
                        "too few",
                        () -> PathSource.of(Generator.of(Forecast.withWindow(9)), Series.of("x", 1), Diff.INSTANCE)),
                new Call("no history", () -> PathSource.of(BUNDLE).followedBy(PRICES)),
                new Call("needs values", () -> STRESS.with(Factor.DRIFT)),
                new Call("needs values", () -> STRESS.with(Factor.DRIFT, Double.NaN)),
                new Call("already", () -> STRESS.with(Factor.TREND, 1)),
                new Call("column 5", () -> STRESS.withModulation("sin(")),
                new Call(
                        "does not trade",
                        () -> STRESS.with(Factor.of(TradingTerm.FEE), 0.1)
                                .run(MEASURE, PathSource.of(BUNDLE), CONTEXT)),
                new Call(
                        "not varied",
                        () -> STRESS.run(MEASURE, PathSource.of(BUNDLE), CONTEXT)
                                .curve(Factor.DRIFT)));
    }

    @ParameterizedTest
    @MethodSource({"wrongCalls", "wrongSearches"})
    void aWrongArgumentIsNamedWithoutAFlag(Call call) {
        assertThatThrownBy(call.code())
                .isInstanceOf(NonstatException.class)
                .hasMessageContaining(call.cause())
                .hasMessageNotContaining("--");
    }

    private static Strategy failingAtTwo(RuntimeException failure) {
        return Fixtures.strategy(
                arguments -> price -> {
                    if (price == 2) {
                        throw failure;
                    }
                    return Strategy.Side.FLAT;
                },
                Fixtures.ENTER);
    }

    @Test
    void aCrashKeepsItsCauseAndNamesTheFunctionalAndThePath() {
        RuntimeException bug = new ArithmeticException("/ by zero");
        Setup setup = Setup.of(failingAtTwo(bug));
        Stream.<ThrowingCallable>of(
                        () -> Outcome.of(setup, BUNDLE, CONTEXT),
                        () -> Backtest.of(setup, BUNDLE.path(2)),
                        () -> setup.curve(BUNDLE.path(2)),
                        () -> STRESS.run(setup, PathSource.of(BUNDLE), CONTEXT),
                        () -> Optimizer.over(GRID).run(setup, PathSource.of(BUNDLE), CONTEXT))
                .forEach(call -> assertThatThrownBy(call)
                        .isInstanceOf(IllegalStateException.class)
                        .hasMessageContainingAll("mine", "crashed on path 3", "/ by zero")
                        .cause()
                        .isSameAs(bug));
    }

    @Test
    void aRefusalOrACancellationPassesUnchanged() {
        for (RuntimeException failure :
                List.of(NonstatException.badData("it is even", "Give odd prices"), new CancellationException())) {
            assertThatThrownBy(() -> Outcome.of(Setup.of(failingAtTwo(failure)), BUNDLE, CONTEXT))
                    .isSameAs(failure);
        }
    }
}
