package org.nonstat.desktop.result;

import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.Set;
import org.nonstat.api.Axis;
import org.nonstat.api.Chart;
import org.nonstat.api.Quantity;
import org.nonstat.api.Table;
import org.nonstat.api.Timeline;
import org.nonstat.desktop.chart.ChartView;

/** Where a row of a table stands on the time axis of a chart: a moment, or a stretch. */
record Place(Axis axis, double from, double to) {

    private static final Set<String> ENDS = Set.of("to", "end", "exit", "last");

    /** The first column of places gives the start. A later one whose key names an end makes it a stretch. */
    static Optional<Place> of(Table table, int row) {
        Optional<Place> found = Optional.empty();
        for (int column = 0; column < table.columns().size(); column++) {
            Quantity quantity = table.variable(column).quantity();
            Optional<Timeline> on = quantity.timeline()
                    .filter(timeline -> quantity.kind() == Quantity.Kind.PLACE && timeline.size() > 0);
            if (on.isPresent() && table.cell(row, column) instanceof Number cell) {
                Timeline timeline = on.get();
                double at =
                        Axis.position(timeline, Math.min(timeline.size() - 1, timeline.indexAtRow(cell.longValue())));
                if (found.isEmpty()) {
                    found = Optional.of(new Place(Axis.of(timeline), at, at));
                } else if (at > found.get().from()
                        && ENDS.stream().anyMatch(table.columns().get(column)::startsWith)) {
                    return Optional.of(new Place(found.get().axis(), found.get().from(), at));
                }
            }
        }
        return found;
    }

    /** Returns whether a chart has this axis, and reaches this place. */
    boolean isOn(Chart chart) {
        boolean dated = Set.of(Axis.Scale.CALENDAR, Axis.Scale.TIME_OF_DAY).contains(axis.scale());
        if (chart.x().scale() != axis.scale() || !(dated || chart.x().label().equals(axis.label()))) {
            return false;
        }
        DoubleSummaryStatistics reach = ChartView.reach(chart);
        return from <= reach.getMax() && to >= reach.getMin();
    }
}
