package org.nonstat.strategy.view;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nonstat.api.Axis;
import org.nonstat.api.Chart;
import org.nonstat.api.Result;
import org.nonstat.api.Table;

/** The settings of a row or of a cell of an optimisation's grid, by their names. */
final class GridSettings {
    static final String GRID = "grid";

    private GridSettings() {}

    /** The columns before the first score are the settings. */
    private static IntStream columns(Table grid) {
        return IntStream.range(0, grid.columns().indexOf("mean"));
    }

    static Map<String, String> ofRow(Table grid, int row) {
        Map<String, String> settings = new LinkedHashMap<>();
        columns(grid)
                .forEach(column -> settings.put(
                        grid.variable(column).title(), Replays.spelt(requireNonNull(grid.cell(row, column)))));
        return settings;
    }

    /** The chart has the first setting along x and the second along y. Any others are the winner's. */
    static Optional<Map<String, String>> ofCell(Result result, Chart chart, double x, double y) {
        Table grid = result.table(GRID);

        List<Axis> axes = Stream.of(chart.x(), chart.panels().get(0).y())
                .filter(axis -> axis.scale() == Axis.Scale.NAMES)
                .toList();
        double[] places = {x, y};
        Map<String, String> best =
                pairs(String.valueOf(result.summary().get("best")).replace(", ", ";"));
        return IntStream.range(0, grid.size())
                .filter(row -> columns(grid)
                        .allMatch(column -> column < axes.size()
                                ? grid.text(row, column).equals(name(axes.get(column), places[column]))
                                : isSame(
                                        best.getOrDefault(grid.variable(column).title(), ""),
                                        requireNonNull(grid.cell(row, column)))))
                .mapToObj(row -> ofRow(grid, row))
                .findFirst();
    }

    private static String name(Axis axis, double place) {
        return axis.names().get((int) Math.max(0, Math.min(axis.names().size() - 1, Math.round(place))));
    }

    private static boolean isSame(String given, Object cell) {
        return given.equals(Replays.spelt(cell))
                || (cell instanceof Number number
                        && given.matches("[-+]?[\\d.]+([eE][-+]?\\d+)?")
                        && Double.parseDouble(given) == number.doubleValue());
    }

    static Map<String, String> pairs(String settings) {
        Map<String, String> pairs = new LinkedHashMap<>();
        Arrays.stream(settings.split(";", -1))
                .map(pair -> pair.split("=", 2))
                .filter(pair -> pair.length == 2)
                .forEach(pair -> pairs.put(pair[0].strip(), pair[1].strip()));
        return pairs;
    }
}
