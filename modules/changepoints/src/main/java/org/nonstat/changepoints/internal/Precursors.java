package org.nonstat.changepoints.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.nonstat.api.Clock;
import org.nonstat.api.Length;
import org.nonstat.api.Result;
import org.nonstat.api.Table;
import org.nonstat.api.Timeline;
import org.nonstat.api.Words;

/** Which changes came shortly before an event, beside what chance would give. */
final class Precursors {
    private record Pair(Finding.Found change, int event) {}

    private final List<Pair> pairs = new ArrayList<>();
    private int changes;
    private double expected;

    /** The events are ascending indexes. */
    void add(Finding finding, int[] events, Length lead) {
        Timeline timeline = finding.series().timeline();
        int[] next = new int[timeline.size()];
        Arrays.fill(next, -1);
        for (int k = 0; k < events.length; k++) {
            int first = lead.isDuration() && timeline.clock() != Clock.NONE
                    ? timeline.indexAtTime(timeline.time(events[k]) - Math.round(lead.seconds() * Clock.SECOND))
                    : events[k] - lead.on(timeline);
            int from = Math.max(first, k == 0 ? 0 : events[k - 1]);
            Arrays.fill(next, Math.min(from, events[k]), events[k], events[k]);
        }
        changes += finding.changes().size();
        expected += finding.changes().size()
                * Arrays.stream(next).filter(event -> event >= 0).count()
                / (double) Math.max(1, next.length);
        finding.changes().stream()
                .filter(change -> next[change.scan().index()] >= 0)
                .forEach(change -> pairs.add(new Pair(change, next[change.scan().index()])));
    }

    void addTo(Result.Builder result) {
        double pValue = changes == 0
                ? 1
                : 1
                        - new BinomialDistribution(null, changes, Math.min(1, expected / changes))
                                .cumulativeProbability(pairs.size() - 1);
        result.finding("Of " + Words.count(changes, "change") + ", " + pairs.size()
                        + " came shortly before an event; chance would give " + Words.rounded(expected, 2) + " (p = "
                        + Words.rounded(pValue, 2)
                        + "). A change is placed with the values after it, so this is no forecast.")
                .summary("beforeEvents", pairs.size())
                .summary("beforeEventsByChance", expected)
                .summary("beforeEventsP", pValue)
                .table(Table.of("precursors", pairs)
                        .column("series", pair -> pair.change().series().name())
                        .column(
                                "index",
                                pair -> pair.change().row(pair.change().scan().index()))
                        .column("event", pair -> pair.change().row(pair.event()))
                        .column(
                                "eventTime",
                                pair -> pair.change().series().timeline().timeText(pair.event()))
                        .build());
    }
}
