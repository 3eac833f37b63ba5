package org.nonstat.stationarity.internal.analysis;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.nonstat.api.Context;
import org.nonstat.api.Series;
import org.nonstat.binning.Bins;
import org.nonstat.stationarity.internal.distance.Metric;
import org.nonstat.stationarity.internal.distance.Pairs;

/** The L1 level, the index and the quality over a grid of windows and shifts. A shift longer than its window has no cell. */
final class Surface {
    /** A maximum is as broad as the cells round it that reach this share of it. */
    private static final double SHOULDER = 0.8;

    /** The index and the quality are NaN where no distance is within the noise. */
    record Cell(int window, int shift, int pairs, double level, double index, double quality) {}

    private final List<Integer> windows;
    private final List<Integer> shifts;
    private final List<Optional<Cell>> cells = new ArrayList<>();

    Surface(
            Series series,
            List<Integer> windows,
            List<Integer> shifts,
            IntUnaryOperator stepOfWindow,
            Context context) {
        this.windows = windows;
        this.shifts = shifts;
        for (int window : windows) {
            Context part = context.part(
                    "Scanning", cells.size() / (double) shifts.size() / windows.size(), 1.0 / windows.size());
            new Pairs(window, Math.min(window, shifts.get(0)), window).requireRoomIn(series);
            Bins bins = Metric.binsFor(series, window, part);
            cells.addAll(part.map("Scanning", shifts.size(), s -> {
                Pairs pairs = new Pairs(window, shifts.get(s), stepOfWindow.applyAsInt(window));
                return pairs.shift() > window || pairs.countIn(series) == 0
                        ? Optional.empty()
                        : Optional.of(measure(series, Metric.inBins(pairs, bins), part));
            }));
        }
    }

    private static Cell measure(Series series, Metric metric, Context context) {
        double[] distances = metric.distances(series, context);
        double level = metric.level(distances);
        double withinNoise = Arrays.stream(distances)
                        .filter(distance -> distance <= metric.noise() * (1 + 1e-12))
                        .count()
                / (double) distances.length;
        double withinLevel = 1 - level / metric.largest();
        double index = withinNoise == 0 ? Double.NaN : withinLevel / withinNoise;
        return new Cell(
                metric.pairs().window(),
                metric.pairs().shift(),
                distances.length,
                level,
                index,
                index * (1 - withinLevel));
    }

    List<Integer> windows() {
        return windows;
    }

    List<Integer> shifts() {
        return shifts;
    }

    List<Cell> cells() {
        return cells.stream().flatMap(Optional::stream).toList();
    }

    /** A figure of the cell at a place in the lists of windows and shifts, or NaN. */
    double at(int window, int shift, ToDoubleFunction<Cell> figure) {
        return window < 0 || shift < 0 || window >= windows.size() || shift >= shifts.size()
                ? Double.NaN
                : cells.get(window * shifts.size() + shift)
                        .map(figure::applyAsDouble)
                        .orElse(Double.NaN);
    }

    /** The broadest maximum of the quality that has a measured cell on every side on which the grid has a choice. */
    Optional<Cell> broadestMaximum() {
        double highest = cells().stream()
                .mapToDouble(Cell::quality)
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        // A ripple in a valley is no maximum worth the name.
        return IntStream.range(0, cells.size())
                .filter(place -> 2 * quality(place) >= highest && isInteriorMaximum(place))
                .boxed()
                .max(Comparator.comparingInt(this::breadth).thenComparingDouble(this::quality))
                .flatMap(cells::get);
    }

    /** The cell at the highest local maximum of the level against the window, at the longest shift of each window. */
    Optional<Cell> levelMaximum() {
        List<Cell> longest = windows.stream()
                .flatMap(
                        window -> cells().stream().filter(cell -> cell.window() == window).reduce((a, b) -> b).stream())
                .toList();
        ToDoubleFunction<Cell> relative = cell -> cell.level() * cell.window() / cell.shift();
        double[] levels = longest.stream().mapToDouble(relative).toArray();
        return IntStream.range(1, levels.length - 1)
                .filter(i -> levels[i] > Math.max(levels[i - 1], levels[i + 1]))
                .mapToObj(longest::get)
                .max(Comparator.comparingDouble(relative));
    }

    private double quality(int place) {
        return cells.get(place).map(Cell::quality).orElse(Double.NaN);
    }

    private boolean isInteriorMaximum(int place) {
        int sides = (windows.size() > 1 ? 2 : 0) + (shifts.size() > 1 ? 2 : 0);
        return sides > 0
                && neighbours(place)
                                .filter(other -> quality(other) < quality(place))
                                .count()
                        == sides;
    }

    private IntStream neighbours(int place) {
        int width = shifts.size();
        return IntStream.of(
                        place - width,
                        place + width,
                        place % width == 0 ? -1 : place - 1,
                        (place + 1) % width == 0 ? -1 : place + 1)
                .filter(other -> other >= 0 && other < cells.size());
    }

    private int breadth(int peak) {
        Set<Integer> reached = new HashSet<>(Set.of(peak));
        for (Deque<Integer> edge = new ArrayDeque<>(reached); !edge.isEmpty(); ) {
            int place = edge.pop();
            neighbours(place)
                    .filter(other -> quality(other) <= quality(place) && quality(other) >= SHOULDER * quality(peak))
                    .filter(reached::add)
                    .forEach(edge::add);
        }
        return reached.size();
    }
}
