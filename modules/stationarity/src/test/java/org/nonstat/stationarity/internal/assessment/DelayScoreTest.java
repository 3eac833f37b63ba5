package org.nonstat.stationarity.internal.assessment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.nonstat.stationarity.internal.assessment.DelayScore.Outcome;
import org.nonstat.stationarity.internal.monitor.Interval;

class DelayScoreTest {
    private static final List<Interval> ALARMS = List.of(
            new Interval(210, 300), new Interval(310, 312), new Interval(400, 450), new Interval(695, Interval.OPEN));

    private static DelayScore score(Interval... events) {
        return new DelayScore(ALARMS, List.of(events), new Interval(100, 1000), 5, 20);
    }

    private static Interval at(int row) {
        return new Interval(row, row);
    }

    @Test
    void eachEventHasItsOutcomeAndDelay() {
        DelayScore score = score(at(50), at(200), at(500), at(700), at(900));
        assertThat(score.events())
                .extracting(DelayScore.Scored::outcome)
                .containsExactly(
                        Outcome.NOT_WATCHED, Outcome.CAUGHT, Outcome.MISSED, Outcome.CAUGHT, Outcome.ALREADY_ON);
        assertThat(score.sensitivity()).isEqualTo(0.5);
        assertThat(score.medianDelay()).isEqualTo((10 - 5) / 2.0);
        assertThat(score.falseAlarms()).isEqualTo(ALARMS.subList(1, 3));
        assertThat(score.timeInFalseAlarm()).isEqualTo(52 / 900.0);
        assertThat(score.falseAlarmsPerHour(1)).isEqualTo(8);
        double p = score.chance();
        assertThat(score.pValue()).isCloseTo(1 - Math.pow(1 - p, 4) - 4 * p * Math.pow(1 - p, 3), within(1e-12));
    }

    @Test
    void chanceIsTheShareOfPlacesAtWhichAnEventWouldBeCaught() {
        for (int length : new int[] {0, 150}) {
            long caught = IntStream.range(100, 1000)
                    .filter(row -> score(new Interval(row, row + length)).sensitivity() == 1)
                    .count();
            assertThat(score(new Interval(500, 500 + length)).chance()).isEqualTo(caught / 900.0);
        }
    }

    @Test
    void withNothingScoredTheChanceIsUnknown() {
        assertThat(score(at(50)).chance()).isNaN();
        assertThat(score(at(50)).pValue()).isNaN();
    }
}
