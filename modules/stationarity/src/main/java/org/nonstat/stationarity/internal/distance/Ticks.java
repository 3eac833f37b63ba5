package org.nonstat.stationarity.internal.distance;

import java.util.stream.IntStream;
import org.nonstat.api.Distribution;
import org.nonstat.api.Series;
import org.nonstat.transforms.Diff;

/** Tells prices that move by few ticks, whose log-returns have atoms that drift with the price. */
public final class Ticks {
    private Ticks() {}

    /** Whether one size of step, other than none, makes up a twentieth of the latest steps. */
    public static boolean areCoarse(Series prices) {
        Series steps = prices.tail(100_000).transform(Diff.INSTANCE);
        if (steps.size() < 200) {
            return false;
        }
        Distribution sizes = Distribution.ofSample(steps.values());
        return IntStream.range(0, sizes.size()).anyMatch(i -> sizes.atom(i) != 0 && sizes.mass(i) > 0.05);
    }
}
