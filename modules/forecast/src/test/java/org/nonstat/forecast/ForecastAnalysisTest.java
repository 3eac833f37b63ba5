package org.nonstat.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.nonstat.api.Analysis;
import org.nonstat.api.Arguments;
import org.nonstat.api.Context;
import org.nonstat.api.Dataset;
import org.nonstat.api.Extensions;
import org.nonstat.api.Job;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Parameter;
import org.nonstat.api.Result;
import org.nonstat.api.Series;
import org.nonstat.api.Table;
import org.nonstat.api.Values;
import org.nonstat.testkit.Synthetic;

class ForecastAnalysisTest {
    private static final Series NOISE =
            Series.of("x", Synthetic.normal(6000, 1)).withUnit("mV");

    private static Result run(Series series, String options) {
        return Job.of(
                        Extensions.get(Analysis.class, "forecast"),
                        Dataset.builder("a.csv", Dataset.Kind.TABLE)
                                .series(List.of(series))
                                .build(),
                        Parameter.settings("set", "").parse(options))
                .run(Context.create());
    }

    /** Nine in ten standard normal values lie within ±1.645. */
    @Test
    void theReaderIsToldTheRangeBesideTheLastWindow() {
        Result result = run(NOISE, "window=1000");
        assertThat(result.headline())
                .matches(
                        "Over the next 1,000 values, nine in ten values of x should lie in the range -1\\.[67]\\d to 1\\.[67]\\d mV\\.");
        assertThat(result.keyFigures()).allMatch(figure -> figure.note().startsWith("last window: "));
        assertThat(result.sections().get(0).sentences().get(0)).contains("about as spread out");
        assertThat(result.figures())
                .allMatch(figure -> !figure.variable().meaning().isEmpty());
        Table distribution = result.table("distribution");
        assertThat(distribution.numbers("cdf").get(distribution.numbers("x").firstFrom(1)))
                .isCloseTo(0.8413, within(0.02));
        assertThat(result.summary().get("departureStep")).isNull();
    }

    @Test
    void valuesOnAGridLeaveNoEmptyBarsBetweenThem() {
        Series tenths = Series.of(
                "x", NOISE.values().stream().map(x -> Math.rint(3 * x) / 10).toArray());
        Values bars = run(tenths, "window=3000")
                .charts()
                .get(0)
                .panels()
                .get(0)
                .layers()
                .get(0)
                .y();
        assertThat(bars.stream().filter(share -> share == 0)).isEmpty();
        assertThat(bars.stream().sum()).isCloseTo(1, within(0.01));
    }

    @Test
    void anInfiniteValueIsRefused() {
        Series series = Series.of("x", 1, 2, Double.POSITIVE_INFINITY, 3);
        assertThatThrownBy(() -> Forecast.withWindow(2).of(series)).hasMessageContaining("x has an infinite value");
    }

    @Test
    void returnsAreReadAsPercentagesAndTheWindowIsExplained() {
        Series prices = Series.of("close", Synthetic.prices(100, Synthetic.clusteredReturns(3000, 0.01, 1)))
                .withRole(Series.Role.PRICE);
        Result result = run(prices, "");
        assertThat(result.headline()).containsPattern("returns of close .* range -\\d\\.\\d+% to \\+\\d\\.\\d+%");
        assertThat(result.findings()).anyMatch(text -> text.contains("recommends"));
        assertThat(result.warnings()).isEmpty();
        Result levels = run(prices, "transform=none; model=moments");
        assertThat(levels.severity(levels.warnings().get(0))).isEqualTo(Result.Severity.SERIOUS);
        assertThat(levels.warnings().get(0)).contains("wanders");
    }

    /** A bridge to a distribution with no overlap is t/H away at step t. */
    @Test
    void theForecastLeavesTheLastWindowOnceItPassesTheUsualMove() {
        Series shifted = Series.of(
                "x",
                Values.computed(6000, t -> NOISE.get(t) + (t < 100 ? 100 : 0)).toArray());
        Result result = run(shifted, "window=100; horizon=1000; model=bridge; end-law=0:100");
        assertThat((int) result.summary().get("departureStep"))
                .isCloseTo((int) (1000 * (double) result.summary().get("level")), within(1));
        assertThat(result.table("quantiles").numbers("distanceToLast").get(100)).isCloseTo(0.5, within(0.002));
        assertThat(result.sections().get(0).sentences().get(0)).contains("more spread out");
    }

    @Test
    void aModelsOwnOptionAppliesOnlyWithThatModel() {
        assertThat(Extensions.get(Analysis.class, "forecast").descriptor().parameters().stream()
                        .filter(parameter ->
                                parameter.appliesTo(Arguments.none().with("model", "historical")))
                        .map(Parameter::name))
                .containsExactly("window", "horizon", "model", "replay-from");
    }

    @Test
    void senselessSettingsAreRefused() {
        assertThatThrownBy(() -> Forecast.withWindow(1)).hasMessageContaining("at least 2");
        assertThatThrownBy(() -> Forecast.withWindow(10).withHorizon(0)).hasMessageContaining("out of range");
        assertThatThrownBy(() -> Forecast.withWindow(9000).of(NOISE)).hasMessageContaining("longer than x");
        assertThatThrownBy(() -> Forecast.level(NOISE, 0)).isInstanceOf(NonstatException.class);
        assertThatThrownBy(() -> run(NOISE, "window=100; model=bridge; end-law=5"))
                .hasMessageContaining("holds no value");
        assertThat(Forecast.withWindow(1000).withHorizon(5))
                .hasToString("relaxation forecast of 5 steps from a window of 1,000");
    }
}
