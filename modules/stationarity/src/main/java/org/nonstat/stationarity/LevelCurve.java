package org.nonstat.stationarity;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.nonstat.api.Require;
import org.nonstat.api.Series;
import org.nonstat.stationarity.internal.analysis.LevelWording;
import org.nonstat.stationarity.internal.distance.Pairs;

/** The levels of one series at several windows, and the window that they recommend. */
public final class LevelCurve {
    private static final int[] RUNGS = {10, 15, 20, 30, 50, 70};
    private static final int MOST_WINDOWS = 15;
    private static final int STEADY_PAIRS = 20;

    private final List<Level> levels;

    private LevelCurve(List<Level> levels) {
        this.levels = levels;
    }

    /** Returns the curve through levels of one series, of which there is at least one. */
    public static LevelCurve of(List<Level> levels) {
        Require.atLeast("the number of levels", levels.size(), 1);
        return new LevelCurve(
                levels.stream().sorted(Comparator.comparingInt(Level::window)).toList());
    }

    /**
     * Returns up to 15 round windows, the longest of which leaves at least 10 adjacent pairs. A series too short for that
     * gets the one window that suits it best.
     */
    public static List<Integer> roundWindows(Series series) {
        List<Integer> windows = new ArrayList<>();
        for (long scale = 1; scale <= series.size(); scale *= 10) {
            for (int rung : RUNGS) {
                int window = (int) Math.min(rung * scale, Integer.MAX_VALUE);
                if (new Pairs(window, window, window).countIn(series) >= Pairs.ENOUGH) {
                    windows.add(window);
                }
            }
        }
        return windows.isEmpty()
                ? List.of(Math.max(2, Math.min(RUNGS[0], series.size() / 2)))
                : List.copyOf(windows.subList(Math.max(0, windows.size() - MOST_WINDOWS), windows.size()));
    }

    /** Returns the levels by ascending window. */
    public List<Level> levels() {
        return levels;
    }

    /** Returns the level where the index is highest, unless that is at the shortest or the longest window. */
    public Optional<Level> peak() {
        int highest = levels.indexOf(highestIndex());
        return highest > 0 && highest + 1 < levels.size() ? Optional.of(levels.get(highest)) : Optional.empty();
    }

    private Level highestIndex() {
        return Collections.max(levels, Comparator.comparingDouble(Level::index));
    }

    /** Returns the levels that are lower than both their neighbours: the series' own time scales. */
    public List<Level> localMinima() {
        return IntStream.range(1, levels.size() - 1)
                .filter(i -> levels.get(i).level()
                        < Math.min(levels.get(i - 1).level(), levels.get(i + 1).level()))
                .mapToObj(levels::get)
                .toList();
    }

    /** Returns the {@link #peak} if there is one, else the lowest level, of those with 20 pairs or more if any has. */
    public Level recommended() {
        return peak().orElseGet(() -> Collections.min(
                levels,
                Comparator.<Level, Boolean>comparing(level -> level.pairs() < STEADY_PAIRS)
                        .thenComparingDouble(Level::level)));
    }

    /**
     * Returns the p-value of recurring change over all the windows, or nothing if none was tested. Trying m windows gives
     * chance m tries, which Simes's rule allows for: it is the least p₍ₖ₎m/k.
     */
    public OptionalDouble pValue() {
        double[] p = levels.stream()
                .flatMapToDouble(level -> level.pValue().stream())
                .sorted()
                .toArray();
        return IntStream.range(0, p.length)
                .mapToDouble(k -> p[k] * p.length / (k + 1))
                .min();
    }

    /**
     * Returns why that window is recommended, as a clause.
     *
     * @deprecated An engine gives no sentences. The window is the {@link #peak} if there is one, else that of the lowest level.
     */
    @Deprecated
    @SuppressWarnings("InlineMeSuggester")
    public String reason() {
        return LevelWording.reason(this);
    }

    @Override
    public String toString() {
        return "LevelCurve[" + levels.size() + " windows, recommended " + recommended() + "]";
    }
}
