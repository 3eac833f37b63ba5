package org.nonstat.stationarity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.nonstat.stationarity.Signals.changed;
import static org.nonstat.stationarity.Signals.noise;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.nonstat.api.Clock;
import org.nonstat.api.Context;
import org.nonstat.api.Layer;
import org.nonstat.api.Result;
import org.nonstat.api.Series;
import org.nonstat.api.Timeline;
import org.nonstat.api.Values;
import org.nonstat.testkit.Jobs;

/** What a reader is told. A step of a hundred deviations raises the alarm one block of 5 rows after it. */
class DetectAnalysisTest {
    private static final String PLAN = "baseline=0:1000";
    private static final Series CALM = timed(noise("calm", 3000, 0, 1));
    private static final Series FAULTY = timed(changed(noise("faulty", 3000, 0, 2), 2000, 3000, x -> x + 100));
    private static final Series TWICE = changed(FAULTY, 1300, 1400, x -> x + 100);

    private static Series timed(Series series) {
        return series.with(series.values(), Timeline.regular(series.size(), Clock.ELAPSED, 0, 10));
    }

    @Test
    void theHeadlineSaysWhenAndByWhom() {
        Result result = Signals.run("detect", PLAN, CALM, TWICE);
        assertThat(result.tone()).isEqualTo(Result.Tone.ALERT);
        assertThat(result.headline())
                .contains("leaves its baseline at 3 min 2", "led by faulty", "does not come back", "1 shorter alarm");
        assertThat(result.table("alarms").columns()).containsExactly("start", "end", "time", "channels");
        assertThat(result.table("alarms").numbers("start").toArray()).containsExactly(1305, 2005);
        assertThat(result.table("alarms").numbers("end").toArray()).containsExactly(1450, Double.NaN);
        assertThat(result.table("alarms").cell(1, 2)).isEqualTo("PT3M20.4S");
        assertThat(result.sections().get(1).sentences().get(0))
                .startsWith("1 of 2 channels")
                .contains("faulty", "level");
        assertThat(result.parameters()).containsEntry("window", 50).containsEntry("baseline", "0:1000");
        assertThat(result.findings()).anyMatch(text -> text.contains("'monitor'"));
        assertThat(Signals.run("monitor", "window=10", CALM).findings()).anyMatch(text -> text.contains("'detect'"));
    }

    @Test
    void anAlarmThatIsStillOnIsNotHiddenByALongerOne() {
        Series x = changed(changed(CALM, 1300, 2000, value -> value + 100), 2900, 3000, value -> value + 100);
        assertThat(Signals.run("detect", PLAN, x).headline()).contains("2 times", "is away from it at the end");
    }

    @Test
    void aSensorThatStopsIsNotCalledHealthy() {
        Series dead = changed(FAULTY, 1800, 3000, x -> Double.NaN);
        Result result = Signals.run("detect", PLAN, CALM, dead);
        assertThat(result.tone()).isEqualTo(Result.Tone.CAUTION);
        assertThat(result.headline()).contains("the values of faulty stop");
        assertThat(result.warnings()).anyMatch(text -> text.startsWith("faulty has no values after 3 min"));
        List<Result> news = new ArrayList<>();
        Signals.job("detect", PLAN + " follow=true", CALM, dead)
                .run(Context.create().withAudience(news::add));
        assertThat(news.get(0).warnings()).contains("faulty has sent no values since row 1,800.");
    }

    @Test
    void aChangeOfASlowCycleRaisesTheAlarmWithinOneCycle() {
        Series daily = CALM.with(
                Values.computed(3000, t -> 3 + 2 * Math.sin(t * Math.PI / 120) + CALM.get(t) / 5), CALM.timeline());
        Result calm = Signals.run("detect", PLAN, daily);
        assertThat(calm.summary()).containsEntry("alarms", 0);
        assertThat(calm.warnings()).isEmpty();
        Result raised = Signals.run("detect", PLAN, changed(daily, 2040, 3000, x -> 1.3 * x));
        assertThat(raised.table("alarms").numbers("start").get(0)).isBetween(2040.0, 2280.0);
        assertThat(raised.headline()).contains("does not come back");
    }

    @Test
    void theChartShowsTheAlarmAndItsChannel() {
        Result result = Signals.run("detect", PLAN + " events=2000", CALM, FAULTY);
        List<Layer> top = result.charts().get(0).panels().get(0).layers();
        assertThat(top).extracting(Layer::name).containsExactly("baseline", "alarm", "threshold", "score", "event");
        assertThat(top.get(1).x().toArray()).containsExactly(200.5);
        assertThat(top.get(3).y().get(top.get(3).x().firstFrom(250))).isGreaterThan(1);
        Layer map = result.charts().get(0).panels().get(1).layers().get(0);
        int column = map.x().firstFrom(250);
        assertThat(map.z().get(column)).isGreaterThan(1);
        assertThat(map.z().get(map.x().size() + column)).isLessThan(1);
    }

    @Test
    void quietAndUnwatchedRecordingsAreToldApart() {
        assertThat(Signals.run("detect", "", CALM).headline()).startsWith("No alarm: calm stays");
        assertThat(Signals.run("detect", PLAN + " to=1900", CALM, FAULTY).headline())
                .startsWith("No alarm: the 2 channels");
        assertThat(Signals.run("detect", "baseline=0:9000", CALM).headline()).contains("nothing was watched");
        assertThatThrownBy(() -> Signals.run("detect", "baseline=4000:5000", CALM))
                .hasMessageContaining("holds no value");
        assertThatThrownBy(() -> Signals.run("detect", "baseline=0:100,200:300", CALM))
                .hasMessageContaining("names 2 stretches");
        assertThatThrownBy(() -> Signals.run("detect", "", changed(CALM, 0, 3000, x -> 4)))
                .hasMessageContaining("is constant");
    }

    @Test
    void aPoorBaselineIsWarnedOf() {
        Series empty = changed(CALM, 0, 2995, x -> Double.NaN).withName("empty");
        assertThat(String.join(
                        " ",
                        Signals.run("detect", "baseline=0:2500 window=500", FAULTY, empty)
                                .warnings()))
                .contains("not calm", "in faulty", "baseline is short", "Left out empty");
        assertThat(Signals.run("detect", PLAN, CALM, FAULTY).warnings()).isEmpty();
    }

    /** Each of the two alarms would catch an event at 200 + 1 + 50 of the 2,000 watched rows. */
    @Test
    void eventsAreScoredBesideChance() {
        Result result = Signals.run("detect", PLAN + " events=500,1990,2800", CALM, TWICE);
        assertThat(result.summary())
                .containsEntry("events", 2)
                .containsEntry("sensitivity", 0.5)
                .containsEntry("chanceSensitivity", 0.251)
                .containsEntry("delay", 15.0)
                .containsEntry("delaySeconds", 1.5)
                .containsEntry("falseAlarms", 1);
        assertThat(Jobs.texts(result.table("events"), "outcome"))
                .containsExactly("not watched", "caught", "already on");
        assertThat(result.warnings()).anyMatch(text -> text.startsWith("Not scored: 1 event"));
        assertThat(Signals.run("detect", PLAN + " events=1990 within=1s", FAULTY)
                        .summary())
                .containsEntry("sensitivity", 0.0);
        assertThat(Signals.run("detect", PLAN + " events=500", CALM).findings())
                .contains("No event falls in the watched time.");
    }

    @Test
    void aFilterTakesOutWhatIsNoFault() {
        Series humming = CALM.with(
                Values.computed(3000, i -> CALM.get(i) + (i < 2000 ? 0 : 5 * Math.sin(0.9 * Math.PI * i))),
                CALM.timeline());
        assertThat(Signals.run("detect", PLAN, humming).summary()).containsEntry("alarms", 1);
        assertThat(Signals.run("detect", PLAN + " band=:2", humming).summary()).containsEntry("alarms", 0);
        assertThat(Signals.run("detect", PLAN + " montage=faulty-calm", CALM, FAULTY)
                        .headline())
                .contains("faulty-calm leaves");
    }

    @Test
    void aStreamAnnouncesTheSameAlarms() {
        List<Result> news = new ArrayList<>();
        Result end = Signals.job("detect", PLAN + " follow=true events=1990", CALM, TWICE)
                .run(Context.create().withAudience(news::add));
        assertThat(news.get(0).table("alarms").numbers("start").toArray()).containsExactly(1305, 2005);
        assertThat(news.get(0).findings())
                .anyMatch(text -> text.startsWith("Alarm raised at row 2,005") && text.endsWith("by faulty."));
        assertThat(news.get(0).warnings()).anyMatch(text -> text.startsWith("Alarm cleared at row 1,450"));
        assertThat(news.get(0)
                        .charts()
                        .get(0)
                        .panels()
                        .get(0)
                        .layers()
                        .get(1)
                        .x()
                        .toArray())
                .endsWith(2995, 3000);
        assertThat(end.summary())
                .containsEntry("alarms", 2L)
                .containsEntry("delay", 15.0)
                .containsEntry("falseAlarms", 1);
        assertThat(Signals.run("detect", "follow=true", CALM).warnings())
                .anyMatch(text -> text.contains("nothing was watched"));
        assertThatThrownBy(() -> Signals.run("detect", "follow=true events=annotations", CALM))
                .hasMessageContaining("need the whole file");
    }
}
