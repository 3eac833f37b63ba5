package org.nonstat.stationarity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.nonstat.api.Chart;
import org.nonstat.api.Context;
import org.nonstat.api.Layer;
import org.nonstat.api.Result;
import org.nonstat.api.Series;
import org.nonstat.api.Table;

/** What a reader is told of the channels whose alarms {@link MonitorTest} works out. */
class MonitorAnalysisTest {
    private static final String PLAN = "window=1s step=10 baseline=0:30s";
    private static final Series A = Signals.ramp("A", 1000, 500, 600);
    private static final Series B = Signals.ramp("B", 1000, 550, 1000);
    private static final Series C = Signals.ramp("C", 1000, 0, 0);

    @Test
    void theHeadlineSaysWhenAndTheTableByWhom() {
        Result result = Signals.run("monitor", PLAN + " vote=2", A, B, C);
        assertThat(result.headline()).contains("14.3%", "2 or more of the 3 channels", "begins at 56 s");
        assertThat(result.tone()).isEqualTo(Result.Tone.ALERT);
        Table joint = result.sections().get(0).tables().get(0);
        assertThat(IntStream.of(0, 1, 3).mapToObj(column -> joint.text(0, column)))
                .containsExactly("56 s", "1 min 6 s", "A and B");
        assertThat(joint.cell(0, 2)).isEqualTo("PT55.9S");
        assertThat(result.table("alarms").text(1, 2)).isEqualTo("still on");
        assertThat(result.table("segments").text(1, 1)).isEqualTo("6 s");
        assertThat(result.sections().get(1).sentences().get(0)).startsWith("B is in alarm most");
        assertThat(result.table("channels").numbers("harmonic").get(2)).isZero();
    }

    @Test
    void aStepPastTheEndIsNoAllClear() {
        assertThat(Signals.run("monitor", "window=1s step=5000 baseline=0:30s", A, B, C)
                        .headline())
                .startsWith("Nothing was watched");
    }

    @Test
    void theChartCountsTheChannelsInAlarm() {
        Chart chart = Signals.run("monitor", PLAN, A, B, C).charts().get(0);
        Layer tally = chart.panels().get(1).layers().get(2);
        assertThat(IntStream.of(40, 53, 60, 80)
                        .mapToDouble(second -> tally.y().get(tally.x().firstFrom(second))))
                .containsExactly(0.0, 1.0, 2.0, 1.0);
    }

    @Test
    void theMapIsBrightWhereAChannelIsRestless() {
        Result result = Signals.run(
                "monitor",
                "window=100",
                Signals.restless("calm", 12_000, 12_000, 1),
                Signals.restless("wild", 12_000, 9000, 2));
        double[] cells =
                result.charts().get(0).panels().get(0).layers().get(0).z().toArray();
        assertThat(cells).hasSize(2 * 20);
        assertThat(cells[18]).isGreaterThan(1.5);
        assertThat(cells[38]).isBetween(0.6, 1.4);
    }

    @Test
    void quietAndUnwatchedSeriesAreToldApart() {
        assertThat(Signals.run("monitor", PLAN, C).headline()).startsWith("No alarm: C");
        assertThat(Signals.run("monitor", PLAN + " vote=2", A, C).headline())
                .startsWith("No joint alarm")
                .contains("both channels");
        assertThat(Signals.run("monitor", "window=10 baseline=0:1000", A).headline())
                .contains("nothing was watched");
        assertThat(Signals.run("monitor", PLAN, A).headline()).contains("A is in alarm 21.4%", "calm gives about 5%");
        assertThat(Signals.run("monitor", PLAN + " time-in-alarm=0.3 vote=2", A, B)
                        .headline())
                .contains("only 14.3%", "30%");
    }

    @Test
    void weaknessesAreWarnedOf() {
        Result result =
                Signals.run("monitor", "window=10 baseline=0:100 rule=published", A, Signals.ramp("short", 30, 0, 0));
        assertThat(String.join(" ", result.warnings()))
                .contains("Left out 1 channel, short", "shorter than 5 segments", "published rule");
    }

    /** The alarm is on from 510 to the event at 560, so of the 260 watched rows 50 would count as warned of. */
    @Test
    void eventsAreScoredBesideChance() {
        Result result = Signals.run("monitor", PLAN + " events=100,560", A, C);
        assertThat(result.summary())
                .containsEntry("events", 1)
                .containsEntry("sensitivity", 1.0)
                .containsEntry("falseAlarms", 0L);
        assertThat((double) result.summary().get("pValue")).isCloseTo(50 / 260.0, within(1e-12));
        assertThat(result.headline()).contains("1 of 1 event", "no more than chance", "p = 0.19");
        assertThat(result.table("events").numbers("leadSeconds").toArray()).containsExactly(Double.NaN, 5);
        assertThat(result.table("indicative").numbers("raised").toArray()).containsExactly(1, 0);
        assertThat(result.warnings()).anyMatch(warning -> warning.startsWith("Not scored: 1 event"));
        assertThat(Signals.run("monitor", PLAN + " events=100", A).findings())
                .contains("No event falls in the watched time.");
    }

    @Test
    void anUnknownChanceIsNotGivenAsZero() {
        assertThat(Signals.run("monitor", PLAN + " events=340 to=500", C).findings())
                .anyMatch(text -> text.contains("too little was watched"));
        // Two watched segments end before the event.
        assertThat(Signals.run(
                                "monitor",
                                "search=10 step=10 baseline=0:30s events=430 to=500",
                                Signals.ramp("A", 1000, 0, 1000))
                        .findings())
                .anyMatch(text -> text.contains("too little was watched"));
        assertThat(Signals.run("monitor", PLAN + " events=900", C).findings())
                .anyMatch(text -> text.endsWith("chance would give fewer than 0.1."));
    }

    @Test
    void statesAreComparedByTheirLocalLevels() {
        Result result = Signals.run("monitor", PLAN + " states=calm=0:240,calm=240:480,wild=600:960", B, C);
        Table states = result.table("states");
        assertThat(states.numbers("segments").toArray()).containsExactly(8, 8);
        assertThat(states.numbers("otherMedian").toArray()).containsExactly(1, 0);
        assertThat(states.numbers("distance").toArray()).containsExactly(1, 0);
        assertThat(result.findings()).anyMatch(text -> text.contains("in 1 of 2 comparisons"));
        assertThat(Signals.run("monitor", PLAN + " states=calm=0:30", B).warnings())
                .anyMatch(text -> text.contains("none are compared"));
    }

    /** Windows of a whole period differ by the noise alone. */
    @Test
    void theSearchFindsThePeriod() {
        Result result = Signals.run("monitor", "search=100,200,300 baseline=0:6000", Signals.restless("x", 8000, 0, 3));
        assertThat(result.parameters()).containsEntry("window", 200);
        assertThat(result.findings()).anyMatch(text -> text.contains("200 values") && text.contains("first dip"));
        assertThatThrownBy(() -> Signals.run("monitor", "search=500 baseline=0:300", A))
                .hasMessageContaining("too short for every window");
    }

    @Test
    void aStreamAnnouncesTheSameAlarms() {
        List<Result> news = new ArrayList<>();
        Result end = Signals.job("monitor", PLAN + " vote=2 follow=true", A, B, C)
                .run(Context.create().withAudience(news::add));
        assertThat(news.get(0).table("alarms").numbers("start").toArray()).containsExactly(510, 560, 560);
        assertThat(news.get(0).findings()).contains("A: alarm raised at row 510 (50.9 s).");
        assertThat(end.headline()).isEqualTo("The stream ended after 3 alarms.");
        assertThat(Signals.run("monitor", "window=100 follow=true", A).warnings())
                .anyMatch(text -> text.contains("nothing was watched"));
        assertThatThrownBy(() -> Signals.run("monitor", "search=10 follow=true", A))
                .hasMessageContaining("need the whole file");
    }
}
