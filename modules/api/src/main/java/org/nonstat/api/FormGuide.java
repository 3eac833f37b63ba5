package org.nonstat.api;

import java.util.List;

/**
 * An analysis may also be this, when its form depends on what has been chosen in it. The methods are called at every key
 * stroke, with arguments that may be half typed, so they must be quick and must not fail on a wrong value.
 */
public interface FormGuide {

    /** Returns the parameters that the form offers now, out of the declared ones. One may be swapped for a narrower namesake. */
    default List<Parameter<?>> fields(List<Parameter<?>> declared, Arguments given) {
        return declared;
    }

    /** Returns the fields that stand for the analysis' {@link Parameter#settings settings}, such as a strategy's parameters. */
    default List<Parameter<?>> settings(Arguments given) {
        return List.of();
    }

    /** Returns the arguments to go on with when a study begins or a choice changes, such as ranges for a search. */
    default Arguments proposal(Arguments given) {
        return given;
    }

    /** Returns the arguments that a next step may take over, such as the winner of a search in the place of its ranges. */
    default Arguments handedOn(Arguments given, Result result, Analysis next) {
        return given;
    }
}
