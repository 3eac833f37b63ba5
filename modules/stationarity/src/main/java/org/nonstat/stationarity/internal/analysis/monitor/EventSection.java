package org.nonstat.stationarity.internal.analysis.monitor;

import java.util.List;
import org.nonstat.api.Figure;
import org.nonstat.api.Quantity;
import org.nonstat.api.Result;
import org.nonstat.api.Section;
import org.nonstat.api.Table;
import org.nonstat.api.Timeline;
import org.nonstat.api.Variable;
import org.nonstat.api.Words;
import org.nonstat.stationarity.internal.analysis.Excerpts;
import org.nonstat.stationarity.internal.analysis.alarm.AlarmTerms;
import org.nonstat.stationarity.internal.assessment.EventScore;
import org.nonstat.stationarity.internal.assessment.Indication;

/** Tells whether the alarm comes before marked events more often than chance has it. */
final class EventSection {
    private static final Variable SENSITIVITY = Variable.of(
            "Events warned of",
            Quantity.SHARE,
            "The share of the scored events that had an alarm on shortly before them.");
    private static final Variable FALSE_ALARMS =
            Variable.of("False alarms", Quantity.COUNT, "The alarms that no event followed in time.");

    private final Watched watched;
    private final int lead;
    private final EventScore score;

    EventSection(Watched watched, int lead) {
        this.watched = watched;
        this.lead = lead;
        this.score = new EventScore(watched.monitoring().jointAlarms(), watched.fastest(), lead);
    }

    void addTo(Result.Builder result) {
        Table events = events();
        result.summary("events", AlarmTerms.SCORED_EVENTS, score.scored())
                .summary("sensitivity", SENSITIVITY, score.sensitivity())
                .summary(
                        "chanceSensitivity",
                        Variable.of(
                                "Warned of by chance",
                                Quantity.SHARE,
                                "The share that the same alarms would warn of if events came at random."),
                        score.chance())
                .summary(
                        "pValue",
                        Variable.of(
                                "p-value", Quantity.P_VALUE, "How often chance alone would warn of as many events."),
                        score.pValue())
                .summary("falseAlarms", FALSE_ALARMS, score.falseAlarms())
                .summary("falseAlarmsPerHour", AlarmTerms.FALSE_ALARMS_AN_HOUR, score.falseAlarmsPerHour())
                .table(events);
        int unscored = score.events().size() - score.scored();
        if (unscored > 0) {
            result.warning("Not scored: " + Words.count(unscored, "event") + " before the end of a baseline.");
        }
        Section section = Section.titled("Does the alarm warn of the events?");
        if (score.scored() == 0) {
            result.section(section.with("No event falls in the watched time."));
            return;
        }
        boolean beatsChance = score.pValue() <= 0.05;
        String warned = "The " + watched.alarmName() + " came before " + Words.count(score.warned()) + " of "
                + Words.count(score.scored(), "event");
        List<Indication> indications =
                watched.channels().stream().map(Indication::of).toList();
        result.headline(
                        beatsChance ? Result.Tone.GOOD : Result.Tone.CAUTION,
                        warned + (beatsChance ? ", more than chance explains (" : ", no more than chance gives (")
                                + Quantity.P_VALUE.spell(score.pValue()) + ").")
                .keyFigure(Figure.of(SENSITIVITY, score.sensitivity()).beside("by chance", score.chance()))
                .keyFigure(Figure.of(FALSE_ALARMS, score.falseAlarms()))
                .table(indications(indications))
                .section(section.with(warned + ", with " + Words.count(score.falseAlarms(), "false alarm")
                                + "; by chance it would come before " + Quantity.SHARE.spell(score.chance())
                                + " of events.")
                        .with("An alarm counts if it is on at any time in the "
                                + watched.length().spell(lead)
                                + " before an event; after one, nothing is watched until a new baseline is complete.")
                        .with(indicative(indications))
                        .with(Excerpts.top(
                                events,
                                "warned of earliest",
                                k -> score.events().get(k).lead())));
    }

    private Table events() {
        Timeline timeline = watched.timeline();
        Table.Builder<EventScore.Scored> table = Table.of("events", score.events())
                .title("Events")
                .column("index", AlarmTerms.event(watched.place()), EventScore.Scored::row)
                .column("time", AlarmTerms.EVENT_TIME, event -> timeline.timeText(timeline.indexAtRow(event.row())))
                .detail()
                .column(
                        "watched",
                        Variable.of("Scored", Quantity.TEXT, "Whether it came while an alarm could be on."),
                        EventScore.Scored::watched)
                .column(
                        "lead",
                        Variable.of(
                                "Warning",
                                Quantity.COUNT.in("values"),
                                "How many values before the event the alarm was raised."),
                        EventScore.Scored::lead)
                .column(
                        "leadSeconds",
                        Variable.of(
                                "Warning time", Quantity.DURATION, "How long before the event the alarm was raised."),
                        EventScore.Scored::leadSeconds);
        return (timeline.rate().isPresent() ? table : table.detail()).build();
    }

    private static String indicative(List<Indication> all) {
        if (all.stream().allMatch(one -> one.events() == 0)) {
            return "No event has a whole watched segment before it, so single channels are not judged.";
        }
        List<String> names = all.stream()
                .filter(Indication::indicative)
                .map(Indication::series)
                .toList();
        double expected = Indication.expected(all);
        return "The level of change is raised before most events in "
                + (names.isEmpty()
                        ? "no channel"
                        : Words.count(names.size(), "channel") + " (" + Words.listed(names) + ")")
                + (Double.isNaN(expected)
                        ? "; too little was watched to say how many chance would give."
                        : "; chance would give " + (expected < 0.1 ? "fewer than 0.1" : Quantity.COUNT.spell(expected))
                                + ".");
    }

    private static Table indications(List<Indication> all) {
        return Table.of("indicative", all)
                .title("Channels whose level rises before events")
                .column("series", AlarmTerms.CHANNEL, Indication::series)
                .column(
                        "events",
                        Variable.of("Events", Quantity.COUNT, "The events with a watched segment before them."),
                        Indication::events)
                .column(
                        "raised",
                        Variable.of(
                                "Raised before",
                                Quantity.COUNT,
                                "Those before which the level was clearly above the baseline's."),
                        Indication::raised)
                .column(
                        "chance",
                        Variable.of(
                                "Raised at any time",
                                Quantity.SHARE,
                                "The share of all watched segments in which it is."),
                        Indication::chance)
                .column(
                        "indicative",
                        Variable.of("Indicative", Quantity.TEXT, "Whether it was raised before most events."),
                        Indication::indicative)
                .build();
    }
}
