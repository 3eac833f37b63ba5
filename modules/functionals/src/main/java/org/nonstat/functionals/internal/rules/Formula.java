package org.nonstat.functionals.internal.rules;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.nonstat.api.Arguments;
import org.nonstat.api.Parameter;

/** A rule or a formula that a user wrote, ready to be started on any number of paths. */
public final class Formula {
    /** The whole text of a condition that never holds. */
    public static final String NEVER = "never";

    private final String option;
    private final String text;
    private final Term term;
    private final Set<String> names;
    private final Set<String> indicators;

    private Formula(String option, String text, Consumer<Term> check) {
        this.option = option;
        this.text = text;
        try {
            Parser parser = new Parser(text);
            term = parser.whole();
            check.accept(term);
            names = parser.names();
            indicators = parser.indicators();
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

    /** Reads a number or a condition. */
    public static Formula any(String option, String text) {
        return new Formula(option, text, term -> {});
    }

    /** Whether a name has a meaning of its own where it is given no value. */
    public static boolean isKnown(String name) {
        return MarketWords.YIELDING.containsKey(name.replace('-', '_'));
    }

    public static boolean isFunction(String name) {
        return Catalogue.ALL.containsKey(name);
    }

    /** The parameters that it names, with the {@link #isKnown known} words that a parameter may take the place of. */
    public List<Parameter<?>> parameters() {
        return names.stream().<Parameter<?>>map(Formula::parameter).toList();
    }

    /** The parts of it that are worth drawing. */
    public Set<String> indicators() {
        return indicators;
    }

    public Node bind(Arguments arguments) {
        try {
            return term.bind(arguments);
        } catch (Mistake mistake) {
            throw mistake.in(option, text);
        }
    }
}
