package org.nonstat.stationarity.internal.assessment;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.nonstat.stationarity.Alarm;
import org.nonstat.stationarity.internal.monitor.Interval;

/** How well an alarm warns of events, beside an alarm as frequent that knows nothing of them. */
public final class EventScore {
    /** An event, and the rows since the alarm before it was raised, or NaN. */
    public record Scored(long row, boolean watched, double lead, double leadSeconds) {}

    private final List<Interval> alarms;
    private final List<Interval> watched;
    private final int lead;
    private final double rate;
    private final List<Scored> events;
    private final List<Scored> counted;

    /** The alarms and the lead are in rows of the channel, whose plan has the events. */
    public EventScore(List<Alarm> alarms, PlannedChannel channel, int lead) {
        this.alarms = alarms.stream()
                .map(alarm -> new Interval(alarm.start(), alarm.end().orElse((int) Interval.OPEN)))
                .toList();
        this.watched = channel.watched();
        this.lead = lead;
        this.rate = channel.timeline().rate().orElse(Double.NaN);
        this.events = channel.plan().events().stream()
                .map(event -> score(event.from()))
                .toList();
        this.counted = events.stream().filter(Scored::watched).toList();
    }

    private Scored score(long row) {
        boolean isWatched = watched.stream().anyMatch(rows -> rows.to() == row);
        double ahead = alarms.stream()
                .filter(alarm -> isWatched && warns(alarm, row))
                .mapToDouble(alarm -> row - alarm.from())
                .max()
                .orElse(Double.NaN);
        return new Scored(row, isWatched, ahead, ahead / rate);
    }

    private boolean warns(Interval alarm, long event) {
        return alarm.from() <= event && alarm.to() > event - lead;
    }

    public List<Scored> events() {
        return events;
    }

    /** The number of events that came while an alarm could be on. The others are not scored. */
    public int scored() {
        return counted.size();
    }

    public int warned() {
        return (int) counted.stream().filter(event -> event.lead() >= 0).count();
    }

    public double sensitivity() {
        return warned() / (double) scored();
    }

    /** The share of watched moments at which an event would have counted as warned of. */
    public double chance() {
        List<Interval> covered = new ArrayList<>();
        long end = 0;
        for (Interval alarm : alarms) {
            covered.add(new Interval(Math.max(end, alarm.from()), alarm.to() + lead));
            end = alarm.to() + lead;
        }
        return Interval.shared(covered, watched) / (double) Interval.total(watched);
    }

    /** The binomial chance of warning of as many events, or NaN if none is scored. */
    public double pValue() {
        return atLeast(warned(), scored(), chance());
    }

    /** The binomial chance of so many successes or more, or NaN where there is no trial or their chance is unknown. */
    static double atLeast(int successes, int trials, double chance) {
        return trials == 0 || Double.isNaN(chance)
                ? Double.NaN
                : 1 - new BinomialDistribution(null, trials, chance).cumulativeProbability(successes - 1);
    }

    public long falseAlarms() {
        return alarms.stream()
                .filter(alarm -> counted.stream().noneMatch(event -> warns(alarm, event.row())))
                .count();
    }

    public double falseAlarmsPerHour() {
        return falseAlarms() * 3600 * rate / Interval.total(watched);
    }
}
