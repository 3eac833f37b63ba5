package org.nonstat.stationarity.internal.assessment;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.nonstat.stationarity.internal.monitor.Interval;

/**
 * How soon an alarm follows events, beside the same alarms and events that come at random. An event is caught by an alarm
 * that is raised in its reach. One that was on long before does not count, or an alarm that never clears would catch all.
 */
public final class DelayScore {
    /** What became of an event. */
    public enum Outcome {
        CAUGHT,
        ALREADY_ON,
        MISSED,
        NOT_WATCHED
    }

    /** An event, and the rows from its start to the alarm that caught it, or NaN. */
    public record Scored(Interval rows, Outcome outcome, double delay) {}

    private final List<Interval> alarms;
    private final Interval watched;
    private final int early;
    private final int late;
    private final List<Scored> events;
    private final List<Scored> counted;

    /**
     * @param early the rows before an event at which its reach begins, since marks are seldom exact
     * @param late the rows after its start at which the reach ends, unless the event lasts longer
     */
    public DelayScore(List<Interval> alarms, List<Interval> events, Interval watched, int early, int late) {
        this.alarms = alarms;
        this.watched = watched;
        this.early = early;
        this.late = late;
        this.events = events.stream().map(this::score).toList();
        this.counted = this.events.stream()
                .filter(event -> event.outcome() != Outcome.NOT_WATCHED)
                .toList();
    }

    private Interval reach(Interval event) {
        return new Interval(event.from() - early, Math.max(event.to(), event.from() + late) + 1);
    }

    private Scored score(Interval event) {
        if (event.from() < watched.from() || event.from() >= watched.to()) {
            return new Scored(event, Outcome.NOT_WATCHED, Double.NaN);
        }
        Interval reach = reach(event);
        Optional<Interval> first = alarms.stream()
                .filter(alarm -> alarm.from() >= reach.from() && alarm.from() < reach.to() && alarm.to() > event.from())
                .findFirst();
        boolean on = alarms.stream().anyMatch(alarm -> alarm.from() <= event.from() && alarm.to() > event.from());
        return first.map(alarm -> new Scored(event, Outcome.CAUGHT, (double) (alarm.from() - event.from())))
                .orElse(new Scored(event, on ? Outcome.ALREADY_ON : Outcome.MISSED, Double.NaN));
    }

    public List<Scored> events() {
        return events;
    }

    /** The number of events that began in the watched time. */
    public int scored() {
        return counted.size();
    }

    public int count(Outcome outcome) {
        return (int) events.stream().filter(event -> event.outcome() == outcome).count();
    }

    public double sensitivity() {
        return count(Outcome.CAUGHT) / (double) scored();
    }

    /** In rows, or NaN if none was caught. */
    public double medianDelay() {
        return new Median()
                .evaluate(counted.stream()
                        .mapToDouble(Scored::delay)
                        .filter(Double::isFinite)
                        .toArray());
    }

    /** The share of the events that would be caught if each began at a random watched row, or NaN if none is scored. */
    public double chance() {
        return counted.stream()
                .mapToDouble(event -> chance(event.rows()))
                .average()
                .orElse(Double.NaN);
    }

    private double chance(Interval event) {
        long ahead = reach(event).to() - 1 - event.from();
        List<Interval> starts = new ArrayList<>();
        long end = Long.MIN_VALUE;
        for (Interval alarm : alarms) {
            long to = Math.min(alarm.to(), alarm.from() + early + 1);
            starts.add(new Interval(Math.max(end, alarm.from() - ahead), to));
            end = to;
        }
        return Interval.shared(starts, List.of(watched)) / (double) watched.length();
    }

    /** The binomial chance of catching as many events, or NaN if none is scored. */
    public double pValue() {
        return EventScore.atLeast(count(Outcome.CAUGHT), scored(), chance());
    }

    /** The alarms that are on neither during an event nor in the time allowed after its start. */
    public List<Interval> falseAlarms() {
        return alarms.stream()
                .filter(alarm -> events.stream()
                        .noneMatch(event -> alarm.from() < reach(event.rows()).to()
                                && alarm.to() > event.rows().from()))
                .toList();
    }

    /** The share of the watched time that those take. */
    public double timeInFalseAlarm() {
        return Interval.shared(falseAlarms(), List.of(watched)) / (double) watched.length();
    }

    /** At a rate of so many rows a second. */
    public double falseAlarmsPerHour(double rate) {
        return falseAlarms().size() * 3600.0 * rate / watched.length();
    }
}
