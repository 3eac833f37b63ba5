package org.nonstat.functionals.internal.rules;

import java.util.Set;
import java.util.function.Consumer;
import org.nonstat.api.Arguments;
import org.nonstat.api.Parameter;

/** A rule or a formula that a user wrote, ready to be started on any number of paths. */
public final class Formula {
    private final String option;
    private final String text;
    private final Term term;
    private final Set<String> names;

    private Formula(String option, String text, Consumer<Term> check) {
        this.option = option;
        this.text = text;
        try {
            Parser parser = new Parser(text);
            term = parser.whole();
            check.accept(term);
            names = parser.names();
        } catch (Mistake mistake) {
            throw mistake.in(option, text);
        }
    }

    /** Reads a condition. The option names it in errors. */
    public static Formula condition(String option, String text) {
        return new Formula(option, text, Parser::requireCondition);
    }

    public static Formula number(String option, String text) {
        return new Formula(option, text, Parser::requireNumber);
    }

    /** The parameter that a name in a rule stands for. Options have hyphens where a rule has underscores. */
    public static Parameter<Double> parameter(String name) {
        return Parameter.number(name.replace('_', '-'), "A number in the rule.", -Double.MAX_VALUE, Double.MAX_VALUE);
    }

    public String text() {
        return text;
    }

    public Set<String> names() {
        return names;
    }

    public Indicator start(Arguments arguments) {
        try {
            return term.start(arguments);
        } catch (Mistake mistake) {
            throw mistake.in(option, text);
        }
    }
}
