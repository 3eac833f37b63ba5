package org.nonstat.functionals;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.nonstat.api.Arguments;
import org.nonstat.api.Bars;
import org.nonstat.api.Functional;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Series;
import org.nonstat.api.Values;
import org.nonstat.functionals.internal.market.Tape;
import org.nonstat.functionals.internal.paths.Guard;
import org.nonstat.functionals.internal.paths.Sweep;

/** Runs what a {@link Setup} describes: a strategy through its account, and any other functional by its own code. */
final class Runner {
    private final Functional functional;
    private final Arguments arguments;
    private final Terms terms;
    private final Plan.Execution execution;

    /** Whether it is a strategy whose value is that of its account. */
    private final boolean accounted;

    private volatile @Nullable Plan plan;

    Runner(Functional functional, Arguments arguments, Terms terms, Plan.Execution execution) {
        this.functional = functional;
        this.arguments = arguments;
        this.terms = terms;
        this.execution = execution;
        this.accounted = Guard.inherits(functional, "evaluate", Strategy.class);
    }

    static NonstatException doesNotTrade(Functional functional) {
        return NonstatException.badUsage(
                functional.id() + " does not trade, so it has no costs, positions or account", "Choose a strategy");
    }

    double evaluate(Series path) {
        return read(accounted ? Tape.of(path) : Tape.untraded(path)).value();
    }

    Sweep.Reading read(Tape tape) {
        Series path = tape.path();
        if (accounted) {
            Sweep.Reading reading = Guard.run(functional, path, () -> plan().read(tape));
            Guard.requireFinite(functional, path, reading.value());
            return reading;
        }
        if (!terms.formulas().isEmpty() || execution.fill().equals(Optional.of(Fill.NEXT_OPEN))) {
            throw NonstatException.badUsage(
                    functional.id()
                            + " works out its own value from the closes, so it takes no formula and no fill at the open",
                    "Give numbers, and fill at the next close");
        }
        double value = Guard.evaluate(functional, arguments, path);
        return new Sweep.Reading(value, !(functional instanceof Strategy) || value != 0);
    }

    Backtest backtest(Tape tape, double capital) {
        return Guard.run(functional, tape.path(), () -> plan().backtest(tape, capital));
    }

    List<Series> indicators(Bars bars) {
        return Guard.run(functional, bars.close(), () -> plan().indicators(Tape.of(bars)));
    }

    Optional<Values> curve(Series path) {
        if (Guard.inherits(functional, "curve", Strategy.class)) {
            return Optional.of(backtest(Tape.of(path), 1).equity());
        }
        return Guard.run(
                functional,
                path,
                () -> functional
                        .curve(path, arguments)
                        .map(values -> Values.wrap(values.slice(0, path.size()).toArray())));
    }

    Plan plan() {
        if (!(functional instanceof Strategy strategy)) {
            throw doesNotTrade(functional);
        }
        Plan known = plan;
        if (known == null) {
            // A value of its own is worked out on a cold start, and the account must match it.
            Plan.Execution way = accounted ? execution : new Plan.Execution(execution.fill(), OptionalInt.of(0));
            known = Guard.call(functional, "its settings", () -> new Plan(strategy, arguments, terms, way));
            plan = known;
        }
        return known;
    }
}
