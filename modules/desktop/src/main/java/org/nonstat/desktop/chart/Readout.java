package org.nonstat.desktop.chart;

import static org.nonstat.desktop.ui.Texts.text;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nonstat.api.Axis;
import org.nonstat.api.Chart;
import org.nonstat.api.Clock;
import org.nonstat.api.Layer;
import org.nonstat.api.Quantity;
import org.nonstat.api.Values;
import org.nonstat.api.Words;
import org.nonstat.output.Cells;

/** The values of a chart at a place, in words: what the pointer or the keys' cursor shows. */
record Readout(int panel, double x, double y, List<String> lines) {

    private static final int MOST_LINES = 10;
    private static final int DIGITS = 6;

    /** Points are not in order, so they are looked through, and only while they are few. */
    private static final int MOST_SCANNED = 5000;

    /** Reads a panel at the datum that is nearest to a place. */
    static Readout at(Chart chart, int panel, double x, double y) {
        Chart.Panel own = chart.panels().get(panel);
        Optional<Layer> leading = leading(own);
        if (leading.isPresent() && leading.get().shape() == Layer.Shape.HEAT_MAP) {
            Layer map = leading.get();
            int column = nearest(map.x(), x);
            int row = nearest(map.y(), y);
            return new Readout(
                    panel,
                    map.x().get(column),
                    map.y().get(row),
                    List.of(
                            named(chart.x(), map.x().get(column)),
                            named(own.y(), map.y().get(row)),
                            line(
                                    map.name(),
                                    Cells.text(map.z().get(row * map.x().size() + column)))));
        }
        double at = leading.filter(layer -> layer.shape() != Layer.Shape.BARS && covers(layer, x))
                .map(layer -> layer.x().get(index(layer, x)))
                .orElse(x);
        Stream<String> where = leading
                .filter(layer -> layer.shape() == Layer.Shape.BARS
                        && covers(layer, x)
                        && chart.x().scale() != Axis.Scale.NAMES)
                .map(bars -> line(
                        chart.x().label(),
                        span(chart.x(), bars.x().get(index(bars, x)), bars.x().get(index(bars, x) + 1))))
                .or(() -> Optional.of(named(chart.x(), at)))
                .stream();
        return new Readout(
                panel,
                at,
                Double.NaN,
                Stream.concat(where, own.layers().stream().flatMap(layer -> read(layer, own, at)))
                        .limit(MOST_LINES)
                        .toList());
    }

    /** The layer that the cursor steps along: a heat map, or else the longest one that is not background. */
    static Optional<Layer> leading(Chart.Panel panel) {
        return panel.layers().stream()
                .filter(layer -> layer.x().size() > 0 && layer.y().size() > 0 && layer.shape() != Layer.Shape.ARROWS)
                .max(Comparator.comparing((Layer layer) -> layer.shape() == Layer.Shape.HEAT_MAP)
                        .thenComparing(layer -> layer.shape() != Layer.Shape.POINTS)
                        .thenComparing(layer -> layer.y().size()));
    }

    /** Returns the readout some data further along x, and on a heat map some rows further up. */
    Readout stepped(Chart chart, int along, int up) {
        return leading(chart.panels().get(panel))
                .map(layer -> {
                    Values places = layer.x();
                    int from = index(layer, x);
                    int to = from;
                    int last = layer.shape() == Layer.Shape.BARS ? places.size() - 2 : places.size() - 1;
                    while (along != 0 && to + along >= 0 && to + along <= last && places.get(to) == places.get(from)) {
                        to += along;
                    }
                    double place = layer.shape() == Layer.Shape.BARS
                            ? (places.get(to) + places.get(to + 1)) / 2
                            : places.get(to);
                    return at(
                            chart,
                            panel,
                            place,
                            Double.isNaN(y)
                                    ? y
                                    : layer.y()
                                            .get(Math.max(
                                                    0, Math.min(layer.y().size() - 1, nearest(layer.y(), y) + up))));
                })
                .orElse(this);
    }

    private static Stream<String> read(Layer layer, Chart.Panel panel, double x) {
        Axis axis = panel.y();
        String name = name(layer, panel);
        if (layer.shape() == Layer.Shape.SPANS) {
            return Stream.of(layer.name())
                    .filter(label -> !label.isEmpty()
                            && IntStream.range(0, layer.x().size())
                                    .anyMatch(i -> layer.x().get(i) <= x
                                            && x <= layer.z().get(i)));
        }
        if (layer.shape() == Layer.Shape.HORIZONTAL_MARKS) {
            return layer.name().isEmpty() || layer.y().size() != 1
                    ? Stream.empty()
                    : Stream.of(line(name, value(axis, layer.y().get(0))));
        }
        if (name.isEmpty() || layer.y().size() == 0 || !covers(layer, x)) {
            return Stream.empty();
        }
        int i = index(layer, x);
        return switch (layer.shape()) {
            case BAND ->
                Stream.of(line(name, span(axis, layer.y().get(i), layer.z().get(i))));
            case CANDLES ->
                Stream.of(
                        line(text("chart.open"), value(axis, layer.z().get(3 * i))),
                                line(text("chart.high"), value(axis, layer.z().get(3 * i + 1))),
                        line(text("chart.low"), value(axis, layer.z().get(3 * i + 2))),
                                line(text("chart.close"), value(axis, layer.y().get(i))));
            case POINTS, ARROWS ->
                layer.x().get(i) == x
                        ? Stream.of(line(name, value(axis, layer.y().get(i))))
                        : Stream.empty();
            default ->
                DoubleStream.of(height(layer, i, x)).filter(Double::isFinite).mapToObj(y -> line(name, value(axis, y)));
        };
    }

    /** A layer with no name is the axis' own if it leads, and else the twin of the one before it, or nothing to tell of. */
    private static String name(Layer layer, Chart.Panel panel) {
        if (!layer.name().isEmpty()) {
            return layer.name();
        }
        List<Layer> before = panel.layers().subList(0, panel.layers().indexOf(layer));
        if (before.stream().noneMatch(other -> other.name().isEmpty())
                && (layer.shape() == Layer.Shape.CANDLES
                        || layer.tone() != Layer.Tone.FAINT
                        || panel.layers().size() == 1)
                && leading(panel).filter(layer::equals).isPresent()) {
            return panel.y().label();
        }
        Optional<Layer> last = before.stream().reduce((earlier, later) -> later);
        return last.filter(twin -> twin.shape() == layer.shape()
                        && twin.tone() == layer.tone()
                        && layer.tone() == Layer.Tone.REFERENCE)
                .map(Layer::name)
                .orElse("");
    }

    /** Between two of its points a line is read as it is drawn. */
    private static double height(Layer layer, int nearest, double x) {
        int other = Math.max(
                0,
                Math.min(
                        layer.y().size() - 1,
                        nearest + (int) Math.signum(x - layer.x().get(nearest))));
        if (layer.shape() != Layer.Shape.LINE
                || other == nearest
                || layer.x().get(other) == layer.x().get(nearest)) {
            return layer.y().get(nearest);
        }
        double share =
                (x - layer.x().get(nearest)) / (layer.x().get(other) - layer.x().get(nearest));
        return layer.y().get(nearest)
                + share * (layer.y().get(other) - layer.y().get(nearest));
    }

    private static boolean covers(Layer layer, double x) {
        return layer.shape() == Layer.Shape.POINTS
                || (layer.x().get(0) <= x && x <= layer.x().get(layer.x().size() - 1));
    }

    /** A bar and a step hold from their own x until the next. */
    private static int index(Layer layer, double x) {
        return switch (layer.shape()) {
            case BARS, STEPS -> Math.max(0, Math.min(layer.y().size(), layer.x().firstFrom(Math.nextUp(x))) - 1);
            default -> nearest(layer.x(), x);
        };
    }

    private static int nearest(Values places, double place) {
        if (places.size() <= MOST_SCANNED) {
            int best = 0;
            for (int i = 1; i < places.size(); i++) {
                best = Math.abs(places.get(i) - place) < Math.abs(places.get(best) - place) ? i : best;
            }
            return best;
        }
        int after = Math.min(places.size() - 1, places.firstFrom(place));
        return after > 0 && place - places.get(after - 1) < places.get(after) - place ? after - 1 : after;
    }

    private static String named(Axis axis, double place) {
        return line(axis.label(), value(axis, place));
    }

    private static String line(String name, String value) {
        return Words.printable(name.isEmpty() ? value : name + ": " + value);
    }

    private static String span(Axis axis, double low, double high) {
        return text("chart.span", value(axis, low), value(axis, high));
    }

    private static String value(Axis axis, double value) {
        return switch (axis.scale()) {
            case PERCENT -> Words.rounded(100 * value, 4) + "%";
            case CALENDAR ->
                Quantity.TIME.bare(((long) value % Clock.DAY == 0 ? Clock.DATE : Clock.LOCAL).format((long) value));
            case TIME_OF_DAY -> Quantity.TIME.bare(Clock.TIME_OF_DAY.format((long) value));
            case NAMES ->
                axis.names().get((int) Math.max(0, Math.min(axis.names().size() - 1, Math.round(value))));
            case LINEAR, LOGARITHMIC -> Words.rounded(value, DIGITS);
        };
    }
}
