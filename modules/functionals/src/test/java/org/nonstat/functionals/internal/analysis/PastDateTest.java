package org.nonstat.functionals.internal.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nonstat.api.Bars;
import org.nonstat.api.Clock;
import org.nonstat.api.Dataset;
import org.nonstat.api.Quantity;
import org.nonstat.api.Result;
import org.nonstat.api.Series;
import org.nonstat.api.Timeline;
import org.nonstat.api.Values;
import org.nonstat.testkit.Markets;

/** A strategy on what was known at {@code --to}, beside what really followed. */
class PastDateTest {
    private static final Bars BARS = Markets.daily(600, 1);
    private static final Series CLOSE = BARS.close();

    /** Buy-and-hold over 100 bars from row 400; it buys at the first close. */
    private static final double HELD = CLOSE.get(499) / CLOSE.get(400) - 1;

    private static Result followed(Dataset data, int to, String... options) {
        return Commands.run(
                "test",
                data,
                Stream.concat(Stream.of("to " + to, "horizon 100"), Stream.of(options))
                        .toArray(String[]::new));
    }

    private static double continuation(Result result) {
        return (double) result.summary().get("continuation");
    }

    private static Dataset changed(IntToDoubleFunction value) {
        return Commands.quotes(CLOSE.with(Values.computed(CLOSE.size(), value), CLOSE.timeline()));
    }

    private static String date(int row) {
        return LocalDate.ofEpochDay(CLOSE.timeline().time(row) / Clock.DAY).toString();
    }

    @Test
    void whatFollowedIsDatedAndStandsBesideBuyAndHold() {
        Result result = followed(Commands.quotes(CLOSE), 400, "long close > 0", "size 0.5");
        assertThat(result.keyFigures())
                .anyMatch(figure -> figure.variable().title().equals("On what really followed"));
        assertThat(result.sections().get(1).sentences())
                .singleElement()
                .asString()
                .contains(date(400) + " to " + date(499), "buy-and-hold " + Quantity.RETURN.spell(HELD));
        assertThat(result.findings()).noneMatch(sentence -> sentence.contains("whole real history"));
    }

    @Test
    void theAdviceOnTooFewLaterBarsCanBeFollowed() {
        Dataset data = Commands.quotes(CLOSE);
        assertThat(followed(data, 560).findings()).anyMatch(sentence -> sentence.endsWith("--horizon 40."));
        assertThat(continuation(Commands.run("test", data, "to 560", "horizon 40")))
                .isCloseTo(CLOSE.last() / CLOSE.get(560) - 1, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({"400, 0.25, 300, 399", "400, 0, 400, 599", "597, 0, 597, 599"})
    void heldBackDataAreDated(int to, double holdout, int first, int last) {
        Result result = Commands.run(
                "optimize",
                Commands.quotes(CLOSE),
                "long close > sma(n)",
                "set n=5,9",
                "to " + to,
                "holdout " + holdout);
        assertThat(result.keyFigures())
                .anyMatch(figure ->
                        (last - first + 1 + " bars, " + date(first) + " to " + date(last)).equals(figure.value()));
        assertThat(result.warnings().stream().anyMatch(warning -> warning.contains("too few to judge")))
                .isEqualTo(first == 597);
    }

    @ParameterizedTest
    @ValueSource(ints = {350, 400})
    void aSplitAfterTheHistoryIsNoLoss(int to) {
        Series close = CLOSE.with(Values.computed(600, t -> CLOSE.get(t) * (t < 400 ? 4 : 1)), CLOSE.timeline());
        Dataset alone = Commands.quotes(close);
        Dataset both = alone.toBuilder()
                .series(List.of(close, CLOSE.withName("Adj Close")))
                .build();
        double held = CLOSE.get(to + 99) / CLOSE.get(to);

        Result proven = followed(both, to);
        assertThat(continuation(proven)).isCloseTo(held - 1, within(1e-12));
        assertThat(proven.warnings()).singleElement().asString().contains("splits 4 for 1", "scaled back");
        Result told = followed(alone, to);
        assertThat(told.warnings()).singleElement().asString().contains("4 for 1", "--adjust-splits");
        assertThat(continuation(told)).isCloseTo(close.get(to + 99) / close.get(to) - 1, within(1e-12));
        assertThat(continuation(followed(alone, to, "adjust-splits true"))).isCloseTo(held - 1, within(1e-12));
        assertThat(proven.summary().get("mean"))
                .as("the futures know nothing of the split")
                .isEqualTo(followed(Commands.quotes(close.slice(0, to)), to)
                        .summary()
                        .get("mean"));
    }

    @ParameterizedTest
    @CsvSource({"volume, true", "volume, false", "open high low, true", "open high low, false"})
    void whatFollowedIsTradedThoughItsColumnsDifferFromThoseOfTheHistory(String columns, boolean inHistory) {
        Dataset clean = Markets.quotes("x", BARS);
        Dataset partial = clean.toBuilder()
                .series(clean.series().stream()
                        .map(one -> columns.contains(one.name())
                                ? one.with(
                                        Values.computed(600, t -> (t < 400) == inHistory ? one.get(t) : Double.NaN),
                                        one.timeline())
                                : one)
                        .toList())
                .build();
        assertThat(continuation(followed(partial, 400))).isCloseTo(HELD, within(1e-12));
    }

    @Test
    void repeatedRowsDoNotUseUpTheHorizon() {
        int[] rows = IntStream.range(0, 600)
                .flatMap(t -> t >= 420 && t < 440 ? IntStream.of(t, t) : IntStream.of(t))
                .toArray();
        Series twice = CLOSE.with(
                Values.computed(rows.length, t -> CLOSE.get(rows[t])),
                Timeline.stamped(
                        Clock.DATE,
                        IntStream.of(rows).mapToLong(CLOSE.timeline()::time).toArray()));
        Result result = followed(Commands.quotes(twice), 400);
        assertThat(continuation(result)).isCloseTo(HELD, within(1e-12));
        assertThat(result.warnings()).singleElement().asString().contains("does not trade the 20 rows");
    }

    @Test
    void faultsOfTheLaterPricesAreTold() {
        assertThat(followed(changed(t -> t == 550 ? -3 : CLOSE.get(t)), 400).warnings())
                .singleElement()
                .asString()
                .contains("is -3 at " + date(550), "ends there");
        assertThat(followed(changed(t -> t >= 410 && t < 470 ? 0 : CLOSE.get(t)), 400)
                        .warnings())
                .anyMatch(warning -> warning.contains("no prices from " + date(409) + " to " + date(470)))
                .anyMatch(warning -> warning.contains("the 60 rows with a close of 0"));
    }

    @Test
    void missingLaterRangesAreToldOnlyWhereTheyAreTraded() {
        Dataset clean = Markets.quotes("x", BARS);
        Dataset partial = clean.toBuilder()
                .series(clean.series().stream()
                        .map(one -> one.name().equals("high")
                                ? one.with(Values.computed(600, t -> t < 450 ? one.get(t) : Double.NaN), one.timeline())
                                : one)
                        .toList())
                .build();
        assertThat(followed(partial, 400, "fill next-open").warnings())
                .anyMatch(warning -> warning.startsWith("In 150 of the 600 bars"));
        assertThat(BacktestTellingTest.run("backtest", List.of(partial), "to 400")
                        .warnings())
                .isEmpty();
    }
}
