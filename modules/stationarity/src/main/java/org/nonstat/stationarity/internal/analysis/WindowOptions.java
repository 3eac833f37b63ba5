package org.nonstat.stationarity.internal.analysis;

import java.util.List;
import org.nonstat.api.Arguments;
import org.nonstat.api.Length;
import org.nonstat.api.Parameter;
import org.nonstat.api.Series;
import org.nonstat.stationarity.LevelCurve;

/** The options that the stationarity analysis and the scan share. */
final class WindowOptions {
    static final String GROUP = "Windows";
    static final Parameter<List<Length>> WINDOWS = Parameter.lengths(
                    "window", "The window lengths to try. Default: round lengths that leave at least 10 pairs.")
            .withTitle("Windows")
            .inGroup(GROUP);
    static final Parameter<Length> STEP = Parameter.length(
                    "step", "How far one pair of windows lies after the last. Default: the window.")
            .withTitle("Step between pairs")
            .inGroup(GROUP)
            .advanced()
            .whenEmpty("One window");

    private WindowOptions() {}

    static List<Integer> windows(Arguments arguments, Series series) {
        return arguments
                .find(WINDOWS)
                .map(lengths -> Length.on(series.timeline(), lengths))
                .orElseGet(() -> LevelCurve.roundWindows(series));
    }
}
