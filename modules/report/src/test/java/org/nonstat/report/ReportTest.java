package org.nonstat.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.nonstat.api.Analysis;
import org.nonstat.api.Clock;
import org.nonstat.api.Context;
import org.nonstat.api.Dataset;
import org.nonstat.api.Extensions;
import org.nonstat.api.Figure;
import org.nonstat.api.Functional;
import org.nonstat.api.Job;
import org.nonstat.api.Parameter;
import org.nonstat.api.Quantity;
import org.nonstat.api.Result;
import org.nonstat.api.Section;
import org.nonstat.api.Series;
import org.nonstat.api.Table;
import org.nonstat.api.Timeline;
import org.nonstat.api.Values;
import org.nonstat.testkit.Synthetic;

class ReportTest {
    private static final double[] NOISE = Synthetic.normal(2000, 3);

    private static Result report(Dataset.Kind kind, String options, Series... series) {
        return Job.of(
                        Extensions.get(Analysis.class, "report"),
                        Dataset.builder("a.csv", kind).series(List.of(series)).build(),
                        Parameter.settings("set", "").parse(options))
                .run(Context.create());
    }

    private static Series shaped(IntToDoubleFunction value) {
        return Series.of("x", Values.computed(NOISE.length, value).toArray());
    }

    /** Daily prices whose volatility is four times as high in every other stretch of 200 days. */
    private static Series prices() {
        double[] closes = Synthetic.prices(
                100, shaped(t -> NOISE[t] * (t / 200 % 2 == 0 ? 0.005 : 0.02)).toArray());
        return Series.of("close", Values.wrap(closes), Timeline.regular(closes.length, Clock.DATE, 0, 1 / 86_400.0))
                .withRole(Series.Role.PRICE);
    }

    @Test
    void pricesGetAllFourAnswers() {
        Result result = report(Dataset.Kind.QUOTES, "", prices());
        assertThat(result.sections())
                .extracting(Section::title)
                .containsExactly(
                        "Does the distribution change, and when?",
                        "What comes next?",
                        "What may the path do?",
                        "How does the strategy fare?");
        assertThat(result.sections()).allSatisfy(section -> {
            assertThat(section.sentences()).hasSizeBetween(2, 3);
            assertThat(section.charts()).hasSize(1);
        });
        assertThat(result.headline())
                .matches(
                        "The returns of close .* around 197\\d-\\d\\d-\\d\\d, when they became (more|less) volatile\\.");
        assertThat(result.keyFigures()).hasSize(6);
        assertThat(result.keyFigures().get(0)).hasToString("Data: 2,001 bars (1970-01-01 to 1975-06-24)");
        assertThat(result.keyFigures().get(1).value()).isEqualTo(9);
    }

    @Test
    void theLevelHasOneValueOnThePage() {
        Result result = report(Dataset.Kind.QUOTES, "window=50", prices());
        assertThat(Stream.concat(result.keyFigures().stream(), result.figures().stream())
                        .filter(figure -> figure.variable().title().startsWith("Level")))
                .hasSize(2)
                .allMatch(figure -> figure.value().equals(result.summary().get("level")));
        assertThat(result.findings())
                .filteredOn(text -> text.contains("level of change"))
                .singleElement()
                .asString()
                .contains(Quantity.NUMBER.spell(result.summary().get("level")));
    }

    @Test
    void aStrategyIsNamedAndStandsBesideBuyAndHold() {
        Result result = report(Dataset.Kind.QUOTES, "functional=ma-cross; fee=0.001; paths=100", prices());
        Figure mean = result.keyFigures().get(5);
        assertThat(mean.variable().title())
                .isEqualTo(Extensions.get(Functional.class, "ma-cross")
                        .descriptor()
                        .title());
        assertThat(mean.value()).isEqualTo(result.summary().get("mean"));
        assertThat(mean.note()).endsWith(Quantity.RETURN.spell(result.summary().get("buyAndHoldMean")));
    }

    @Test
    void aStepOfTenDeviationsIsTheHeadline() {
        Result result = report(Dataset.Kind.TABLE, "", shaped(t -> NOISE[t] + (t < 1200 ? 0 : 10)));
        assertThat(result.headline()).contains("around row 1,200, when they became higher");
        assertThat(result.tone()).isEqualTo(Result.Tone.ALERT);
        assertThat(result.sections().get(0).sentences().get(0))
                .isEqualTo("The values of x became higher at row 1,200 (p < 0.001).");
        assertThat(result.warnings()).singleElement().asString().contains("--from 1200");
    }

    @Test
    void aSteadyDriftIsTheHeadline() {
        Result result = report(Dataset.Kind.TABLE, "paths=5", shaped(t -> NOISE[t] - t / 1000.0));
        assertThat(result.headline())
                .isEqualTo("The values of x drift downwards over time, and no sudden break was found.");
    }

    @Test
    void aSlightTrendDoesNotHideAJumpOfTheSpread() {
        Result result = report(Dataset.Kind.TABLE, "paths=5", shaped(t -> NOISE[t] * (t < 1000 ? 1 : 4) + t / 1000.0));
        assertThat(result.headline()).containsPattern("around row (99\\d|1,00\\d), when they became more scattered");
    }

    @Test
    void anEpisodeWithoutNoiseIsTwoChanges() {
        Result result = report(Dataset.Kind.TABLE, "paths=5", shaped(t -> t >= 800 && t < 1400 ? 50 : 0));
        assertThat(result.headline()).contains("twice");
        assertThat(result.table("breaks").numbers("index").toArray()).containsExactly(800, 1400);
    }

    @Test
    void aDozenValuesAreSaidToBeFew() {
        assertThat(report(Dataset.Kind.TABLE, "paths=5", shaped(t -> NOISE[t]).slice(0, 12))
                        .headline())
                .contains("too few");
    }

    @Test
    void noiseIsSaidToShowNoChangeAndGetsNoPathOrStrategy() {
        Result result = report(Dataset.Kind.RECORDING, "", shaped(t -> NOISE[t]), Series.of("y", NOISE));
        assertThat(result.headline()).endsWith("show no break, drift, wandering or recurring change.");
        assertThat(result.sections())
                .extracting(Section::title)
                .containsExactly("Does the distribution change, and when?", "What comes next?");
        assertThat(result.warnings()).singleElement().asString().contains("x, one of 2 series");
        assertThat(result.shownTables()).extracting(Table::name).doesNotContain("statistics", "tails");
        assertThat(result.tables()).extracting(Table::name).startsWith("levels").contains("statistics", "tails");
        assertThat(result.summary()).containsKeys("verdict", "forecastDeviation", "finalMedian", "mean");
    }

    @Test
    void aRecordingWithinOneDayGivesItsDuration() {
        Series signal = Series.of("x", Values.wrap(NOISE), Timeline.regular(NOISE.length, Clock.LOCAL, 0, 10));
        assertThat(report(Dataset.Kind.RECORDING, "paths=5", signal)
                        .keyFigures()
                        .get(0)
                        .note())
                .isEqualTo("3 min 20 s on 1970-01-01");
    }
}
