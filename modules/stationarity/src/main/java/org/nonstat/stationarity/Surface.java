package org.nonstat.stationarity;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.nonstat.api.Words;
import org.nonstat.stationarity.internal.distance.Metric;
import org.nonstat.stationarity.internal.distance.Pairs;
import org.nonstat.stationarity.internal.scan.Peaks;

/** What a {@link Scan} measured on its grid. A shift that is longer than its window, or leaves no pair, has no cell. */
public final class Surface {
    /** The figures at one window and one shift. */
    public static final class Cell {
        private final Pairs geometry;
        private final int pairs;
        private final double level;
        private final double index;
        private final double quality;

        Cell(Metric metric, double[] distances) {
            this.geometry = metric.pairs();
            this.pairs = distances.length;
            this.level = metric.level(distances);
            double noise = metric.noise() * (1 + 1e-12);
            double withinNoise = Arrays.stream(distances)
                            .filter(distance -> distance <= noise)
                            .count()
                    / (double) pairs;
            double withinLevel = 1 - level / metric.largest();
            this.index = withinNoise == 0 ? Double.NaN : withinLevel / withinNoise;
            this.quality = index * (1 - withinLevel);
        }

        public int window() {
            return geometry.window();
        }

        public int shift() {
            return geometry.shift();
        }

        public int pairs() {
            return pairs;
        }

        /** Returns ρ* in the L1 norm, which is at most 2τ/N. */
        public double level() {
            return level;
        }

        /** Returns J = G(ρ*)/G(ε), or NaN if no distance is within the noise ε. */
        public double index() {
            return index;
        }

        /** Returns J · (1 − G(ρ*)), or NaN with J. */
        public double quality() {
            return quality;
        }

        @Override
        public String toString() {
            return "Cell[window " + window() + ", shift " + shift() + ", level " + Words.brief(level) + ", quality "
                    + Words.brief(quality) + "]";
        }
    }

    private final List<Integer> windows;
    private final List<Integer> shifts;

    /** A row for each window. */
    private final List<Optional<Cell>> grid;

    private final List<Cell> cells;

    Surface(List<Integer> windows, List<Integer> shifts, List<Optional<Cell>> grid) {
        this.windows = windows;
        this.shifts = shifts;
        this.grid = grid;
        this.cells = grid.stream().flatMap(Optional::stream).toList();
    }

    /** Returns the windows, ascending. */
    public List<Integer> windows() {
        return windows;
    }

    /** Returns the shifts, ascending. */
    public List<Integer> shifts() {
        return shifts;
    }

    /** Returns the cells by window and then by shift. */
    public List<Cell> cells() {
        return cells;
    }

    /** Returns the cell of a window and a shift, if they were measured. */
    public Optional<Cell> cell(int window, int shift) {
        int row = Collections.binarySearch(windows, Pairs.positive("window", window));
        int column = Collections.binarySearch(shifts, Pairs.positive("shift", shift));
        return row < 0 || column < 0 ? Optional.empty() : grid.get(row * shifts.size() + column);
    }

    /** Returns the broadest maximum of the quality inside the grid, of those at least half as high as the highest cell. */
    public Optional<Cell> peak() {
        double[] qualities = grid.stream()
                .mapToDouble(cell -> cell.map(Cell::quality).orElse(Double.NaN))
                .toArray();
        return new Peaks(qualities, shifts.size()).broadest().flatMap(grid::get);
    }

    /** Returns the {@link #peak}, or else the highest local maximum of ρ*N/τ against the window, at each one's longest shift. */
    public Optional<Cell> recommended() {
        return peak().or(() -> {
            List<Cell> longest = IntStream.range(0, cells.size())
                    .filter(k -> k + 1 == cells.size()
                            || cells.get(k + 1).window() != cells.get(k).window())
                    .mapToObj(cells::get)
                    .toList();
            return Peaks.highest(longest.stream()
                            .mapToDouble(cell -> cell.level() * cell.window() / cell.shift())
                            .toArray())
                    .map(longest::get);
        });
    }

    @Override
    public String toString() {
        return "Surface[" + Words.count(cells.size(), "cell") + ", recommended "
                + recommended().map(Cell::toString).orElse("none") + "]";
    }
}
