package org.nonstat.functionals.internal.rules;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nonstat.api.Parameter;
import org.nonstat.api.Words;

/** Reads a rule by recursive descent. It builds indicators from a fixed list, so a rule can run no code. */
final class Parser {
    private static final int DEEPEST = 40;
    private static final int MOST_TOKENS = 500;
    private static final Pattern TOKEN = Pattern.compile(
            "\\d\\d?:\\d\\d|(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?|[A-Za-z_]\\w*|[<>=!]=|&&|\\|\\||\\S");
    private static final Map<String, String> SYNONYMS =
            Map.of("&&", "and", "||", "or", "!", "not", "=", "==", "price", "close", "stdev", "std");

    private record Token(String text, int column) {}

    private final List<Token> tokens;
    private final Set<String> names = new LinkedHashSet<>();
    private final String source;
    private final Set<String> indicators = new LinkedHashSet<>();
    private int place;
    private int depth;

    Parser(String text) {
        source = text;
        tokens = Stream.concat(
                        TOKEN.matcher(text).results().limit(MOST_TOKENS + 1).map(match -> {
                            String word = match.group().toLowerCase(Locale.ROOT);
                            return new Token(SYNONYMS.getOrDefault(word, word), match.start() + 1);
                        }),
                        Stream.of(new Token("", text.length() + 1)))
                .toList();
        if (tokens.size() > MOST_TOKENS + 1) {
            throw new Mistake(
                    tokens.get(MOST_TOKENS).column(),
                    "the rule has more than the limit of " + MOST_TOKENS + " words and signs",
                    "Shorten it");
        }
    }

    Term whole() {
        for (int k = 1; k < tokens.size(); k++) {
            if (tokens.get(k).text().equals(".")
                    && Set.of("ta", "math").contains(tokens.get(k - 1).text())) {
                throw new Mistake(
                        tokens.get(k - 1).column(),
                        "a function has no prefix here",
                        "Leave out '" + tokens.get(k - 1).text() + ".'");
            }
        }
        if (tokens.size() == 2 && accept(Formula.NEVER)) {
            return new Term(1, true, true, arguments -> Node.constant(0));
        }
        Term term = binary(0);
        expect("", "an operator or the end");
        return term;
    }

    /** The parameters that the rule names. */
    Set<String> names() {
        return names;
    }

    /** The parts that are compared and that call an indicator, as they are written. */
    Set<String> indicators() {
        return indicators;
    }

    private void noteCompared(int from, int to) {
        if (IntStream.range(from, to - 1)
                        .anyMatch(k -> Catalogue.ALL.containsKey(tokens.get(k).text())
                                && tokens.get(k + 1).text().equals("("))
                || (to == from + 1 && tokens.get(from).text().equals("vwap"))) {
            indicators.add(source.substring(
                            tokens.get(from).column() - 1, tokens.get(to).column() - 1)
                    .strip());
        }
    }

    static void requireNumber(Term term) {
        if (term.condition()) {
            throw new Mistake(
                    term.column(),
                    "this is a condition, where a number is needed",
                    "Join conditions with 'and' or 'or'");
        }
    }

    static void requireCondition(Term term) {
        if (!term.condition()) {
            throw new Mistake(
                    term.column(),
                    "this is a number, where a condition is needed",
                    "Compare it with something, as in close > sma(20)");
        }
    }

    private Term binary(int level) {
        if (level == Operators.LEVELS.size()) {
            return signed();
        }
        Token first = tokens.get(place);
        if (level == Operators.COMPARISONS && accept("not")) {
            Term inner = nested(() -> binary(level));
            requireCondition(inner);
            return new Term(first.column(), true, inner.constant(), arguments -> Operators.not(inner.bind(arguments)));
        }
        int start = place;
        Term left = binary(level + 1);
        while (Operators.LEVELS.get(level).contains(tokens.get(place).text())) {
            int middle = place++;
            String operator = tokens.get(middle).text();
            Term a = left;
            Term b = binary(level + 1);
            if (level == Operators.COMPARISONS) {
                noteCompared(start, middle);
                noteCompared(middle + 1, place);
            }
            List.of(a, b).forEach(level < Operators.COMPARISONS ? Parser::requireCondition : Parser::requireNumber);
            left = new Term(
                    a.column(),
                    level <= Operators.COMPARISONS,
                    a.constant() && b.constant(),
                    arguments -> Operators.apply(operator, a.bind(arguments), b.bind(arguments)));
        }
        return left;
    }

    private Term signed() {
        Token first = tokens.get(place);
        if (accept("-")) {
            Term inner = nested(this::signed);
            requireNumber(inner);
            return new Term(
                    first.column(),
                    false,
                    inner.constant(),
                    arguments -> Operators.apply("-", Node.constant(0), inner.bind(arguments)));
        }
        Term term = primary();
        while (accept("[")) {
            term = Functions.call("lag", first.column(), List.of(term, nested(() -> binary(0))));
            expect("]", "a closing ]");
        }
        return term;
    }

    private Term primary() {
        Token token = tokens.get(place);
        String text = token.text();
        if (accept("(")) {
            Term inner = nested(() -> binary(0));
            expect(")", "a closing )");
            return inner;
        }
        if (text.matches("\\.?\\d.*")) {
            if (text.contains(":") && !text.matches("([01]?\\d|2[0-3]):[0-5]\\d|24:00")) {
                throw new Mistake(token.column(), text + " is no time of day", "Give one from 0:00 to 24:00");
            }
            double value = Double.parseDouble(tokens.get(place++).text().replace(":", ""));
            return new Term(token.column(), false, true, arguments -> Node.constant(value));
        }
        if (!text.matches("[a-z_]\\w*") || Set.of("and", "or", "not").contains(text)) {
            throw new Mistake(token.column(), "a number, a name or ( is missing", "See docs/rules.md");
        }
        place++;
        return accept("(") ? call(token) : named(token);
    }

    private Term call(Token name) {
        if (!Functions.names().contains(name.text())) {
            throw new Mistake(
                    name.column(),
                    "there is no function " + Words.quoted(name.text()),
                    "Choose from " + String.join(", ", Functions.names()));
        }
        List<Term> given = new ArrayList<>();
        do {
            int start = place;
            given.add(nested(() -> binary(0)));
            if (Functions.CROSSES.contains(name.text())) {
                noteCompared(start, place);
            }
        } while (accept(","));
        expect(")", "a comma or a closing )");
        return Functions.call(name.text(), name.column(), given);
    }

    private Term named(Token token) {
        String name = token.text();
        Node reserved = MarketWords.RESERVED.get(name);
        if (reserved != null) {
            return new Term(token.column(), false, false, arguments -> reserved);
        }
        if (!name.matches("[a-z][a-z0-9]*(_[a-z0-9]+)*")) {
            throw new Mistake(
                    token.column(),
                    Words.quoted(name) + " cannot be a name",
                    "Begin it with a letter, and put single underscores between its words");
        }
        Parameter<Double> parameter = Formula.parameter(name);
        names.add(name);
        return new Term(
                token.column(),
                false,
                true,
                arguments -> arguments
                        .find(parameter)
                        .map(Node::constant)
                        .or(() -> Optional.ofNullable(MarketWords.YIELDING.get(name)))
                        .orElseThrow(() -> new Mistake(
                                token.column(),
                                Words.quoted(name) + " has no value",
                                "Set it, as in " + name + "=20")));
    }

    private Term nested(Supplier<Term> inner) {
        if (++depth > DEEPEST) {
            throw new Mistake(
                    tokens.get(place).column(),
                    "the rule is nested deeper than the limit of " + DEEPEST,
                    "Simplify it");
        }
        Term term = inner.get();
        depth--;
        return term;
    }

    private boolean accept(String text) {
        boolean found = tokens.get(place).text().equals(text);
        place += found ? 1 : 0;
        return found;
    }

    private void expect(String text, String what) {
        if (!accept(text)) {
            throw new Mistake(tokens.get(place).column(), what + " is missing", "See docs/rules.md");
        }
    }
}
