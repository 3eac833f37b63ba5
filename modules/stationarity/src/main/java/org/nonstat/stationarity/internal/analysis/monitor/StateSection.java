package org.nonstat.stationarity.internal.analysis.monitor;

import java.util.List;
import org.nonstat.api.Quantity;
import org.nonstat.api.Result;
import org.nonstat.api.Section;
import org.nonstat.api.Table;
import org.nonstat.api.Variable;
import org.nonstat.api.Words;
import org.nonstat.stationarity.internal.analysis.Excerpts;
import org.nonstat.stationarity.internal.analysis.alarm.AlarmTerms;
import org.nonstat.stationarity.internal.assessment.StateComparison;

/** Tells whether marked states differ in how fast they change. */
final class StateSection {
    private StateSection() {}

    static void addTo(Result.Builder result, Watched watched, MonitorOptions options) {
        List<StateComparison> rows = watched.channels().stream()
                .flatMap(channel ->
                        StateComparison.allIn(channel, options.marked(MonitorOptions.STATES, channel.timeline()))
                                .stream())
                .toList();
        if (rows.isEmpty()) {
            result.warning(
                    "Fewer than two of the --states hold a whole segment, so none are compared. Name them, as in awake=0:600s, or shorten --segment.");
            return;
        }
        Table table = table(rows);
        Section section = Section.titled("Do the states differ?")
                .with("The states differ in their level of change in "
                        + Words.count(
                                rows.stream().filter(StateComparison::differs).count()) + " of "
                        + Words.count(rows.size(), "comparison") + "; chance would give up to 5% of them.");
        long powerless = rows.stream().filter(row -> row.chance() >= 1).count();
        if (powerless > 0) {
            section = section.with("In " + Words.count(powerless, "comparison")
                    + " the states hold too few segments to show any difference.");
        }
        result.table(table)
                .section(section.with(Excerpts.top(
                        table,
                        "clearest",
                        k -> rows.get(k).distance() - rows.get(k).chance())));
    }

    private static Table table(List<StateComparison> rows) {
        return Table.of("states", rows)
                .title("Pairs of states")
                .column("series", AlarmTerms.CHANNEL, StateComparison::series)
                .column(
                        "state",
                        Variable.of("State", Quantity.TEXT, "The first state of the pair."),
                        row -> row.one().name())
                .column(
                        "other",
                        Variable.of("Other state", Quantity.TEXT, "The state that it is compared with."),
                        row -> row.other().name())
                .column(
                        "segments",
                        Variable.of("Segments", Quantity.COUNT, "The whole segments in the first state."),
                        row -> row.one().levels().size())
                .detail()
                .column(
                        "otherSegments",
                        Variable.of("Other's segments", Quantity.COUNT, "The whole segments in the other state."),
                        row -> row.other().levels().size())
                .detail()
                .column(
                        "median",
                        Variable.of(
                                "Level", Quantity.NUMBER, "The median level of change of the first state's segments."),
                        row -> row.one().median())
                .column(
                        "otherMedian",
                        Variable.of(
                                "Other's level",
                                Quantity.NUMBER,
                                "The median level of change of the other state's segments."),
                        row -> row.other().median())
                .column(
                        "distance",
                        Variable.of(
                                "Distance",
                                Quantity.NUMBER,
                                "How far apart the two states' levels are distributed, from 0 to 1."),
                        StateComparison::distance)
                .column(
                        "chance",
                        Variable.of(
                                "Chance limit", Quantity.NUMBER, "The distance that chance exceeds 5% of the time."),
                        StateComparison::chance)
                .build();
    }
}
