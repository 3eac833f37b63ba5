package org.nonstat.stationarity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.nonstat.api.Clock;
import org.nonstat.api.Context;
import org.nonstat.api.Series;
import org.nonstat.api.Timeline;
import org.nonstat.api.Values;

/**
 * On a sawtooth every distance is 0, and so are the level and the threshold. A channel is then in alarm while its latest
 * segment of 60 holds a pair that touches the ramp: from 10 rows after the ramp begins until 60 after it ends.
 */
class MonitorTest {
    private static final Monitor MONITOR = Monitor.withWindow(10).withStep(10).withBaseline(0, 300);
    private static final Context CONTEXT = Context.create();
    private static final Series A = Signals.ramp("A", 1000, 500, 600);
    private static final Series B = Signals.ramp("B", 1000, 550, 1000);
    private static final Series C = Signals.ramp("C", 1000, 0, 0);

    private static List<String> spells(List<Alarm> alarms) {
        return alarms.stream()
                .map(alarm -> alarm.start() + ":" + alarm.end().orElse(-1))
                .toList();
    }

    @Test
    void aChannelIsInAlarmWhileItsSegmentHoldsAChange() {
        MonitoredChannel channel = MONITOR.watch(A, CONTEXT);
        assertThat(spells(channel.alarms())).containsExactly("510:660");
        assertThat(channel.timeInAlarm()).isEqualTo(15 / 70.0);
        assertThat(channel.baselineLevel()).isZero();
        Alarm alarm = channel.alarms().get(0);
        assertThat(alarm.time()).isEqualTo(50_900_000);
        assertThat(alarm.elapsed()).contains(Duration.ofMillis(50_900));
        assertThat(alarm).hasToString("Alarm[A from row 510 to 660]");
        assertThat(channel).hasToString("MonitoredChannel[A, baseline level 0, 1 alarm]");
    }

    @Test
    void theJointAlarmIsOnWhileEnoughChannelsAre() {
        Series rows = Signals.ramp("row", 1000, 400, 1000).withRole(Series.Role.ROW_NUMBER);
        Monitoring two = MONITOR.withVote(2).run(Signals.dataset(A, rows, B, C), CONTEXT);
        assertThat(two.channels()).extracting(MonitoredChannel::name).containsExactly("A", "B", "C");
        assertThat(spells(two.jointAlarms())).containsExactly("560:660");
        assertThat(two.jointAlarms().get(0).channels()).containsExactly("A", "B");
        assertThat(two.jointTimeInAlarm()).isEqualTo(100 / 700.0);
        assertThat(List.of(509, 510, 659, 660).stream().map(two::channelsInAlarm))
                .containsExactly(List.of(), List.of("A"), List.of("A", "B"), List.of("B"));
        assertThat(two.channel("B").alarms()).extracting(Alarm::end).containsExactly(OptionalInt.empty());
        assertThat(two).hasToString("Monitoring[3 channels, vote 2, 1 joint alarm]");

        assertThat(spells(MONITOR.run(List.of(A, B, C), CONTEXT).jointAlarms())).containsExactly("510:-1");
    }

    @Test
    void aSlowChannelVotesOnTheRowsOfTheFastest() {
        Series slow = A.slice(0, 700).with(A.values().slice(0, 700), Timeline.regular(700, Clock.ELAPSED, 0, 5));
        Monitoring joined = Monitoring.of(
                List.of(MONITOR.watch(slow, CONTEXT), MONITOR.watch(Signals.ramp("fast", 1400, 0, 0), CONTEXT)), 1);
        assertThat(joined.fastest().name()).isEqualTo("fast");
        assertThat(spells(joined.jointAlarms())).containsExactly("1020:1320");
    }

    @Test
    void anEventClearsTheAlarmAndANewBaselineFollows() {
        Series twice = A.with(Values.computed(1000, i -> i >= 960 ? 100 + i : A.get(i)), A.timeline());
        MonitoredChannel channel = MONITOR.withEvents(new int[] {550}, new int[] {580})
                .withWait(20)
                .watch(twice, CONTEXT);
        assertThat(spells(channel.alarms())).containsExactly("510:550", "970:-1");
        assertThat(channel.baselineLevelBefore(550)).isZero();
        assertThat(channel.baselineLevelBefore(800)).isNaN();
        assertThat(channel.levelBefore(550)).isEqualTo(1);
        assertThat(channel.levelBefore(59)).isNaN();
    }

    @Test
    void aGapClearsTheAlarmUntilAWholeSegmentHasCome() {
        Series gapped = B.with(
                B.values(),
                Timeline.interrupted(1000, Clock.ELAPSED, 10, new int[] {0, 700}, new long[] {0, Clock.DAY}));
        assertThat(spells(MONITOR.watch(gapped, CONTEXT).alarms())).containsExactly("560:700", "760:-1");
    }

    @Test
    void missingValuesAreLeftOutAndRowsKept() {
        Series holed = Series.of(
                "x",
                Values.computed(1000, i -> i >= 400 && i < 410 ? Double.NaN : A.get(i))
                        .toArray());
        List<Alarm> alarms = MONITOR.watch(holed, CONTEXT).alarms();
        assertThat(spells(alarms)).containsExactly("510:660");
        assertThat(alarms.get(0).elapsed()).isEmpty();
    }

    @Test
    void eachChannelIsTakenOnceAndAShortOneIsLeftOut() {
        List<Integer> asked = new ArrayList<>();
        List<Series> onDemand = new AbstractList<>() {
            @Override
            public Series get(int index) {
                asked.add(index);
                return Signals.ramp("c" + index, index == 1 ? 200 : 1000, 0, 0);
            }

            @Override
            public int size() {
                return 3;
            }
        };
        Monitoring watched = MONITOR.run(onDemand, CONTEXT.withThreads(1));
        assertThat(asked).containsExactly(0, 1, 2);
        assertThat(watched.leftOut()).containsExactly("c1");
        assertThat(watched.channels()).hasSize(2);
    }

    @Test
    void levelsAndThePublishedRuleEqualTheirDefinitions() {
        double[] x = Signals.restless("x", 3000, 2400, 1).toArray();
        MonitoredChannel channel =
                Monitor.withWindow(50).withRule(Monitor.Rule.PUBLISHED).watch(Series.of("x", x), CONTEXT);
        double baseline = Definitions.level(Definitions.supDistances(Arrays.copyOf(x, 1500), 50, 50, 5));
        assertThat(channel.baselineLevel()).isEqualTo(baseline).isEqualTo(channel.threshold());
        assertThat(channel.segmentStart(2)).isEqualTo(600);
        assertThat(channel.localLevels().get(2))
                .isEqualTo(Definitions.level(Definitions.supDistances(Arrays.copyOfRange(x, 600, 900), 50, 50, 5)));

        int inAlarm = 0;
        for (int end = 1505; end <= 3000; end += 5) {
            double[] latest = Definitions.supDistances(Arrays.copyOfRange(x, end - 300, end), 50, 50, 5);
            inAlarm += Arrays.stream(latest).filter(d -> d > baseline).count() > baseline * latest.length ? 1 : 0;
        }
        assertThat(channel.timeInAlarm()).isCloseTo(inAlarm / 300.0, within(1e-12));
    }

    @Test
    void anAlarmUsesNoLaterValue() {
        Series x = Signals.restless("x", 9000, 7000, 2);
        Monitor monitor =
                Monitor.withWindow(100).withSegment(500).withBaseline(0, 5000).withTimeInAlarm(0.1);
        List<Alarm> alarms = monitor.watch(x, CONTEXT).alarms();
        assertThat(alarms).isNotEmpty().allSatisfy(alarm -> {
            assertThat(monitor.watch(x.slice(0, alarm.start()), CONTEXT).alarms())
                    .last()
                    .returns(alarm.start(), Alarm::start);
            assertThat(monitor.watch(x.slice(0, alarm.start() - 1), CONTEXT).alarms())
                    .noneMatch(early -> early.start() == alarm.start());
        });
    }
}
