package org.nonstat.functionals.internal.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.nonstat.functionals.internal.analysis.Commands.column;
import static org.nonstat.functionals.internal.analysis.Commands.quotes;
import static org.nonstat.functionals.internal.analysis.Commands.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nonstat.api.Analysis;
import org.nonstat.api.Arguments;
import org.nonstat.api.Context;
import org.nonstat.api.Dataset;
import org.nonstat.api.Descriptor;
import org.nonstat.api.Input;
import org.nonstat.api.Intake;
import org.nonstat.api.Job;
import org.nonstat.api.Quantity;
import org.nonstat.api.Result;
import org.nonstat.api.Series;
import org.nonstat.api.Table;
import org.nonstat.functionals.Costs;
import org.nonstat.functionals.Fixtures;
import org.nonstat.functionals.Grid;
import org.nonstat.functionals.Optimizer;
import org.nonstat.functionals.Optimum;
import org.nonstat.functionals.RuleStrategy;
import org.nonstat.functionals.Setup;
import org.nonstat.functionals.TradingTerm;
import org.nonstat.testkit.Synthetic;
import org.nonstat.trajectories.Generator;
import org.nonstat.trajectories.internal.analysis.GeneratorOptions;

/** What the reader of each command is told. */
class TellingTest {
    /** Bought at step 1 they return +10%, −10%, +20% and +40%; bought at step 2, +120%, +80%, +140% and +180%. */
    private static final Dataset DIPS = Commands.saved(
            new double[] {100, 100, 50, 110},
            new double[] {100, 100, 50, 90},
            new double[] {100, 100, 50, 120},
            new double[] {100, 100, 50, 140});

    private static String said(Result result) {
        return String.join(" ", result.findings());
    }

    @Test
    void aTestSetsTheStrategyBesideBuyAndHold() {
        Result result = run("test", DIPS, "long step >= 1");
        assertThat(result.headline())
                .isEqualTo("The rule returns +130% on average over 4 simulated futures, and loses on 0% of them;"
                        + " buy-and-hold returns +15.0%.");
        assertThat(result.tone()).isEqualTo(Result.Tone.NEUTRAL);
        assertThat(result.keyFigures().get(1)).hasToString("Paths that lose: 0% (buy-and-hold: 25%)");
        assertThat(said(result)).contains("Over the next 3 steps", "proves no edge", "Orders fill at the next close");
        assertThat(result.warnings()).singleElement().asString().startsWith("No costs");
    }

    @Test
    void aLossOrNoTradeIsSaidSo() {
        Result loss = run("test", DIPS, "short step >= 1", "spread 1e-9");
        assertThat(loss.headline()).contains("returns -130%", "loses on 100%");
        assertThat(loss.tone()).isEqualTo(Result.Tone.CAUTION);
        Result idle = run("test", DIPS, "functional ma-cross");
        assertThat(idle.headline()).startsWith("Moving-average cross never trades");
        assertThat(idle.severity(idle.warnings().get(0))).isEqualTo(Result.Severity.SERIOUS);
    }

    @Test
    void aMeasureIsToldInItsOwnQuantity() {
        Result result = run("test", DIPS, "functional drawdown");
        assertThat(result.headline()).startsWith("Deepest drawdown averages 50% over 4");
        assertThat(result.summary()).doesNotContainKeys("buyAndHoldMean", "trades");
        assertThat(run("test", DIPS, "functional drawdown", "set absolute=true").headline())
                .contains("averages 50 over");
    }

    @Test
    void theRealHistoryAndWhatFollowedStandBesideTheFutures() {
        Series prices = Commands.PRICES;
        Result result = run("test", "to 1500");
        assertThat((double) result.summary().get("wholeHistory"))
                .isCloseTo(prices.get(1499) / prices.get(1) - 1, within(1e-12));
        assertThat((double) result.summary().get("history"))
                .isCloseTo(prices.get(1499) / prices.get(1300) - 1, within(1e-12));
        double followed = prices.get(1699) / prices.get(1500) - 1;
        assertThat(said(result)).contains("On what really followed it returns " + Quantity.RETURN.spell(followed));
        assertThat(result.headline()).doesNotContain("; buy-and-hold");
    }

    @Test
    void aReportGetsTheFiguresOfTheCommandFromItsOwnBundle() {
        Arguments options = Commands.options("functional breakout", "window 200", "paths 60", "to 1500");
        Analysis report = new Analysis() {
            @Override
            public Descriptor descriptor() {
                return Descriptor.of("outer", "").with(StrategyOptions.parameters());
            }

            @Override
            public Intake intake() {
                return Intake.ONE_SERIES.ofIncrements();
            }

            @Override
            public Result run(Input input, Arguments arguments, Context context) {
                Result.Builder result = Result.builder();
                Setup setup = StrategyOptions.read(input, arguments, result);
                PriceInput prices = PriceInput.read(input, arguments, result);
                int least = PathOptions.leastHorizon(setup, Grid.empty(), prices.bars(), arguments, context);
                Generator generator = GeneratorOptions.read(prices.selection(), arguments, least, result, context);
                PathOptions.Trial ready = PathOptions.of(setup, prices, generator, arguments, result);
                StrategyTrial trial = new StrategyTrial(ready, ready.source().bundle(context), context);
                trial.addTo(result);
                return result.section(trial.section()).build();
            }
        };
        Result inner = run("test", "functional breakout", "to 1500");
        Result outer = Job.of(report, quotes(Commands.PRICES), options).run(Context.create());
        assertThat(outer.summary()).isEqualTo(inner.summary());
        assertThat(outer.parameters()).isEqualTo(inner.parameters());
        assertThat(outer.sections().get(0).toString())
                .contains("How does the strategy fare?", "On the history before --to", "On what really followed");
    }

    @Test
    void aWinnerOnABundleIsNotSaidToHaveAnEdge() {
        Result result = run("optimize", DIPS, "long step >= n", "set n=0,1");
        assertThat(result.summary()).containsEntry("best", "n=1").containsEntry("verdict", "luck");
        assertThat(result.headline()).contains("(n=1)", "only real prices could show");
        assertThat(result.tone()).isEqualTo(Result.Tone.CAUTION);
        assertThat(column(result.table("candidates"), "freshMean")).containsExactly("+160%", "+30.0%");
    }

    @Test
    void aGainFromDriftAloneIsNotCalledSkill() {
        double[] returns = Arrays.stream(Synthetic.normal(1999, 1))
                .map(z -> 0.001 + 0.002 * z)
                .toArray();
        Dataset rising =
                quotes(Series.of("close", Synthetic.prices(100, returns)).withRole(Series.Role.PRICE));
        Result result = run("optimize", rising, "long sin(step / k) > -0.9", "set k=5:25:5");
        assertThat(result.headline()).contains("buy-and-hold", "cannot be told from luck");
        assertThat(result.summary()).containsEntry("verdict", "luck").containsEntry("finding", "no-skill");
        assertThat((double) result.summary().get("heldBackChance")).isLessThan(0.001);
        assertThat(said(run("optimize", rising, "long sin(step / k) > -0.9", "set k=5:25:5", "holdout 0")))
                .contains("on the history that chose it", "No real data was held back");
    }

    @Test
    void skillInTimingIsCalledAnEdge() {
        Result result = run("optimize", quotes(Fixtures.walk(3000, 0.6, 1)), "long close > close[n]", "set n=1,2,3");
        assertThat(result.summary()).containsEntry("verdict", "edge");
        assertThat(result.headline()).contains("it has an edge");
    }

    @Test
    void aSettingThatDoesNotTradeCannotWin() {
        Result result = run("optimize", "long zscore(20) > k", "set k=0,1,9", "fee 0.01");
        assertThat(result.summary()).containsEntry("best", "k=1");
        assertThat(column(result.table("grid"), "plateau")).endsWith("too few trades");
        assertThat(said(result)).contains("1 setting traded too seldom");

        Result idle = run("optimize", "long zscore(20) > k", "set k=8,9");
        assertThat(idle.summary()).containsEntry("best", null).containsEntry("verdict", "luck");
        assertThat(idle.headline()).contains("there is no winner");
    }

    @Test
    void theDefaultHorizonLetsASlowStrategyTrade() {
        Result result = run("test", "functional ma-cross", "set fast=100;slow=400");
        assertThat((int) result.parameters().get("horizon")).isGreaterThanOrEqualTo(400);
        assertThat((double) result.summary().get("trades")).isGreaterThan(1);
        assertThat(run("test", "functional ma-cross", "set fast=100;slow=400", "horizon 50")
                        .parameters())
                .containsEntry("horizon", 50);
    }

    @Test
    void theCommandAndTheLibraryChooseAlike() {
        Result command = Job.of(
                        new OptimizeAnalysis(),
                        quotes(Commands.PRICES),
                        Commands.options("long close > sma(n)", "set n=5,10;stop_loss=0.001,0.01", "fee 0.0005"))
                .run(Context.create());
        RuleStrategy rule = RuleStrategy.of("close > sma(n)", "", "");
        Optimum best = Optimizer.over(
                        Grid.empty().with(rule.parameter("n"), 5.0, 10.0).with(TradingTerm.STOP_LOSS, 0.001, 0.01))
                .withCosts(Costs.none().withFee(0.0005))
                .run(rule, Commands.PRICES, Context.create());
        assertThat(command.summary())
                .containsEntry("mean", best.winner().fresh().mean())
                .containsEntry("heldBackChance", best.edge().heldBackPValue())
                .containsEntry("timingChance", best.edge().pValue());
    }

    /** Each path gains 10%, which a fee of 1/21 eats. */
    @Test
    void aStressTestNamesTheBreakEvenAndWhatMattersMost() {
        Dataset gains = Commands.saved(new double[] {100, 100, 110}, new double[] {100, 100, 110});
        Result result = run("stress", gains, "set fee=0:0.1:0.001;size=1,1.1");
        assertThat(result.headline()).contains("returns +10.0% on average", "the fee moves that most");
        assertThat(said(result)).contains("It breaks even with the fee at 4.76%.", "above zero at every value");
        assertThat(column(result.table("breakEven"), "value")).containsExactly("4.76%", "none in the range");
    }

    @Test
    void aBreakEvenInNoiseIsNotOffered() {
        Dataset even = Commands.saved(new double[] {100, 100, 151}, new double[] {100, 100, 50});
        Result result = run("stress", even, "set fee=0,0.01");
        assertThat(said(result)).contains("within the simulation error of zero").doesNotContain("breaks even");
        assertThat(run("stress", DIPS, "functional ma-cross").headline()).contains("never trades");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            test     | functional ma-cross  | set fast=5
            test     | functional hit-rate  | to 1500
            test     | functional mean      | paths 1
            optimize | functional ma-cross  | set fast=2,5;shorts=true,false;stop-loss=0.0001,0.0005
            optimize | functional deviation | set of=values,increments
            stress   | functional breakout  | fee 0.0001
            stress   | functional ma-cross  | set fast=2,5;slippage=0.00001,0.0001
            stress   | functional slope     | set volatility=2
            """)
    void everythingIsDescribedAndSpeltForPeople(String command, String first, String second) {
        Result result = run(command, first, second);
        assertThat(result.headline()).hasSizeBetween(40, 180);
        assertThat(result.keyFigures()).hasSizeBetween(2, 6);
        assertThat(result.sections()).allMatch(section -> section.title().endsWith("?"));
        assertThat(result.figures())
                .allMatch(figure -> figure.variable().meaning().endsWith("."));
        assertThat(result.charts())
                .isNotEmpty()
                .allMatch(chart -> chart.caption().endsWith("."));
        List<String> texts = new ArrayList<>(result.findings());
        Stream.concat(result.figures().stream(), result.keyFigures().stream())
                .forEach(figure -> texts.add(figure.toString()));
        for (Table table : result.tables()) {
            for (int column = 0; column < table.columns().size(); column++) {
                assertThat(table.variable(column).meaning()).endsWith(".");
                texts.addAll(column(table, table.columns().get(column)));
            }
        }
        Pattern unfit = Pattern.compile("\\dE-?\\d|NaN|[a-z][A-Z]|[1-9]\\d{5}|functional");
        assertThat(texts).noneMatch(unfit.asPredicate());
    }
}
