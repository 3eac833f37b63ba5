package org.nonstat.forecast.internal.evolution;

import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.nonstat.api.Distribution;
import org.nonstat.api.Evolution;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Series;
import org.nonstat.api.Words;

/** Evolutions from formulas. */
public final class Evolutions {
    private Evolutions() {}

    private record Formulas(
            @Override int horizon,
            IntFunction<Distribution> atStep,
            @Nullable Supplier<Distribution> mean,
            @Override Map<String, Double> estimates)
            implements Evolution {

        @Override
        public Distribution at(int step) {
            return atStep.apply(Objects.checkIndex(step - 1, horizon) + 1);
        }

        @Override
        public Distribution average() {
            return mean == null ? Evolution.super.average() : mean.get();
        }
    }

    /** An evolution whose average is taken numerically. */
    public static Evolution of(int horizon, IntFunction<Distribution> atStep) {
        return new Formulas(horizon, atStep, null, Map.of());
    }

    /** An evolution whose average has a formula of its own. */
    public static Evolution of(
            int horizon, IntFunction<Distribution> atStep, Supplier<Distribution> mean, Map<String, Double> estimates) {
        return new Formulas(horizon, atStep, mean, estimates);
    }

    public static void requireWindowIn(Series history, int window) {
        if (window > history.size()) {
            throw NonstatException.badData(
                            "a window of " + Words.count(window) + " is longer than " + history.name() + ", which has "
                                    + Words.count(history.size(), "value"),
                            "Give a shorter window; a tenth of the series or less works best")
                    .about("window");
        }
    }

    /** The distribution of the latest {@code count} values, or of all. */
    public static Distribution ofLatest(Series history, long count) {
        return Distribution.ofSample(
                history.tail((int) Math.min(history.size(), count)).values());
    }
}
