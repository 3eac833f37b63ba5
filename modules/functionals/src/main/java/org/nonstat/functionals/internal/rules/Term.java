package org.nonstat.functionals.internal.rules;

import java.util.function.Function;
import org.nonstat.api.Arguments;

/**
 * A parsed part of a rule.
 *
 * @param column where it begins in the text, from 1
 * @param constant whether its value is the same at every step, if each name that may be a parameter is one
 * @param binder makes its node for given values of the parameters
 */
record Term(int column, boolean condition, boolean constant, Function<Arguments, Node> binder) {
    Node bind(Arguments arguments) {
        return binder.apply(arguments);
    }
}
