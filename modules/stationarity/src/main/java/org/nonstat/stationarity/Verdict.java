package org.nonstat.stationarity;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.nonstat.api.Words;

/**
 * Whether the distribution of a series changes, at the 5% level. Trying m windows gives chance m tries, which Simes's rule
 * allows for: the k-th smallest p-value must be at most αk/m for some k. The levels answer to change that recurs between
 * neighbouring windows, and a single break may leave them as they were.
 *
 * <pre>{@code boolean changing = LevelCurve.of(levels).verdict().isChanging();}</pre>
 */
public final class Verdict {
    private static final double ALPHA = 0.05;

    private final boolean changing;
    private final double pValue;

    private Verdict(boolean changing, double pValue) {
        this.changing = changing;
        this.pValue = pValue;
    }

    /** A level that was measured without permutations is no try. */
    static Verdict bySimes(List<Level> levels) {
        double[] p = levels.stream()
                .flatMapToDouble(level -> level.pValue().stream())
                .sorted()
                .toArray();
        boolean changing = IntStream.range(0, p.length).anyMatch(k -> p[k] <= ALPHA * (k + 1) / p.length);
        double joint = IntStream.range(0, p.length)
                .mapToDouble(k -> p[k] * p.length / (k + 1))
                .min()
                .orElse(Double.NaN);
        // Rounding must not put a p-value of exactly α on the other side from its verdict.
        return new Verdict(changing, changing ? Math.min(joint, ALPHA) : joint);
    }

    /** Returns whether a change was shown. False is no proof that there is none. */
    public boolean isChanging() {
        return changing;
    }

    /** Returns the least p₍ₖ₎m/k, or nothing if no window was tested. */
    public OptionalDouble pValue() {
        return Double.isNaN(pValue) ? OptionalDouble.empty() : OptionalDouble.of(pValue);
    }

    @Override
    public String toString() {
        return Double.isNaN(pValue)
                ? "Verdict[untested]"
                : "Verdict[" + (changing ? "changing" : "no evidence") + ", p " + Words.brief(pValue) + "]";
    }
}
