package org.nonstat.stationarity.internal.analysis.detect;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.nonstat.api.Figure;
import org.nonstat.api.Quantity;
import org.nonstat.api.Result;
import org.nonstat.api.Section;
import org.nonstat.api.Table;
import org.nonstat.api.Variable;
import org.nonstat.api.Words;
import org.nonstat.stationarity.DetectedChannel;
import org.nonstat.stationarity.Detection;
import org.nonstat.stationarity.internal.analysis.Excerpts;
import org.nonstat.stationarity.internal.analysis.alarm.AlarmTerms;
import org.nonstat.stationarity.internal.monitor.Interval;

/** The headline, the key figures, and the sections on when the recording leaves its baseline and in which channels. */
final class DetectionPage {
    private static final int MOST_NAMED = 5;
    private static final Variable TIME_IN_ALARM = Variable.of(
            "Time in alarm", Quantity.SHARE, "The share of the time after the baseline that the alarm is on.");

    private final Detection found;
    private final AlarmHistory history;
    private final DetectionChart chart;

    DetectionPage(Detection found, AlarmHistory history, List<Interval> events) {
        this.found = found;
        this.history = history;
        this.chart = new DetectionChart(found, history, events);
    }

    void addAlarms(Result.Builder result) {
        Table alarms = history.table();
        result.summary("channels", AlarmTerms.CHANNELS, found.channels().size())
                .summary("alarms", AlarmTerms.ALARMS, alarms.size())
                .summary("timeInAlarm", TIME_IN_ALARM, found.timeInAlarm())
                .table(alarms);
        Section when = Section.titled("When does it leave the baseline?");
        if (isWatched()) {
            result.headline(
                            alarms.size() > 0
                                    ? Result.Tone.ALERT
                                    : stopped().isEmpty() ? Result.Tone.GOOD : Result.Tone.CAUTION,
                            headline())
                    .keyFigure(Figure.of(AlarmTerms.ALARMS, alarms.size()))
                    .keyFigure(Figure.of(TIME_IN_ALARM, found.timeInAlarm()));
            when = when.with(answer());
        } else {
            result.headline(Result.Tone.CAUTION, "Too little follows the baseline, so nothing was watched.");
            when = when.with("Give a baseline that ends before the recording does.");
        }
        when = when.with("The latest " + history.length().spell(found.window())
                        + " of each channel are compared with the baseline, and no alarm uses a later value.")
                .with("The alarm stays on while the recording differs, even if it has settled in a new state;"
                        + " 'monitor' asks instead whether it keeps changing.")
                .with(chart.chart());
        result.keyFigure(Figure.range(AlarmTerms.baseline(history.place()), found.baselineStart(), found.baselineEnd()))
                .section(
                        alarms.size() == 0
                                ? when
                                : when.with(Excerpts.top(alarms, "longest", k -> (double)
                                        history.duration(history.alarms().get(k)))));
    }

    private boolean isWatched() {
        return history.watched().length() >= history.schedule().step();
    }

    private List<DetectedChannel> stopped() {
        return found.channels().stream()
                .filter(channel -> channel.stoppedAt().isPresent())
                .toList();
    }

    private boolean isSingle() {
        return found.channels().size() == 1;
    }

    private String headline() {
        String subject = isSingle() ? found.channels().get(0).name() : "recording";
        if (history.alarms().isEmpty() && !stopped().isEmpty()) {
            return "No alarm, but the values of "
                    + Words.listed(stopped().stream().map(DetectedChannel::name).toList()) + " stop before the end.";
        }
        if (history.alarms().isEmpty()) {
            return "No alarm: "
                    + (isSingle()
                            ? subject + " stays"
                            : "the " + Words.count(found.channels().size(), "channel") + " stay")
                    + " close to the baseline to the end.";
        }
        AlarmHistory.Spell longest = Collections.max(history.alarms(), Comparator.comparingLong(history::duration));
        String leaves = (isSingle() ? "The series " : "The ") + subject + " leaves its baseline ";
        if (!longest.isOpen() && history.alarms().stream().anyMatch(AlarmHistory.Spell::isOpen)) {
            return leaves + Words.count(history.alarms().size()) + " times, first at "
                    + history.place().spell(history.alarms().get(0).rows().from())
                    + ", and is away from it at the end.";
        }
        String start = history.place().spell(longest.rows().from());
        String lead = isSingle() ? "" : ", led by " + Words.listed(longest.channels());
        String end = history.place().spell(longest.rows().to());
        int others = history.alarms().size() - 1;
        return leaves + "at " + start + lead
                + (longest.isOpen() ? ", and does not come back" : ", and is back at " + end)
                + (others == 0
                        ? "."
                        : "; there " + (others == 1 ? "is " : "are ") + Words.count(others, "shorter alarm") + ".");
    }

    private String answer() {
        if (history.alarms().isEmpty()) {
            double peak = found.scores().slice(firstWatched(), found.scores().size()).stream()
                    .max()
                    .orElseThrow();
            return "Never: the score reaches " + Quantity.NUMBER.spell(peak)
                    + " at most, and an alarm needs more than 1.";
        }
        AlarmHistory.Spell first = history.alarms().get(0);
        return "The alarm is first raised at "
                + history.place().spell(first.rows().from()) + ", and is on for "
                + Quantity.SHARE.spell(found.timeInAlarm()) + " of the time after the baseline.";
    }

    private int firstWatched() {
        return history.schedule().blocksInBaseline() - history.schedule().blocksInWindow() + 1;
    }

    void addChannels(Result.Builder result) {
        Table table = channels();
        result.table(table);
        stopped().stream()
                .limit(MOST_NAMED)
                .forEach(channel -> result.warning(channel.name() + " has no values after "
                        + history.place().spell(channel.stoppedAt().orElseThrow())
                        + ", so it is not watched from there on."));
        if (!isWatched()) {
            return;
        }
        DetectedChannel furthest = Collections.max(found.channels(), Comparator.comparingDouble(DetectedChannel::peak));
        long behind = found.channels().stream()
                .filter(channel -> channel.timeInAlarm() > 0)
                .count();
        String how = furthest.name() + " goes furthest, to a score of " + Quantity.NUMBER.spell(furthest.peak())
                + ", in its " + aspect(furthest) + ".";
        if (isSingle()) {
            result.finding(how);
            return;
        }
        result.section(Section.titled("Which channels leave it?")
                .with((behind == 0
                                ? "None does; "
                                : Words.count(behind) + " of "
                                        + Words.count(found.channels().size(), "channel")
                                        + (behind == 1 ? " has" : " have") + " a part in an alarm; ")
                        + how)
                .with(Excerpts.ranked(
                        table, "furthest out", c -> found.channels().get(c).peak())));
    }

    private static String aspect(DetectedChannel channel) {
        return switch (channel.aspect()) {
            case VALUES -> "level or spread";
            case INCREMENTS -> "roughness";
            case JUMPS -> "jumps";
        };
    }

    private Table channels() {
        return Table.of("channels", found.channels())
                .title("Channels")
                .column("series", AlarmTerms.CHANNEL, DetectedChannel::name)
                .column(
                        "peak",
                        Variable.of(
                                "Highest score",
                                Quantity.NUMBER,
                                "How far it goes from the baseline; above 1 it raises the alarm by itself."),
                        DetectedChannel::peak)
                .column(
                        "aspect",
                        Variable.of(
                                "Furthest in",
                                Quantity.TEXT,
                                "What differs most; roughness is the size of the steps from one value to the next."),
                        channel -> Words.id(channel.aspect()))
                .spelt(DetectionPage::aspect)
                .column(
                        "timeInAlarm",
                        Variable.of(
                                "Time in alarm",
                                Quantity.SHARE,
                                "The share of the time after the baseline that it has a part in an alarm."),
                        DetectedChannel::timeInAlarm)
                .column(
                        "wanders",
                        Variable.of(
                                "Wanders",
                                Quantity.TEXT,
                                "Whether its level moves slowly even in the baseline, so that a drift counts for less."),
                        DetectedChannel::wanders)
                .detail()
                .column(
                        "calmBaseline",
                        Variable.of(
                                "Calm baseline",
                                Quantity.TEXT,
                                "Whether the baseline is free of plain steps and bursts."),
                        DetectedChannel::hasCalmBaseline)
                .detail()
                .build();
    }
}
