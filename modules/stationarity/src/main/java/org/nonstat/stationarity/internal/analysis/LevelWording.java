package org.nonstat.stationarity.internal.analysis;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.nonstat.api.Quantity;
import org.nonstat.api.Selection;
import org.nonstat.api.Series;
import org.nonstat.api.Words;
import org.nonstat.stationarity.Level;
import org.nonstat.stationarity.LevelCurve;

/** The sentences about stationarity levels. */
public final class LevelWording {
    private static final double ALPHA = 0.05;
    private static final int MOST_LISTED = 6;

    private LevelWording() {}

    /** Returns why the curve's window is recommended, as a clause. */
    public static String reason(LevelCurve curve) {
        List<Level> levels = curve.levels();
        if (levels.size() == 1) {
            return "it is the only one tried";
        }
        String tried = "of the windows from " + Words.count(levels.get(0).window()) + " to "
                + Words.count(levels.get(levels.size() - 1).window());
        return curve.peak().isPresent()
                ? tried + ", it is where the level stands highest against chance"
                : tried + ", it is the well-measured one whose distribution repeats best";
    }

    /** Returns what the test found, or nothing if none was made. */
    static Optional<String> test(LevelCurve curve) {
        if (curve.pValue().isEmpty()) {
            return Optional.empty();
        }
        int tried = curve.levels().size();
        long rejected =
                curve.levels().stream().filter(LevelWording::isSignificant).count();
        String p = Quantity.P_VALUE.spell(curve.pValue().getAsDouble());
        String where = tried == 1
                ? " (" + p + ")"
                : " at " + (rejected == 0 ? "any" : Words.count(rejected)) + " of the " + tried
                        + " window lengths tried (" + p + " over all)";
        if (rejected == 0) {
            return Optional.of("Neighbouring windows do not differ clearly more than in shuffled copies of the series"
                    + where + ".");
        }
        return Optional.of("Neighbouring windows differ more than in shuffled copies of the series" + where
                + (curve.pValue().getAsDouble() <= ALPHA ? "." : ", which chance can give in so many tries."));
    }

    static boolean isSignificant(Level level) {
        return level.pValue().orElse(1) <= ALPHA;
    }

    /** Returns the level beside its noise, in words that explain both. */
    static String level(Level level, Quantity length) {
        return "From one window of " + length.spell(level.window()) + " to the next the distribution moves by "
                + number(level.level()) + " on a scale from 0 to " + number(level.bound())
                + ". This is its level of change; chance alone gives " + number(level.noise()) + ".";
    }

    static String recommendation(Measured one) {
        return "A window of " + one.length().spell(one.curve().recommended().window()) + " is recommended: "
                + reason(one.curve()) + ".";
    }

    static Optional<String> dips(LevelCurve curve) {
        List<Level> minima = curve.localMinima();
        return minima.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        "The level dips at " + windows(minima) + ", which may be a time scale of the series itself.");
    }

    /** Returns the pair whose windows differ most; of equals, the first. */
    private static int farthest(Level level) {
        int farthest = 0;
        for (int pair = 1; pair < level.pairs(); pair++) {
            farthest = level.distances().get(pair) > level.distances().get(farthest) ? pair : farthest;
        }
        return farthest;
    }

    /** Returns where two neighbouring windows differ most. */
    public static String farthestPair(Selection selection, Level level) {
        int farthest = farthest(level);
        Series series = selection.series();
        int row = series.timeline().row(junction(level, farthest));
        return "The distribution moves most around "
                + Quantity.placeOn(series.timeline()).spell(row) + ": by "
                + number(level.distances().get(farthest)) + " on a scale from 0 to " + number(level.bound()) + ".";
    }

    /** The middle of a pair, which for adjacent windows is the first value of the second. */
    static int junction(Level level, int pair) {
        return level.start(pair) + (int) (((long) level.window() + level.shift()) / 2);
    }

    /** Returns "a window of 300" or "windows of 300 and 1,000". */
    static String windows(List<Level> levels) {
        String last = Words.count(levels.get(levels.size() - 1).window());
        if (levels.size() == 1) {
            return "a window of " + last;
        }
        if (levels.size() > MOST_LISTED) {
            return Words.count(levels.size(), "window") + " from "
                    + Words.count(levels.get(0).window()) + " to " + last;
        }
        return levels.stream()
                .limit(levels.size() - 1L)
                .map(level -> Words.count(level.window()))
                .collect(Collectors.joining(", ", "windows of ", " and " + last));
    }

    static String number(double value) {
        return Quantity.NUMBER.spell(value);
    }
}
