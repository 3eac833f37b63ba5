package org.nonstat.functionals.internal.rules;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.nonstat.api.Parameter;
import org.nonstat.api.Words;

/** Reads a rule by recursive descent. It builds indicators from a fixed list, so a rule can run no code. */
final class Parser {
    private static final int DEEPEST = 40;
    private static final int MOST_TOKENS = 500;
    private static final Pattern TOKEN =
            Pattern.compile("(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?|[A-Za-z_]\\w*|[<>=!]=|&&|\\|\\||\\S");
    private static final Map<String, String> SYNONYMS =
            Map.of("&&", "and", "||", "or", "!", "not", "=", "==", "price", "close", "stdev", "std");

    private record Token(String text, int column) {}

    private final List<Token> tokens;
    private final Set<String> names = new LinkedHashSet<>();
    private int place;
    private int depth;

    Parser(String text) {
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
        Term term = binary(0);
        expect("", "an operator or the end");
        return term;
    }

    /** The parameters that the rule names. */
    Set<String> names() {
        return names;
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
            return new Term(
                    first.column(),
                    true,
                    inner.constant(),
                    arguments -> Operators.apply("-", price -> 1, inner.start(arguments)));
        }
        Term left = binary(level + 1);
        while (Operators.LEVELS.get(level).contains(tokens.get(place).text())) {
            String operator = tokens.get(place++).text();
            Term a = left;
            Term b = binary(level + 1);
            List.of(a, b).forEach(level < Operators.COMPARISONS ? Parser::requireCondition : Parser::requireNumber);
            left = new Term(
                    a.column(),
                    level <= Operators.COMPARISONS,
                    a.constant() && b.constant(),
                    arguments -> Operators.apply(operator, a.start(arguments), b.start(arguments)));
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
                    arguments -> Operators.apply("-", price -> 0, inner.start(arguments)));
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
            double value = Double.parseDouble(tokens.get(place++).text());
            return new Term(token.column(), false, true, arguments -> price -> value);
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
            given.add(nested(() -> binary(0)));
        } while (accept(","));
        expect(")", "a comma or a closing )");
        return Functions.call(name.text(), name.column(), given);
    }

    private Term named(Token token) {
        String name = token.text();
        if (name.equals("close")) {
            return new Term(token.column(), false, false, arguments -> Term.CLOSE);
        }
        if (name.equals("step")) {
            return new Term(token.column(), false, false, arguments -> {
                int[] step = {0};
                return price -> step[0]++;
            });
        }
        if (Set.of("open", "high", "low", "volume").contains(name) || !name.matches("[a-z][a-z0-9]*(_[a-z0-9]+)*")) {
            throw new Mistake(
                    token.column(),
                    "a path has no " + Words.quoted(name),
                    "Use close, or a parameter with another name");
        }
        Parameter<Double> parameter = Formula.parameter(name);
        names.add(name);
        return new Term(token.column(), false, true, arguments -> {
            double value = arguments
                    .find(parameter)
                    .orElseThrow(() -> new Mistake(
                            token.column(), Words.quoted(name) + " has no value", "Set it, as in " + name + "=20"));
            return price -> value;
        });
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
