package org.nonstat.functionals.internal.rules;

import java.util.function.Function;
import org.nonstat.api.Arguments;

/**
 * A parsed part of a rule.
 *
 * @param column where it begins in the text, from 1
 * @param constant whether its value is the same at every step
 * @param start makes its indicator for given values of the parameters
 */
record Term(int column, boolean condition, boolean constant, Function<Arguments, Indicator> start) {
    /** The price itself. */
    static final Indicator CLOSE = value -> value;

    Indicator start(Arguments arguments) {
        return start.apply(arguments);
    }
}
