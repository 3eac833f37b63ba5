package org.nonstat.functionals.internal.rules;

import org.nonstat.api.NonstatException;
import org.nonstat.api.Words;

/** Something wrong at a column of a rule. */
final class Mistake extends RuntimeException {
    private final int column;
    private final String problem;
    private final String advice;

    Mistake(int column, String problem, String advice) {
        super(problem);
        this.column = column;
        this.problem = problem;
        this.advice = advice;
    }

    Formula.Fault fault() {
        return new Formula.Fault(column, problem, advice);
    }

    NonstatException in(String option, String text) {
        String place = column > text.length()
                ? "at its end"
                : "at " + Words.quoted(text.substring(column - 1, Math.min(text.length(), column + 15)));
        return NonstatException.badUsage(
                        "the " + option + " rule, column " + column + " (" + place + "): " + problem, advice)
                .about(option);
    }
}
