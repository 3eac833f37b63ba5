package org.nonstat.forecast.internal;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.nonstat.api.Arguments;
import org.nonstat.api.Distribution;
import org.nonstat.api.Evolution;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Parameter;
import org.nonstat.api.Series;
import org.nonstat.transforms.Marks;
import org.nonstat.transforms.Stretch;

/** An evolution from a formula for the law at each step, and one for their average. */
record Laws(
        @Override int horizon,
        IntFunction<Distribution> atStep,
        Supplier<Distribution> mean,
        @Override Map<String, Double> estimates)
        implements Evolution {
    @Override
    public Distribution at(int step) {
        return atStep.apply(Objects.checkIndex(step - 1, horizon) + 1);
    }

    @Override
    public Distribution average() {
        return mean.get();
    }

    /** An evolution whose average is taken numerically. */
    static Evolution of(int horizon, IntFunction<Distribution> atStep) {
        return new Evolution() {
            @Override
            public int horizon() {
                return horizon;
            }

            @Override
            public Distribution at(int step) {
                return atStep.apply(Objects.checkIndex(step - 1, horizon) + 1);
            }
        };
    }

    /** The law of the latest {@code count} values, or of all. */
    static Distribution ofLatest(Series history, long count) {
        return Distribution.ofSample(
                history.tail((int) Math.min(history.size(), count)).values());
    }

    /** The law of the one stretch of a history that an option marks, if it is given. */
    static Optional<Stretch> marked(Parameter<Marks> option, Series history, Arguments arguments) {
        return arguments.find(option).map(marks -> marks.on(history.timeline())).map(found -> {
            if (found.size() != 1) {
                throw NonstatException.badUsage(
                                "--" + option.name() + " must mark one place before the end of the history",
                                "Give an earlier one")
                        .about(option.name());
            }
            return found.get(0);
        });
    }
}
