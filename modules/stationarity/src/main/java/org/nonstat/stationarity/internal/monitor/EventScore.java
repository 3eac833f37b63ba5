package org.nonstat.stationarity.internal.monitor;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.nonstat.api.Result;
import org.nonstat.api.Table;
import org.nonstat.api.Words;

/** How well the joint alarm warns of events, beside an alarm as frequent that knows nothing of them. */
final class EventScore {
    /** An event, and the rows since the alarm before it was raised, or NaN. */
    private record Scored(long row, boolean watched, double lead) {}

    private record Indication(String series, long events, long raised, double chance) {
        boolean indicative() {
            return 2 * raised > events;
        }
    }

    private final Ward ward;
    private final int lead;
    private final List<Scored> events;

    EventScore(Ward ward, int lead) {
        this.ward = ward;
        this.lead = lead;
        this.events = ward.fastest().plan().events().stream()
                .map(event -> score(event.from()))
                .toList();
    }

    private Scored score(long row) {
        boolean watched = ward.watched().stream().anyMatch(rows -> rows.to() == row);
        return new Scored(
                row,
                watched,
                ward.alarms().stream()
                        .filter(alarm -> watched && warns(alarm, row))
                        .mapToDouble(alarm -> row - alarm.from())
                        .max()
                        .orElse(Double.NaN));
    }

    private boolean warns(Interval alarm, long event) {
        return alarm.from() <= event && alarm.to() > event - lead;
    }

    /** The share of watched moments at which an event would have counted as warned of. */
    private double chance() {
        List<Interval> covered = new ArrayList<>();
        long end = 0;
        for (Interval alarm : ward.alarms()) {
            covered.add(new Interval(Math.max(end, alarm.from()), alarm.to() + lead));
            end = alarm.to() + lead;
        }
        return Interval.shared(covered, ward.watched()) / (double) ward.watchedRows();
    }

    void addTo(Result.Builder result) {
        List<Scored> watched = events.stream().filter(Scored::watched).toList();
        int warned = (int) watched.stream().filter(event -> event.lead() >= 0).count();
        long falseAlarms = ward.alarms().stream()
                .filter(alarm -> watched.stream().noneMatch(event -> warns(alarm, event.row())))
                .count();
        double rate = ward.fastest().timeline().rate().orElse(Double.NaN);
        double chance = chance();
        double pValue = watched.isEmpty()
                ? Double.NaN
                : 1 - new BinomialDistribution(null, watched.size(), chance).cumulativeProbability(warned - 1);
        if (watched.size() < events.size()) {
            result.warning("Not scored: " + Words.count(events.size() - watched.size(), "event")
                    + " before the end of a baseline.");
        }
        result.finding(
                        watched.isEmpty()
                                ? "No event falls in the watched time."
                                : "The joint alarm came before " + warned + " of "
                                        + Words.count(watched.size(), "event") + ", with "
                                        + Words.count(falseAlarms, "false alarm") + ". By chance it would come before "
                                        + Words.percent(chance) + " of them, so this is "
                                        + (pValue <= 0.05 ? "more" : "no more") + " than chance gives (p = "
                                        + Words.brief(pValue) + ").")
                .summary("events", watched.size())
                .summary("sensitivity", warned / (double) watched.size())
                .summary("chanceSensitivity", chance)
                .summary("pValue", pValue)
                .summary("falseAlarms", falseAlarms)
                .summary("falseAlarmsPerHour", falseAlarms * 3600 * rate / ward.watchedRows())
                .table(Table.of("events", events)
                        .column("index", Scored::row)
                        .column("time", event -> ward.fastest().timeText(event.row()))
                        .column("watched", Scored::watched)
                        .column("lead", Scored::lead)
                        .column("leadSeconds", event -> event.lead() / rate)
                        .build());
        if (!watched.isEmpty()) {
            addIndications(result);
        }
    }

    private void addIndications(Result.Builder result) {
        List<Indication> all =
                ward.channels().stream().map(EventScore::indication).toList();
        List<String> names = all.stream()
                .filter(Indication::indicative)
                .map(Indication::series)
                .toList();
        double expected = all.stream()
                .filter(one -> one.events() > 0 && one.chance() >= 0)
                .mapToDouble(one -> 1
                        - new BinomialDistribution(null, (int) one.events(), one.chance())
                                .cumulativeProbability((int) one.events() / 2))
                .sum();
        result.finding("The level is raised before most events in " + Words.count(names.size(), "channel")
                        + (names.isEmpty() || names.size() > 12 ? "" : " (" + String.join(", ", names) + ")")
                        + "; chance would make " + Words.rounded(expected, 2) + " indicative.")
                .table(Table.of("indicative", all)
                        .column("series", Indication::series)
                        .column("events", Indication::events)
                        .column("raised", Indication::raised)
                        .column("chance", Indication::chance)
                        .column("indicative", Indication::indicative)
                        .build());
    }

    private static Indication indication(Channel channel) {
        List<Boolean> before = channel.plan().events().stream()
                .flatMap(event -> channel.isRaisedBefore(event.from()).stream())
                .toList();
        double chance = channel.segments().stream()
                .flatMap(
                        segment -> channel
                                .isRaisedBefore(Settings.row(
                                        segment.start() + channel.plan().segment(), channel.timeline()))
                                .stream())
                .mapToInt(raised -> raised ? 1 : 0)
                .average()
                .orElse(Double.NaN);
        return new Indication(channel.name(), before.size(), Collections.frequency(before, true), chance);
    }
}
