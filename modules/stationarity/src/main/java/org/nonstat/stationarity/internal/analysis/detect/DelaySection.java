package org.nonstat.stationarity.internal.analysis.detect;

import java.util.List;
import org.nonstat.api.Arguments;
import org.nonstat.api.Figure;
import org.nonstat.api.Quantity;
import org.nonstat.api.Result;
import org.nonstat.api.Section;
import org.nonstat.api.Table;
import org.nonstat.api.Variable;
import org.nonstat.api.Words;
import org.nonstat.stationarity.internal.analysis.Excerpts;
import org.nonstat.stationarity.internal.analysis.alarm.AlarmTerms;
import org.nonstat.stationarity.internal.assessment.DelayScore;
import org.nonstat.stationarity.internal.assessment.DelayScore.Outcome;
import org.nonstat.stationarity.internal.detect.Schedule;
import org.nonstat.stationarity.internal.monitor.Interval;

/** Tells how soon the alarm follows marked events, and whether it does so more often than chance has it. */
final class DelaySection {
    private static final Variable CAUGHT = Variable.of(
            "Events caught", Quantity.SHARE, "The share of the scored events at which an alarm was raised.");
    private static final Variable FALSE_ALARMS = Variable.of(
            "False alarms",
            Quantity.COUNT,
            "The alarms that are on neither during an event nor shortly after it begins.");

    private final AlarmHistory history;
    private final int within;
    private final double rate;
    private final DelayScore score;

    DelaySection(AlarmHistory history, List<Interval> events, Arguments arguments) {
        int window = history.schedule().window();
        this.history = history;
        this.within = arguments
                .find(DetectOptions.WITHIN)
                .map(length -> length.on(history.timeline()))
                .orElse(Schedule.LONG * window);
        this.rate = history.timeline().rate().orElse(Double.NaN);
        this.score = new DelayScore(
                history.alarms().stream().map(AlarmHistory.Spell::rows).toList(),
                events,
                history.watched(),
                window,
                within);
    }

    void addTo(Result.Builder result) {
        Table events = events();
        summarise(result.table(events));
        int unscored = score.count(Outcome.NOT_WATCHED);
        if (unscored > 0) {
            result.warning("Not scored: " + Words.count(unscored, "event")
                    + " outside the watched time. A baseline that holds an event may not be calm.");
        }
        Section section = Section.titled("Does the alarm catch the events?");
        if (score.scored() == 0) {
            result.section(section.with("No event falls in the watched time."));
            return;
        }
        int caught = score.count(Outcome.CAUGHT);
        result.keyFigure(Figure.of(CAUGHT, score.sensitivity()).beside("by chance", score.chance()))
                .keyFigure(Figure.of(FALSE_ALARMS, score.falseAlarms().size()));
        if (caught > 0) {
            String title = caught == 1 ? "Delay" : "Median delay";
            result.keyFigure(
                    Double.isNaN(rate)
                            ? Figure.of(delay(title), score.medianDelay())
                            : Figure.of(delayTime(title), score.medianDelay() / rate));
        }
        section = section.with(
                "It catches " + Words.count(caught) + " of " + Words.count(score.scored(), "event") + ", with "
                        + Words.count(score.falseAlarms().size(), "false alarm")
                        + "; of events at random places it would catch "
                        + Quantity.SHARE.spell(score.chance()) + " (" + Quantity.P_VALUE.spell(score.pValue()) + ").");
        int alreadyOn = score.count(Outcome.ALREADY_ON);
        if (alreadyOn > 0) {
            section = section.with(
                    "At " + Words.count(alreadyOn, "event") + " the alarm had long been on, which is no catch.");
        }
        result.section(section.with("An alarm catches an event if it is raised during it, within "
                        + history.length().spell(within) + " of its start, or up to one window before it.")
                .with(Excerpts.top(events, "first", k -> -k)));
    }

    private void summarise(Result.Builder result) {
        result.summary("events", AlarmTerms.SCORED_EVENTS, score.scored())
                .summary("sensitivity", CAUGHT, score.sensitivity())
                .summary(
                        "chanceSensitivity",
                        Variable.of(
                                "Caught by chance",
                                Quantity.SHARE,
                                "The share that the same alarms would catch if events came at random."),
                        score.chance())
                .summary(
                        "pValue",
                        Variable.of("p-value", Quantity.P_VALUE, "How often chance alone would catch as many events."),
                        score.pValue())
                .summary("delay", delay("Median delay"), score.medianDelay())
                .summary("delaySeconds", delayTime("Median delay in time"), score.medianDelay() / rate)
                .summary("falseAlarms", FALSE_ALARMS, score.falseAlarms().size())
                .summary("falseAlarmsPerHour", AlarmTerms.FALSE_ALARMS_AN_HOUR, score.falseAlarmsPerHour(rate))
                .summary(
                        "timeInFalseAlarm",
                        Variable.of(
                                "Time in false alarm",
                                Quantity.SHARE,
                                "The share of the watched time that the false alarms take."),
                        score.timeInFalseAlarm());
    }

    private static Variable delay(String title) {
        return Variable.of(
                title,
                Quantity.COUNT.in("values"),
                "How many values after the start of an event the alarm was raised.");
    }

    private static Variable delayTime(String title) {
        return Variable.of(title, Quantity.DURATION, "How long after the start of an event the alarm was raised.");
    }

    private Table events() {
        Table.Builder<DelayScore.Scored> table = Table.of("events", score.events())
                .title("Events")
                .column(
                        "index",
                        AlarmTerms.event(history.place()),
                        event -> event.rows().from())
                .column(
                        "time",
                        AlarmTerms.EVENT_TIME,
                        event -> history.time(event.rows().from()))
                .detail()
                .column(
                        "outcome",
                        Variable.of(
                                "Outcome",
                                Quantity.TEXT,
                                "Whether an alarm was raised at it, was on already, or never came."),
                        event -> Words.id(event.outcome()))
                .spelt(event -> Words.id(event.outcome()).replace('-', ' '))
                .column("delay", delay("Delay"), DelayScore.Scored::delay)
                .column("delaySeconds", delayTime("Delay in time"), event -> event.delay() / rate);
        return (Double.isNaN(rate) ? table.detail() : table).build();
    }
}
