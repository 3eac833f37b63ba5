package org.nonstat.stationarity;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.nonstat.api.Context;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Series;
import org.nonstat.api.Words;
import org.nonstat.binning.Bins;
import org.nonstat.stationarity.internal.distance.Metric;
import org.nonstat.stationarity.internal.distance.Pairs;

/**
 * Chooses the window N and the shift τ ≤ N together. With G the distribution function of the L1 distances between windows
 * τ apart, ρ* their level and ε = 2τ/(Nn) the noise of n bins, the index is J = G(ρ*)/G(ε) and the quality J · (1 − G(ρ*)).
 * The quality is high where change is both common and clear of the noise.
 *
 * <pre>{@code Optional<Surface.Cell> best = Scan.withWindows(LevelCurve.roundWindows(x)).run(x, context).recommended();}</pre>
 */
public final class Scan {
    private static final int MOST_CELLS = 100_000;

    private final List<Integer> windows;
    private final List<Integer> shifts;
    private final OptionalInt step;

    private Scan(List<Integer> windows, List<Integer> shifts, OptionalInt step) {
        this.windows = windows;
        this.shifts = shifts;
        this.step = step;
    }

    /** Returns a scan of some windows. Its shifts are the same lengths, and a tenth, a fifth and half of the shortest. */
    public static Scan withWindows(List<Integer> lengths) {
        List<Integer> windows = ascending("window", lengths);
        Stream<Integer> parts = Stream.of(10, 5, 2).map(part -> Math.max(1, windows.get(0) / part));
        return new Scan(
                windows,
                ascending("shift", Stream.concat(parts, windows.stream()).toList()),
                OptionalInt.empty());
    }

    /** Sets the shifts. Each is tried with the windows that are as long or longer, and there must be one such. */
    public Scan withShifts(List<Integer> lengths) {
        List<Integer> given = ascending("shift", lengths);
        if (given.get(0) > windows.get(windows.size() - 1)) {
            throw NonstatException.badUsage("every shift is longer than every window", "Give a shorter shift")
                    .about("shift");
        }
        return new Scan(windows, given, step);
    }

    /** Sets the distance from one pair to the next, which is the window at first. */
    public Scan withStep(int length) {
        return new Scan(windows, shifts, OptionalInt.of(Pairs.positive("step", length)));
    }

    private static List<Integer> ascending(String setting, List<Integer> lengths) {
        if (lengths.isEmpty()) {
            throw NonstatException.badUsage("there is no " + setting + " to scan", "Give at least one")
                    .about(setting);
        }
        return lengths.stream()
                .map(length -> Pairs.positive(setting, length))
                .distinct()
                .sorted()
                .toList();
    }

    /**
     * Scans a series. Missing values are left out, and no window spans a gap.
     *
     * @throws NonstatException if the grid has over 100,000 cells, or the series is too short for one of the windows
     */
    public Surface run(Series series, Context context) {
        if ((long) windows.size() * shifts.size() > MOST_CELLS) {
            throw NonstatException.badUsage(
                            "the grid has more than the limit of " + Words.count(MOST_CELLS) + " cells",
                            "Give fewer windows or shifts")
                    .about("window");
        }
        Series present = series.withoutMissing();
        List<Optional<Surface.Cell>> grid = new ArrayList<>();
        for (int w = 0; w < windows.size(); w++) {
            grid.addAll(row(
                    present,
                    windows.get(w),
                    context.part("Scanning", w / (double) windows.size(), 1.0 / windows.size())));
        }
        return new Surface(windows, shifts, grid);
    }

    private List<Optional<Surface.Cell>> row(Series series, int window, Context context) {
        new Pairs(window, Math.min(window, shifts.get(0)), window).requireRoomIn(series);
        Bins bins = Metric.binsFor(series, window, context);
        return context.map("Scanning", shifts.size(), s -> {
            Pairs pairs = new Pairs(window, shifts.get(s), step.orElse(window));
            if (pairs.shift() > window || pairs.countIn(series) == 0) {
                return Optional.empty();
            }
            Metric metric = Metric.inBins(pairs, bins);
            return Optional.of(new Surface.Cell(metric, metric.distances(series, context)));
        });
    }

    @Override
    public String toString() {
        return "Scan[windows " + windows + ", shifts " + shifts + "]";
    }
}
