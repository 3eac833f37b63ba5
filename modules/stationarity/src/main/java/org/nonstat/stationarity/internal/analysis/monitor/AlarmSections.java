package org.nonstat.stationarity.internal.analysis.monitor;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.nonstat.api.Chart;
import org.nonstat.api.Figure;
import org.nonstat.api.Quantity;
import org.nonstat.api.Result;
import org.nonstat.api.Section;
import org.nonstat.api.Table;
import org.nonstat.api.Variable;
import org.nonstat.api.Words;
import org.nonstat.stationarity.Alarm;
import org.nonstat.stationarity.Monitor;
import org.nonstat.stationarity.MonitoredChannel;
import org.nonstat.stationarity.Monitoring;
import org.nonstat.stationarity.internal.analysis.Excerpts;
import org.nonstat.stationarity.internal.analysis.alarm.AlarmTerms;
import org.nonstat.stationarity.internal.monitor.Interval;
import org.nonstat.stationarity.internal.monitor.Plan;

/** The headline, the key figures and the sections on when the alarm is on, and in which channels. */
final class AlarmSections {
    /** What the published rule gives on stationary series. */
    private static final double PUBLISHED_CALM_SHARE = 0.4;

    private static final Variable MEAN_TIME = Variable.of(
            "A channel's time in alarm",
            Quantity.SHARE,
            "The share of the time after the baseline that a channel is in alarm, on average.");
    private static final Variable JOINT_ALARMS =
            Variable.of("Joint alarms", Quantity.COUNT, "How many times enough channels were in alarm together.");
    private static final Variable JOINT_TIME = Variable.of(
            "Time in joint alarm",
            Quantity.SHARE,
            "The share of the time after the baseline that enough channels are in alarm together.");

    private final Watched watched;
    private final Monitoring monitoring;
    private final Plan plan;
    private final List<Alarm> alarms;
    private final MonitorTables tables;
    private final MonitorCharts charts;

    AlarmSections(Watched watched) {
        this.watched = watched;
        this.monitoring = watched.monitoring();
        this.plan = watched.fastest().plan();
        this.alarms = monitoring.jointAlarms();
        this.tables = new MonitorTables(watched);
        this.charts = new MonitorCharts(watched);
    }

    void addTo(Result.Builder result) {
        Table channels = tables.channels();
        Table vote = tables.vote();
        result.summary("channels", AlarmTerms.CHANNELS, monitoring.channels().size())
                .summary("timeInAlarm", MEAN_TIME, monitoring.meanTimeInAlarm(watched.rule()))
                .summary("jointAlarms", JOINT_ALARMS, alarms.size())
                .summary("jointTimeInAlarm", JOINT_TIME, monitoring.jointTimeInAlarm())
                .table(channels)
                .table(tables.alarms())
                .table(vote)
                .table(tables.segments());
        Section when = Section.titled("When is the alarm on?");
        if (watched.fastest().watched().isEmpty()) {
            result.headline(Result.Tone.CAUTION, "No value follows the baseline, so nothing was watched.")
                    .keyFigure(
                            Figure.of(AlarmTerms.CHANNELS, monitoring.channels().size()))
                    .keyFigure(baseline())
                    .section(when.with("Give a baseline that ends before the series does.")
                            .with(meaning())
                            .with(mainChart()));
            return;
        }
        headline(result);
        keyFigures(result);
        when = when.with(course())
                .with(meaning())
                .with(
                        "It marks a distribution that keeps moving; a single step to a new steady state may pass unseen. To be told when a recording has left its baseline, use 'detect'.")
                .with(mainChart());
        result.section(alarms.isEmpty() ? when : when.with(Excerpts.top(vote, "longest", k -> length(alarms.get(k)))));
        if (Double.isNaN(monitoring.meanTimeInAlarm(watched.rule()))) {
            return;
        }
        if (watched.isSingle()) {
            result.finding(rules());
        } else {
            result.section(Section.titled("Which channels are in alarm?")
                    .with(mostInAlarm())
                    .with(rules())
                    .with(charts.levels())
                    .with(Excerpts.ranked(
                            channels,
                            "most in alarm",
                            c -> monitoring.channels().get(c).timeInAlarm())));
        }
        if (watched.rule() == Monitor.Rule.PUBLISHED) {
            result.warning("The published rule is in alarm for nearly half of a time in which nothing changes.");
        }
    }

    private Chart mainChart() {
        return watched.isSingle() ? charts.levels() : charts.heatMap();
    }

    private void headline(Result.Builder result) {
        if (alarms.isEmpty() && Double.isNaN(monitoring.meanTimeInAlarm(watched.rule()))) {
            result.headline(Result.Tone.CAUTION, "Nothing was watched, since no pair of windows follows the baseline.");
            return;
        }
        if (alarms.isEmpty()) {
            result.headline(
                    Result.Tone.NEUTRAL,
                    watched.isSingle()
                            ? "No alarm: " + monitoring.fastest().name()
                                    + " never changes clearly faster than in its baseline."
                            : "No joint alarm: at no time do " + quorum()
                                    + " change clearly faster than in the baseline.");
            return;
        }
        String share = share(monitoring.jointTimeInAlarm());
        String calm = share(calmShare(watched.rule()));
        boolean striking = monitoring.jointTimeInAlarm() > calmShare(watched.rule());
        String extent;
        if (watched.isSingle()) {
            extent = "The series " + monitoring.fastest().name() + " is in alarm " + share
                    + " of the watched time, where calm gives about " + calm;
        } else if (striking) {
            extent = "For " + share + " of the watched time, " + quorum() + " change faster than in the baseline";
        } else {
            extent = "The joint alarm is on only " + share
                    + " of the watched time, and a calm channel alone is in alarm about " + calm;
        }
        result.headline(
                striking ? Result.Tone.ALERT : Result.Tone.CAUTION,
                extent + (alarms.size() == 1 ? "; the alarm begins at " : "; the longest alarm begins at ")
                        + watched.place().spell(longest().start()) + ".");
    }

    private void keyFigures(Result.Builder result) {
        String calm = "calm: about " + share(calmShare(watched.rule()));
        if (watched.isSingle()) {
            result.keyFigure(Figure.of(
                            Variable.of("Alarms", Quantity.COUNT, "How many times the alarm was raised."),
                            alarms.size()))
                    .keyFigure(Figure.of(
                                    Variable.of("Time in alarm", Quantity.SHARE, MonitorTables.TIME_IN_ALARM.meaning()),
                                    monitoring.jointTimeInAlarm())
                            .withNote(calm));
        } else {
            result.keyFigure(Figure.of(JOINT_ALARMS, alarms.size()))
                    .keyFigure(Figure.of(JOINT_TIME, monitoring.jointTimeInAlarm()))
                    .keyFigure(Figure.of(MEAN_TIME, monitoring.meanTimeInAlarm(watched.rule()))
                            .withNote(calm));
        }
        result.keyFigure(baseline());
    }

    private Figure baseline() {
        return Figure.range(
                AlarmTerms.baseline(watched.place()), (double) plan.baseline().from(), (double)
                        plan.baseline().to());
    }

    private String quorum() {
        int all = monitoring.channels().size();
        return monitoring.vote() == all
                ? (all == 2 ? "both" : "all " + Words.count(all)) + " channels"
                : Words.count(monitoring.vote()) + " or more of the " + Words.count(all) + " channels";
    }

    private String course() {
        if (alarms.isEmpty()) {
            return "The " + watched.alarmName()
                    + " is never raised after the baseline; 'detect' also sees a step to a new steady state.";
        }
        Alarm first = alarms.get(0);
        return "The " + watched.alarmName() + " is raised "
                + (alarms.size() == 1 ? "once, at " : Words.count(alarms.size()) + " times, first at ")
                + watched.place().spell(first.start())
                + (watched.isSingle() ? "" : ", by " + Words.listed(first.channels()))
                + (alarms.get(alarms.size() - 1).end().isEmpty() ? ", and is still on at the end." : ".");
    }

    private String meaning() {
        return "A channel is in alarm while its distribution moves further from one window of "
                + watched.length().spell(plan.pairs().window())
                + " to the next than it usually did in the baseline, judged over the latest "
                + watched.length().spell(plan.segment()) + ".";
    }

    private String mostInAlarm() {
        return monitoring.channels().stream()
                .filter(channel -> channel.timeInAlarm() > 0)
                .max(Comparator.comparingDouble(MonitoredChannel::timeInAlarm))
                .map(channel -> channel.name() + " is in alarm most, for " + share(channel.timeInAlarm())
                        + " of the watched time; a calm channel gives about " + share(calmShare(watched.rule())) + ".")
                .orElse("No channel is ever in alarm.");
    }

    private String rules() {
        Monitor.Rule other = watched.otherRule();
        return "With --rule " + Words.id(other) + " a channel would be in alarm "
                + share(monitoring.meanTimeInAlarm(other)) + " of the time, where calm gives about "
                + share(calmShare(other)) + ".";
    }

    private double calmShare(Monitor.Rule rule) {
        return rule == Monitor.Rule.CALIBRATED ? plan.timeInAlarm() : PUBLISHED_CALM_SHARE;
    }

    private Alarm longest() {
        return Collections.max(alarms, Comparator.comparingDouble(this::length));
    }

    private double length(Alarm alarm) {
        return alarm.end().orElse((int) Interval.of(watched.timeline()).to()) - alarm.start();
    }

    private static String share(double value) {
        return Quantity.SHARE.spell(value);
    }
}
