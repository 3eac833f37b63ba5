package org.nonstat.functionals.internal.rules;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nonstat.api.Words;

/** Checks the arguments of a call in a rule, and makes its term. */
final class Functions {
    static final Set<String> CROSSES = Set.of("crossover", "crossunder");

    private static final int LONGEST = 100_000;
    private static final Map<String, DoubleUnaryOperator> UNARY = Map.of(
            "abs",
            Math::abs,
            "log",
            Math::log,
            "sqrt",
            Math::sqrt,
            "exp",
            Math::exp,
            "sin",
            Math::sin,
            "points",
            x -> x);
    private static final Set<String> BINARY = Set.of("min", "max");
    private static final String BARS_SINCE = "barssince";
    private static final String VALUE_WHEN = "valuewhen";

    private Functions() {}

    static SortedSet<String> names() {
        return Stream.of(Catalogue.ALL.keySet(), UNARY.keySet(), BINARY, CROSSES, Set.of(BARS_SINCE, VALUE_WHEN))
                .flatMap(Set::stream)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    static Term call(String name, int column, List<Term> given) {
        Catalogue.Entry indicator = Catalogue.ALL.get(name);
        if (indicator != null) {
            return indicator(name, indicator, column, given);
        }
        int count = UNARY.containsKey(name) || name.equals(BARS_SINCE) ? 1 : 2;
        if (given.size() != count) {
            throw new Mistake(
                    column,
                    name + " takes " + Words.count(count, "argument") + ", and got " + given.size(),
                    "Separate arguments with commas");
        }
        boolean recalls = name.equals(BARS_SINCE) || name.equals(VALUE_WHEN);
        given.stream().limit(recalls ? 1 : 0).forEach(Parser::requireCondition);
        given.stream().skip(recalls ? 1 : 0).forEach(Parser::requireNumber);
        boolean crosses = CROSSES.contains(name);
        return new Term(column, crosses, !crosses && !recalls && given.stream().allMatch(Term::constant), arguments -> {
            Node a = given.get(0).bind(arguments);
            if (count == 1) {
                return recalls ? barsSince(a) : unary(name, a);
            }
            Node b = given.get(1).bind(arguments);
            if (crosses) {
                return turning(Operators.apply(name.equals("crossover") ? ">" : "<", a, b));
            }
            return recalls ? valueWhen(a, b) : Operators.apply(name, a, b);
        });
    }

    private static Node unary(String name, Node x) {
        DoubleUnaryOperator function = requireNonNull(UNARY.get(name));
        double power = switch (name) {
            case "abs" -> x.power();
            case "sqrt" -> x.power() / 2;
            case "points" -> 1;
            default -> 0;
        };
        return Node.over(List.of(x), 0, power, (tape, holding) -> {
            Signal source = x.signal(tape, holding);
            return (from, count, into) -> {
                source.fill(from, count, into);
                for (int k = 0; k < count; k++) {
                    into[k] = function.applyAsDouble(into[k]);
                }
            };
        });
    }

    /** True at the step at which a condition becomes so. */
    private static Node turning(Node condition) {
        return Catalogue.stateful(condition, 1, 0, () -> {
            double[] before = {Double.NaN};
            return (values, count) -> {
                for (int k = 0; k < count; k++) {
                    double now = values[k];
                    values[k] = now * (1 - before[0]);
                    before[0] = now;
                }
            };
        });
    }

    /** Infinite until the condition has held, so that "long enough ago" is true of it. */
    private static Node barsSince(Node condition) {
        return Catalogue.stateful(condition, 0, 0, () -> {
            double[] since = {Double.POSITIVE_INFINITY};
            return (values, count) -> {
                for (int k = 0; k < count; k++) {
                    since[0] = values[k] > 0 ? 0 : since[0] + 1;
                    values[k] = since[0];
                }
            };
        });
    }

    private static Node valueWhen(Node condition, Node x) {
        return Node.over(List.of(condition, x, MarketWords.CLOSE), 0, x.power(), Operators.starter(condition, x, () -> {
            double[] kept = {Double.NaN};
            return (holds, values, count) -> {
                for (int k = 0; k < count; k++) {
                    kept[0] = holds[k] > 0 ? values[k] : kept[0];
                    holds[k] = kept[0];
                }
            };
        }));
    }

    private static Term indicator(String name, Catalogue.Entry entry, int column, List<Term> given) {
        int first = given.size() - entry.constants();
        if (first != 0 && !(first == 1 && entry.sourced())) {
            throw new Mistake(
                    column,
                    name + " takes " + Words.count(entry.lengths(), "length")
                            + (entry.constants() > entry.lengths() ? " and a number of deviations" : "")
                            + (entry.sourced() ? ", or a series before that" : ""),
                    "Write it as " + name + "(" + entry.example() + ")");
        }
        boolean lag = name.equals("lag");
        given.stream().skip(lag ? first : 0).forEach(Parser::requireNumber);
        List<Term> constants = given.subList(first, given.size());
        constants.stream().filter(term -> !term.constant()).findFirst().ifPresent(term -> {
            throw varying(term);
        });
        return new Term(column, first == 1 && given.get(0).condition(), false, arguments -> {
            double[] values = new double[constants.size()];
            for (int k = 0; k < values.length; k++) {
                Node constant = constants.get(k).bind(arguments);
                if (!constant.needs().isEmpty()) {
                    throw varying(constants.get(k));
                }
                values[k] =
                        k < entry.lengths() ? whole(constants.get(k), constant.value(), lag ? 0 : 1) : constant.value();
            }
            return entry.make()
                    .apply(first == 0 ? MarketWords.CLOSE : given.get(0).bind(arguments), values);
        });
    }

    private static Mistake varying(Term length) {
        return new Mistake(
                length.column(),
                "a length cannot depend on the price or the clock",
                "Give a number, or a parameter that has a value");
    }

    private static double whole(Term length, double value, int least) {
        if (!(value >= least && value <= LONGEST && value == Math.rint(value))) {
            throw new Mistake(
                    length.column(),
                    Words.brief(value) + " is no length" + (value < 0 ? "; a rule cannot look ahead" : ""),
                    "Give a whole number from " + least + " to " + Words.count(LONGEST));
        }
        return value;
    }
}
