package org.nonstat.stationarity.internal.analysis.detect;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.nonstat.api.Axis;
import org.nonstat.api.Chart;
import org.nonstat.api.Layer;
import org.nonstat.api.Values;
import org.nonstat.stationarity.DetectedChannel;
import org.nonstat.stationarity.Detection;
import org.nonstat.stationarity.internal.monitor.Interval;

/** The joint score with the baseline, the alarms and the events, over a map of each channel's own score. */
final class DetectionChart {
    private static final int MOST_COLUMNS = 1000;
    private static final int MOST_ROWS = 24;

    /** A logarithmic axis has no room for the 0 of a stretch without values. */
    private static final double LOWEST = 0.1;

    /** One wild channel must not leave all the others dark. */
    private static final double BRIGHTEST = 2;

    private final Detection found;
    private final AlarmHistory history;
    private final List<Interval> events;

    DetectionChart(Detection found, AlarmHistory history, List<Interval> events) {
        this.found = found;
        this.history = history;
        this.events = events;
    }

    static Axis scoreAxis() {
        return Axis.of("score", Axis.Scale.LOGARITHMIC);
    }

    static Layer threshold() {
        return Layer.atY("threshold", 1);
    }

    static Layer scores(Values places, Values scores) {
        return Layer.line("score", places, Values.computed(scores.size(), k -> Math.max(LOWEST, scores.get(k))));
    }

    Chart chart() {
        List<Layer> layers = new ArrayList<>(List.of(
                spans("baseline", List.of(history.schedule().baseline())).as(Layer.Tone.FAINT)));
        if (!history.alarms().isEmpty()) {
            layers.add(spans(
                    "alarm",
                    history.alarms().stream().map(AlarmHistory.Spell::rows).toList()));
        }
        layers.add(threshold());
        layers.add(scores(Values.computed(found.scores().size(), k -> history.position(found.row(k))), found.scores()));
        if (!events.isEmpty()) {
            layers.add(Layer.atX(
                            "event",
                            events.stream()
                                    .mapToDouble(event -> history.position(event.from()))
                                    .toArray())
                    .as(Layer.Tone.OWN));
        }
        Chart chart = Chart.of("Distance from the baseline, and the alarms", Axis.of(history.timeline()))
                .withPanel(scoreAxis(), layers);
        String caption = "The line is how far the latest window lies from the baseline; above 1 it raises the alarm.";
        return found.channels().size() == 1
                ? chart.withCaption(caption)
                : withMap(chart)
                        .withCaption(caption + " Below, bright cells show which channels are far out"
                                + (found.channels().size() > MOST_ROWS
                                        ? ", among the " + MOST_ROWS + " that go furthest."
                                        : "."));
    }

    private Chart withMap(Chart chart) {
        // The first channel at the top, and the file's order kept, since neighbours are often related.
        List<DetectedChannel> shown = IntStream.range(0, found.channels().size())
                .boxed()
                .sorted(Comparator.comparingDouble(c -> -found.channels().get(c).peak()))
                .limit(MOST_ROWS)
                .sorted(Comparator.reverseOrder())
                .map(found.channels()::get)
                .toList();
        int size = found.scores().size();
        int columns = Math.min(MOST_COLUMNS, size);
        Values cells = Values.computed(columns * shown.size(), cell -> {
            int column = cell % columns;
            return IntStream.range((int) ((long) column * size / columns), (int) ((column + 1L) * size / columns))
                    .mapToDouble(k -> Math.min(
                            BRIGHTEST, shown.get(cell / columns).scores().get(k)))
                    .max()
                    .orElseThrow();
        });
        return chart.withPanel(
                Axis.of("", shown.stream().map(DetectedChannel::name).toList()),
                Layer.heatMap(
                        "channel's score, up to 2",
                        Values.computed(
                                columns, column -> history.position(found.row((int) ((long) column * size / columns)))),
                        Values.computed(shown.size(), row -> row),
                        cells));
    }

    private Layer spans(String name, List<Interval> rows) {
        return Layer.spans(
                name,
                Values.computed(rows.size(), k -> history.position(rows.get(k).from())),
                Values.computed(rows.size(), k -> history.position(rows.get(k).to())));
    }
}
