package org.nonstat.trajectories;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.nonstat.api.Analysis;
import org.nonstat.api.Clock;
import org.nonstat.api.Context;
import org.nonstat.api.Dataset;
import org.nonstat.api.Extensions;
import org.nonstat.api.Figure;
import org.nonstat.api.Job;
import org.nonstat.api.Layer;
import org.nonstat.api.Parameter;
import org.nonstat.api.Quantity;
import org.nonstat.api.Result;
import org.nonstat.api.Series;
import org.nonstat.api.Timeline;
import org.nonstat.api.Values;
import org.nonstat.testkit.Synthetic;

class AnalysesTest {
    private static final double[] CLOSES = Synthetic.prices(100, Synthetic.clusteredReturns(4000, 0.002, 1));
    private static final Series HOURLY = Series.of(
                    "close", Values.wrap(CLOSES), Timeline.regular(CLOSES.length, Clock.LOCAL, 0, 1 / 3600.0))
            .withRole(Series.Role.PRICE);

    private static Result run(String id, Series series, String options) {
        return Job.of(
                        Extensions.get(Analysis.class, id),
                        Dataset.builder("a.csv", Dataset.Kind.QUOTES)
                                .series(List.of(series))
                                .build(),
                        Parameter.settings("set", "").parse(options))
                .run(Context.create());
    }

    private static List<Layer> fanLayers(Result result) {
        return result.charts().get(0).panels().get(0).layers();
    }

    @Test
    void theHistoryLeadsIntoTheFanAndWhatFollowedIsShownBesideIt() {
        Result result = run("generate", HOURLY, "window=200; horizon=48; paths=200; to=3000");
        assertThat(result.headline())
                .startsWith("From " + Quantity.PRICE.spell(CLOSES[2999]) + ", nine in ten")
                .endsWith("after 48 bars (2 days).");
        assertThat(result.sections().get(0).sentences())
                .anyMatch(text -> text.contains("ended at " + Quantity.PRICE.spell(CLOSES[3047])))
                .anyMatch(text -> text.contains("not which way"));
        Layer history = fanLayers(result).stream()
                .filter(layer -> layer.name().startsWith("history"))
                .findFirst()
                .orElseThrow();
        assertThat(history.x().toArray()).startsWith(-96).endsWith(0);
        assertThat(history.y().toArray()).isEqualTo(Arrays.copyOfRange(CLOSES, 2903, 3000));
        assertThat(result.table("checks").numbers("level").stream()).allMatch(level -> level > 0 && level < 0.6);
    }

    @Test
    void daysAndModifiersShapeThePaths() {
        Result result = run(
                "generate", HOURLY, "window=300; paths=20; days=2; no-gaps=true; volatility=0; trend=0.01; block=5");
        assertThat(result.summary()).containsEntry("steps", 48).containsEntry("meanBlock", 5.0);
        assertThat((double) result.summary().get("finalMedian") / HOURLY.last())
                .isCloseTo(Math.exp(0.48), within(1e-9));
        assertThat(result.findings()).noneMatch(text -> text.contains("no drift"));
    }

    /** One standard normal value in a hundred is larger in size than 2.576. */
    @Test
    void valuesThatAreNotSummedKeepTheirMeanAndTheirTails() {
        Result result = run(
                "generate",
                Series.of(
                        "x",
                        Arrays.stream(Synthetic.normal(9000, 2))
                                .map(z -> 50 + z)
                                .toArray()),
                "window=450; drift=zero");
        assertThat(result.warnings()).singleElement().asString().contains("keep their mean");
        assertThat((double) result.summary().get("finalMean")).isCloseTo(50, within(0.2));
        assertThat(result.table("tails").numbers("real").get(3)).isCloseTo(2.576, within(0.12));
        assertThat(result.table("tails").numbers("generated").get(3)).isCloseTo(2.576, within(0.2));
    }

    @Test
    void evaluateSaysWhetherTheForecastHelps() {
        Result helps = run("evaluate", HOURLY, "window=50; paths=30");
        assertThat(helps.tone()).isEqualTo(Result.Tone.GOOD);
        assertThat(helps.keyFigures()).extracting(Figure::note).contains("of 60 times; it should be 90%");
        assertThat(helps.table("bundles").text(3, 1)).isEqualTo("GARCH");
        assertThat(helps.table("bundles").cell(3, 1)).isEqualTo("garch");
        assertThat(run("evaluate", HOURLY, "window=50; paths=0; model=liouville")
                        .headline())
                .contains("does harm");
        Result few = run("evaluate", HOURLY, "window=50; paths=0; origins=3");
        assertThat(few.headline()).contains("told from chance");
        assertThat(few.warnings()).singleElement().asString().contains("3 past moments");
    }
}
