package org.nonstat.functionals.internal.rules;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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

    public static SortedSet<String> functions() {
        return Functions.names();
    }

    public static SortedSet<String> words() {
        return Stream.concat(MarketWords.RESERVED.keySet().stream(), MarketWords.YIELDING.keySet().stream())
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** What is wrong at a column of a rule, from 1. */
    public record Fault(int column, String problem, String advice) {}

    /** What keeps a text from being a condition. Its lengths are checked too if it has no parameter. */
    public static Optional<Fault> fault(String text) {
        try {
            Parser parser = new Parser(text);
            Term term = parser.whole();
            Parser.requireCondition(term);
            if (parser.names().isEmpty()) {
                term.bind(Arguments.none());
            }
            return Optional.empty();
        } catch (Mistake mistake) {
            return Optional.of(mistake.fault());
        }
    }

    /** The word of the language that a name would be but for one letter too many or too few, a wrong one, or two swapped. */
    public static Optional<String> meant(String name) {
        Function<String, Set<String>> near = word -> IntStream.rangeClosed(0, word.length())
                .mapToObj(k -> word.substring(0, k) + word.substring(Math.min(word.length(), k + 1)))
                .collect(Collectors.toSet());
        return words().stream()
                .filter(word -> word.length() > 3
                        && name.length() > 3
                        && !Collections.disjoint(near.apply(word), near.apply(name)))
                .findFirst();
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
