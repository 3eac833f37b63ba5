package org.nonstat.stationarity.internal.distance;

import java.util.stream.IntStream;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Require;
import org.nonstat.api.Series;
import org.nonstat.api.Words;

/** The geometry of pairs of windows: pair k is x[s, s + window) and x[s + shift, s + shift + window), s = k · step. */
public record Pairs(int window, int shift, int step) {
    /** With fewer pairs than this a level is rough. */
    public static final int ENOUGH = 10;

    public Pairs {
        positive("window", window);
        positive("shift", shift);
        positive("step", step);
    }

    /** Returns a count, or throws the error of the setting that gave it. */
    public static int positive(String setting, int length) {
        try {
            return Require.atLeast("the " + setting, length, 1);
        } catch (NonstatException e) {
            throw e.about(setting);
        }
    }

    /** The number of values from the start of a pair to its end. */
    public long span() {
        return (long) window + shift;
    }

    /** The number of values that some successive pairs cover. */
    public long extent(int count) {
        return (count - 1L) * step + span();
    }

    public int countIn(int size) {
        return size < span() ? 0 : (int) ((size - span()) / step + 1);
    }

    public int countIn(Series series) {
        return series.pieces().stream().mapToInt(piece -> countIn(piece.size())).sum();
    }

    /** The index in the series at which each pair begins. */
    public int[] startsIn(Series series) {
        int[] bounds = series.timeline().pieceBounds();
        return IntStream.range(1, bounds.length)
                .flatMap(p ->
                        IntStream.range(0, countIn(bounds[p] - bounds[p - 1])).map(k -> bounds[p - 1] + k * step))
                .toArray();
    }

    /** The index at which one pair begins, in a series whose unbroken pieces have these bounds. */
    public int start(int pair, int[] bounds) {
        int piece = 0;
        int rest = pair;
        for (; rest >= countIn(bounds[piece + 1] - bounds[piece]); piece++) {
            rest -= countIn(bounds[piece + 1] - bounds[piece]);
        }
        return bounds[piece] + rest * step;
    }

    /** The share of a window that its partner does not hold too: the largest C distance that they can have. */
    double fresh() {
        return Math.min(1, shift / (double) window);
    }

    public void requireRoomIn(Series series) {
        if (countIn(series) > 0) {
            return;
        }
        int longest = series.pieces().stream().mapToInt(Series::size).max().orElse(0);
        int fitting = shift == window ? longest / 2 : longest - shift;
        if (longest < 4 && shift == window) {
            throw NonstatException.badData(
                    series.name() + " has " + (longest < series.size() ? "at most " : "only ")
                            + Words.count(longest, "value") + (longest < series.size() ? " between its gaps" : "")
                            + ", too few to compare two windows",
                    "Give a longer series");
        }
        throw NonstatException.badData(
                        "a window of " + Words.count(window) + " needs " + Words.count(span()) + " values, and "
                                + series.name() + " has " + Words.count(longest)
                                + (longest < series.size() ? " between its gaps" : ""),
                        fitting < 2
                                ? "Give a longer series or a shorter shift"
                                : "Give a window of at most " + Words.count(fitting))
                .about("window");
    }
}
