package org.nonstat.changepoints;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.nonstat.api.Analysis;
import org.nonstat.api.Arguments;
import org.nonstat.api.Clock;
import org.nonstat.api.Context;
import org.nonstat.api.Dataset;
import org.nonstat.api.Extensions;
import org.nonstat.api.Job;
import org.nonstat.api.Layer;
import org.nonstat.api.Result;
import org.nonstat.api.Series;
import org.nonstat.api.Table;
import org.nonstat.api.Timeline;
import org.nonstat.api.Values;
import org.nonstat.testkit.Synthetic;

class ChangePointsAnalysisTest {
    private static final Series STEP = daily("flow", 100, i -> i < 31 ? 9 : 2);
    private static final Series STILL = daily("still", 100, i -> i % 5);

    /** The first value is of 1970-01-01. */
    private static Series daily(String name, int size, IntToDoubleFunction value) {
        return Series.of(name, Values.computed(size, value), Timeline.regular(size, Clock.DATE, 0, 1 / 86_400.0));
    }

    private static Result run(Map<String, String> options, Series... series) {
        Dataset data = Dataset.builder("data", Dataset.Kind.TABLE)
                .series(List.of(series))
                .build();
        return Job.of(
                        Extensions.get(Analysis.class, "changepoints"),
                        data,
                        Arguments.none().with(options))
                .run(Context.create());
    }

    @Test
    void aTurnAShapeACycleAndAWalkAreEachPutInWords() {
        double[] noise = Synthetic.normal(2000, 3);
        Result turn = run(Map.of(), daily("x", 200, i -> Math.abs(i - 120)));
        assertThat(turn.headline()).endsWith("its trend turns up at 1970-05-01.");
        assertThat(turn.sections().get(0).sentences().get(0)).contains("rise per value from -1 to 1");
        Result shape = run(Map.of(), daily("x", 2000, i -> (i < 1000 ? i % 20 : 19 - i % 20) + noise[i]));
        assertThat(shape.headline()).contains("its shape changes");
        assertThat(shape.table("changes").cell(0, 6)).isEqualTo("none");
        assertThat(run(Map.of(), daily("x", 1000, i -> Math.sin(i * Math.PI / 15) + noise[i] / 3))
                        .findings())
                .anyMatch(text -> text.contains("steady cycle of about 30"));
        Arrays.parallelPrefix(noise, Double::sum);
        Result walk = run(Map.of(), daily("x", 900, i -> noise[i]));
        assertThat(walk.tone()).isEqualTo(Result.Tone.CAUTION);
        assertThat(walk.findings()).anyMatch(text -> text.contains("A random walk turns like this by chance"));
    }

    @Test
    void aFreezeAnOutlierAndOtherSeriesAreToldOf() {
        double[] noise = Synthetic.normal(400, 3);
        assertThat(run(Map.of(), daily("x", 400, i -> i < 300 ? noise[i] : 0.25))
                        .findings())
                .anyMatch(text -> text.contains("begins a stretch in which the values are frozen at 0.25"));
        Result spike = run(Map.of(), daily("x", 400, i -> i == 31 ? 50 : noise[i]));
        assertThat(spike.warnings()).singleElement().asString().contains("At 1970-02-01, x stands far out, at 50");
        assertThat(run(Map.of(), STEP, STILL).warnings())
                .singleElement()
                .asString()
                .contains("flow, one of 2 series");
        assertThat(run(Map.of("column", "flow"), STEP, STILL).warnings()).isEmpty();
    }

    @Test
    void aSeriesThatEndsEarlyDoesNotHideTheOthersChanges() {
        Series late = daily("late", 100, i -> i < 80 ? 9 : 2);
        Result result = run(Map.of("joint", "true"), STILL, daily("dead", 100, i -> i < 60 ? i % 3 : Double.NaN), late);
        assertThat(result.table("changes").numbers("index").toArray()).containsExactly(80);
        assertThat(result.warnings()).anyMatch(text -> text.startsWith("Left out dead, which lacks 40%"));
    }

    @Test
    void aJointSearchTakesEverySignalAndNamesThoseThatChange() {
        Result result = run(Map.of("joint", "true"), STILL, STEP, daily("label", 100, i -> i < 70 ? 0 : 1));
        assertThat(result.headline())
                .isEqualTo(
                        "Taken together, the 2 series change once: the level falls at 1970-02-01, most clearly in flow.");
        assertThat(result.table("changes").size()).isEqualTo(1);
        assertThat(result.table("changes").cell(0, 10)).isEqualTo("flow");
        assertThat(run(Map.of("joint", "true", "from", "40"), STILL, STEP).headline())
                .contains("show no change");
    }

    @Test
    void kindsAreCheckedAndDoNotGoWithAScore() {
        assertThat(run(Map.of("kinds", "Shape, spread"), STEP).headline()).contains("no change of spread or shape");
        assertThatThrownBy(() -> run(Map.of("kinds", "level,mean"), STEP))
                .hasMessageContaining("level, spread, trend and shape");
        assertThatThrownBy(() -> run(Map.of("kinds", "level", "score", "mood"), STEP))
                .hasMessageContaining("--kinds does not go with");
        assertThatThrownBy(() -> run(Map.of("joint", "true", "rule", "published"), STEP))
                .hasMessageContaining("--joint does not go with");
    }

    @Test
    void aStepIsToldWithItsDateAndSize() {
        Result result = run(Map.of("from", "1"), STEP);
        assertThat(result.headline()).isEqualTo("The series flow changes once: its level falls at 1970-02-01.");
        assertThat(result.sections().get(0).sentences().get(0)).contains("median from 9 to 2");
        Table changes = result.table("changes");
        assertThat(changes.cell(0, 1)).isEqualTo(31);
        assertThat(changes.text(0, 1)).isEqualTo("1970-02-01");
        assertThat(result.table("segments").numbers("end").toArray()).containsExactly(31, 100);
        assertThat(result.table("scans").cell(1, 1)).isEqualTo("mood");
        assertThat(result.table("curves").numbers("z").stream().max().orElseThrow())
                .isCloseTo(Math.sqrt(98), within(1e-9));
        Layer medians = result.charts().get(0).panels().get(0).layers().get(1);
        assertThat(medians.y().toArray()).containsExactly(9, 9, 2, 2);
        assertThat(medians.x().get(2)).isEqualTo(31.0 * Clock.DAY);
    }

    @Test
    void noChangeATrendAndTooFewValuesAreToldApart() {
        assertThat(run(Map.of(), STILL).headline()).contains("no change of level, spread, trend or shape");
        Result still = run(Map.of("score", "both"), STILL);
        assertThat(still.headline()).contains("no change of level or spread");
        assertThat(still.keyFigures().get(1).note()).startsWith("needed");
        assertThat(run(Map.of("score", "mood"), STILL).headline()).contains("no change of spread");
        assertThat(run(Map.of(), daily("x", 100, i -> i)).headline()).endsWith("a rising trend.");
        assertThat(run(Map.of(), daily("x", 100, i -> -i)).headline()).endsWith("a falling trend.");
        Result tiny = run(Map.of("to", "1"), STEP);
        assertThat(tiny.headline()).contains("too few values");
        assertThat(tiny.warnings()).singleElement().asString().contains("only 1 value");
    }

    @Test
    void aChangeOfSpreadIsCalledScatter() {
        Result result = run(Map.of(), daily("x", 200, i -> (i % 2 - 0.5) * (i < 100 ? 1 : 9)));
        assertThat(result.headline()).contains("its spread rises");
        assertThat(result.sections().get(0).sentences().get(0)).contains("standard deviation from 0.503 to 4.52");
    }

    @Test
    void manyChangesAreCountedAndOnlySomeListed() {
        double[] noise = Synthetic.normal(4000, 1);
        Result result = run(Map.of("column", "1,2"), daily("stairs", 4000, i -> 6 * (i / 200) + noise[i]), STILL);
        assertThat(result.headline()).isEqualTo("19 changes were found, in 1 of the 2 series.");
        assertThat(result.sections().get(0).tables().get(0).title()).isEqualTo("The 15 clearest of 19 changes");
        assertThat(result.sections().get(1).sentences().get(0)).contains("stairs changes 19 times");
    }

    /** Ten of the hundred days lie just before an event, so one change does so by chance a tenth of the time. */
    @Test
    void eventsAreSetBesideChance() {
        Result result = run(Map.of("events", "flood=33,80", "lead", "5d"), STEP);
        assertThat(result.table("events").cell(0, 2)).isEqualTo("flood");
        assertThat(result.table("precursors").text(0, 2)).isEqualTo("1970-02-03");
        assertThat((double) result.summary().get("beforeEventsP")).isCloseTo(0.1, within(1e-12));
        assertThat(result.findings()).anyMatch(text -> text.contains("which chance alone can give"));
        assertThat(run(Map.of("events", "31"), STEP).findings()).anyMatch(text -> text.contains("1 came at an event"));
        Result outside = run(Map.of("events", "500"), STILL);
        assertThat(outside.findings()).contains("There is no change to set beside the events.");
        assertThat(outside.warnings()).singleElement().asString().contains("outside the series");
    }

    @Test
    void thePublishedRuleAndALimitAreWarnedOf() {
        Result result = run(Map.of("rule", "published", "score", "wilcoxon", "max-changes", "1"), STEP);
        assertThat(result.tone()).isEqualTo(Result.Tone.CAUTION);
        assertThat(result.warnings()).hasSize(2).first().asString().contains("half of all series");
    }

    @Test
    void coefficientsMakeAPolynomialScore() {
        assertThat(run(Map.of("coefficients", "0,0,1,0"), STEP).headline()).contains("its score falls at 1970-02-01");
        assertThatThrownBy(() -> run(Map.of("score", "polynomial"), STEP)).hasMessageContaining("four coefficients");
    }
}
