package org.nonstat.stationarity;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.nonstat.api.Layer;
import org.nonstat.api.Result;
import org.nonstat.api.Section;
import org.nonstat.api.Series;
import org.nonstat.api.Values;
import org.nonstat.testkit.Synthetic;

class StationarityAnalysisTest {
    private static final Series RESTLESS = Signals.restless("wild", 4000, 0, 1);
    private static final Series STILL = Signals.ramp("still", 4000, 0, 0);

    @Test
    void aChangingSeriesIsCalledSoAndItsPeriodNamed() {
        Result result = Signals.run("stationarity", "window=100,200,300", RESTLESS);
        assertThat(result.summary()).containsEntry("verdict", "non-stationary");
        assertThat(result.summary().get("findings")).asString().contains("recurring");
        assertThat(result.keyFigures().get(0).note()).startsWith("chance alone");
        assertThat(result.findings()).anyMatch(text -> text.contains("dips at a window of 200"));
        assertThat(result.table("minima").numbers("window").toArray()).containsExactly(200);
    }

    @Test
    void aSingleStepIsNamedThoughTheLevelCannotSeeIt() {
        Series step = Series.of(
                "x", Values.computed(4000, i -> i % 10 + (i < 1500 ? 0 : 100)).toArray());
        Result result = Signals.run("stationarity", "window=100", step);
        assertThat(result.summary()).containsEntry("verdict", "non-stationary").containsEntry("findings", "breaks");
        assertThat(result.table("levels").numbers("pValue").get(0)).isEqualTo(1);
        assertThat(result.table("breaks").numbers("index").toArray()).containsExactly(1500);
        assertThat(result.headline()).endsWith("around row 1,500, when they became higher.");
        Section when = result.sections().get(1);
        Layer moves = when.charts().get(0).panels().get(1).layers().get(0);
        assertThat(moves.y().get(moves.x().firstFrom(1500))).isEqualTo(1);
        assertThat(moves.y().stream().sum()).isEqualTo(1);
    }

    @Test
    void aDriftAndAWanderingCourseAreNamedAndDrawn() {
        double[] noise = Synthetic.normal(900, 2);
        Result drift = Signals.run(
                "stationarity",
                "window=50",
                Series.of("x", Values.computed(900, i -> noise[i] - i / 400.0).toArray()));
        assertThat(drift.headline()).contains("drift downwards over time");
        assertThat(drift.sections().get(1).charts().get(0).panels().get(0).layers())
                .extracting(Layer::name)
                .contains("course");
        Series hill =
                Series.of("x", Values.computed(900, i -> Math.sin(i / 280.0)).toArray());
        assertThat(Signals.run("stationarity", "window=50", hill).headline()).contains("wander and do not return");
        assertThat(Signals.run("stationarity", "window=50", hill.slice(0, 400)).headline())
                .contains("keep rising");
    }

    @Test
    void withoutATestNoVerdictIsGiven() {
        Result result = Signals.run("stationarity", "window=50:240:10 permutations=0 norm=l1", RESTLESS);
        assertThat(result.summary()).containsEntry("verdict", "not tested");
        assertThat(result.headline()).endsWith("no test was made.");
        assertThat(result.findings()).anyMatch(text -> text.contains("from 0 to 2"));
        assertThat(result.table("levels").size()).isEqualTo(20);
        assertThat(result.sections().get(0).tables().get(0).size()).isEqualTo(15);
    }

    @Test
    void manySeriesAreCountedAndADeadOneStopsNone() {
        Series dead = Series.of("dead", new double[4000]);
        Result result = Signals.run("stationarity", "column=1,2,3 window=100,300", RESTLESS, STILL, dead);
        assertThat(result.headline()).endsWith("in 1 of the 3 series.");
        assertThat(result.table("verdicts").cell(1, 1)).isEqualTo("no evidence of change");
        assertThat(result.warnings()).contains("dead is constant, so its level is 0.");
        assertThat(Signals.run("stationarity", "column=1,2 permutations=0", RESTLESS, STILL)
                        .headline())
                .endsWith("no test was made.");
    }

    @Test
    void tooFewPairsOrShufflesAreWarnedOf() {
        Result result = Signals.run("stationarity", "window=100,500,1000 permutations=18", RESTLESS);
        assertThat(result.severity(result.warnings().get(0))).isEqualTo(Result.Severity.SERIOUS);
        assertThat(String.join(" ", result.warnings()))
                .contains("no recurring change can be shown", "windows of 500 and 1,000");
    }

    @Test
    void coarseTicksAreWarnedOf() {
        double[] smooth = Synthetic.prices(
                100, Arrays.stream(Synthetic.normal(1000, 1)).map(z -> z / 1000).toArray());
        for (boolean coarse : new boolean[] {true, false}) {
            Series prices = Series.of("close", coarse ? Synthetic.rounded(smooth, 8) : smooth)
                    .withRole(Series.Role.PRICE);
            assertThat(Signals.run("stationarity", "permutations=0", prices)
                            .warnings()
                            .toString()
                            .contains("few ticks"))
                    .isEqualTo(coarse);
        }
    }
}
