package org.nonstat.functionals.internal.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.nonstat.api.Bars;
import org.nonstat.api.Dataset;
import org.nonstat.api.Result;
import org.nonstat.api.Series;
import org.nonstat.api.Values;
import org.nonstat.testkit.Jobs;
import org.nonstat.testkit.Markets;

/** Series that are not fit to trade as they come. */
class PriceInputTest {
    private static final Bars BARS = Markets.daily(600, 1);
    private static final Series CLOSE = BARS.close();

    private static Series changed(IntToDoubleFunction value) {
        return CLOSE.with(Values.computed(CLOSE.size(), value), CLOSE.timeline());
    }

    private static Values unsplit(Values prices) {
        return Values.computed(prices.size(), t -> prices.get(t) * (t < 400 ? 4 : 1));
    }

    private static Result backtest(Dataset data, String... options) {
        return BacktestTellingTest.run("backtest", List.of(data), options);
    }

    private static double total(Result result) {
        return (double) result.summary().get("totalReturn");
    }

    @Test
    void aStrategyDrawsReturnsWhateverTheColumnIsCalled() {
        Dataset table = Jobs.dataset(Dataset.Kind.TABLE, CLOSE.withRole(Series.Role.MEASUREMENT));
        Object right = Commands.run("test", Commands.quotes(CLOSE), "long zscore(20) < -1")
                .summary()
                .get("mean");
        assertThat(Commands.run("test", table, "long zscore(20) < -1").summary())
                .containsEntry("mean", right);
        Result levels = Commands.run("test", table, "long zscore(20) < -1", "transform none");
        assertThat(levels.summary()).containsEntry("mean", right);
        assertThat(levels.parameters()).containsEntry("transform", "log-return");
        assertThat(levels.warnings()).anyMatch(warning -> warning.contains("not with --transform none"));
    }

    @Test
    void aSplitIsAdjustedByTheAdjustedCloseOrOnRequest() {
        Bars raw = Bars.of(CLOSE.with(unsplit(CLOSE.values()), CLOSE.timeline()))
                .withRange(unsplit(BARS.open()), unsplit(BARS.high()), unsplit(BARS.low()))
                .withVolume(BARS.volume().orElseThrow());
        Dataset alone = Markets.quotes("x", raw);
        Dataset both = alone.toBuilder()
                .series(Stream.concat(alone.series().stream(), Stream.of(CLOSE.withName("Adj Close")))
                        .toList())
                .build();
        String[] options = {"long close > sma(9)", "stop-loss atr(9)"};
        double right = total(backtest(Markets.quotes("x", BARS), options));

        assertThat(total(backtest(both, options))).isCloseTo(right, within(1e-9));
        assertThat(backtest(both).warnings())
                .singleElement()
                .asString()
                .contains("(row 400)", "4 for 1", "so Adj Close is traded");
        assertThat(backtest(both, "column close").warnings())
                .singleElement()
                .asString()
                .contains("Leave out --column");
        assertThat(backtest(alone).warnings()).singleElement().asString().contains("4 for 1", "--adjust-splits");
        assertThat(total(backtest(alone, options[0], options[1], "adjust-splits true")))
                .isCloseTo(right, within(1e-9));
    }

    @Test
    void anAdjustedCloseThatIsPartlyMissingLosesNoBars() {
        Series adjusted = changed(t -> t < 50 || t >= 500 ? Double.NaN : CLOSE.get(t) / 2);
        Series close = CLOSE.with(unsplit(CLOSE.values()), CLOSE.timeline());
        Result result = backtest(Commands.quotes(close).toBuilder()
                .series(List.of(close, adjusted.withName("Adj Close")))
                .build());
        assertThat(total(result)).isCloseTo(CLOSE.last() / CLOSE.get(1) - 1, within(1e-12));
        assertThat(result.warnings()).anyMatch(warning -> warning.startsWith("Adj Close is missing in 150 rows"));
    }

    @Test
    void missingVolumesAreToldOnlyToARuleThatReadsThem() {
        Dataset late = Markets.quotes("x", BARS.withVolume(Values.computed(600, t -> t < 200 ? Double.NaN : 5)));
        assertThat(backtest(late, "long volume > 0", "fee 0.001").warnings())
                .anyMatch(warning -> warning.startsWith("200 of the 600 bars have no volume"));
        assertThat(backtest(late, "long high > 0", "fee 0.001").warnings())
                .noneMatch(warning -> warning.contains("volume"));
    }

    @Test
    void faultyRangesAreCounted() {
        Dataset clean = Markets.quotes("x", BARS);
        BiFunction<Values, Values, Dataset> with = (high, low) -> clean.toBuilder()
                .series(List.of(
                        CLOSE,
                        clean.series("open"),
                        clean.series("high").with(high, CLOSE.timeline()),
                        clean.series("low").with(low, CLOSE.timeline())))
                .build();
        Result zeros = backtest(with.apply(
                BARS.high(),
                Values.computed(600, t -> t % 3 == 0 ? 0 : BARS.low().get(t))));
        assertThat(zeros.warnings()).singleElement().asString().startsWith("In 200 of the 600 bars");
        assertThat(zeros.severity(zeros.warnings().get(0))).isEqualTo(Result.Severity.SERIOUS);
        assertThat(backtest(with.apply(BARS.low(), BARS.high())).warnings())
                .singleElement()
                .asString()
                .contains("only the closes are used");
    }

    @Test
    void rowsThatAnExportRepeatsAreLeftOutAndAHoleIsNoSplit() {
        Result twice = backtest(Markets.quotes("x", BARS.followedBy(BARS.slice(100, 300))));
        assertThat(twice.summary())
                .isEqualTo(backtest(Markets.quotes("x", BARS)).summary());
        assertThat(twice.warnings()).singleElement().asString().contains("does not trade the 200 rows");
        Series holed = changed(t ->
                t < 200 ? 2 * CLOSE.get(t) * CLOSE.get(400) / CLOSE.get(199) : t < 400 ? Double.NaN : CLOSE.get(t));
        assertThat(backtest(Commands.quotes(holed)).warnings())
                .anyMatch(text -> text.contains("no prices from 2015-10-09"))
                .noneMatch(text -> text.contains("split"));
    }

    @Test
    void aBundleOfLevelsIsWarnedOf() {
        Dataset levels = Commands.saved(new double[] {5, 9, 4, 8}).toBuilder()
                .guess("made with transform", "none")
                .build();
        assertThat(Commands.run("test", levels).warnings())
                .singleElement()
                .asString()
                .contains("--transform log-return");
    }

    @Test
    void aCrashIsNoSplit() {
        assertThat(backtest(Commands.quotes(changed(t -> CLOSE.get(t) * (t < 400 ? 1 : 0.59))))
                        .warnings())
                .isEmpty();
    }

    @Test
    void zerosAreLeftOutWithAnyTransform() {
        Dataset holed = Commands.quotes(changed(t -> t % 200 == 100 ? 0 : CLOSE.get(t)));
        for (String transform : List.of("log-return", "diff")) {
            Result result = Commands.run("test", holed, "transform " + transform, "horizon 20");
            assertThat((double) result.summary().get("wholeHistory"))
                    .isCloseTo(CLOSE.last() / CLOSE.get(1) - 1, within(1e-12));
            assertThat(result.warnings()).anyMatch(warning -> warning.contains("is 0 in 3 rows"));
        }
    }

    @Test
    void theAdviceOnANegativePriceCanBeFollowed() {
        Dataset oil = Commands.quotes(changed(t -> t == 450 ? -37 : CLOSE.get(t)));
        assertThatThrownBy(() -> Commands.run("test", oil, "functional ma-cross"))
                .hasMessageContaining("--from 0 --to 450");
        assertThat(Commands.run("test", oil, "functional ma-cross", "from 0", "to 450")
                        .summary())
                .containsKey("wholeHistory");
        assertThatThrownBy(() -> backtest(Commands.quotes(changed(t -> t % 2 - 0.5))))
                .hasMessageContaining("a column of prices");
        assertThatThrownBy(() -> backtest(Commands.quotes(changed(t -> 0)))).hasMessageContaining("too few to trade");
    }
}
