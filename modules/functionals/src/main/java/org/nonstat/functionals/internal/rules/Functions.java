package org.nonstat.functionals.internal.rules;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nonstat.api.Arguments;
import org.nonstat.api.Words;

/** The functions of the rule language. Those with lengths work on the price, or on a first argument given before them. */
final class Functions {
    private static final int LONGEST = 100_000;

    private record Windowed(int lengths, Function<int[], Indicator> make) {}

    private static final Map<String, Windowed> WINDOWED = Map.ofEntries(
            single("sma", Indicators::sma),
            single("ema", Indicators::ema),
            single("rsi", Indicators::rsi),
            single("lag", Indicators::lag),
            single("highest", Indicators::highest),
            single("lowest", Indicators::lowest),
            windowed("std", (window, value) -> window.deviation()),
            windowed("slope", (window, value) -> window.slope()),
            windowed("zscore", Window::score),
            single("momentum", n -> Operators.apply("-", Term.CLOSE, Indicators.lag(n))),
            single("roc", n -> {
                Indicator before = Indicators.lag(n);
                return value -> 100 * (value / before.next(value) - 1);
            }),
            Map.entry("macd", new Windowed(2, n -> Operators.apply("-", Indicators.ema(n[0]), Indicators.ema(n[1])))));

    private static final Map<String, DoubleUnaryOperator> UNARY =
            Map.of("abs", Math::abs, "log", Math::log, "sqrt", Math::sqrt, "exp", Math::exp, "sin", Math::sin);
    private static final Map<String, DoubleBinaryOperator> BINARY = Map.of("min", Math::min, "max", Math::max);
    private static final Set<String> CROSSES = Set.of("crossover", "crossunder");

    private Functions() {}

    private static Map.Entry<String, Windowed> single(String name, IntFunction<Indicator> make) {
        return Map.entry(name, new Windowed(1, n -> make.apply(n[0])));
    }

    private interface Reading {
        double of(Window window, double value);
    }

    private static Map.Entry<String, Windowed> windowed(String name, Reading reading) {
        return single(name, n -> {
            Window window = new Window(n);
            return value -> reading.of(window.add(value), value);
        });
    }

    static SortedSet<String> names() {
        return Stream.of(WINDOWED.keySet(), UNARY.keySet(), BINARY.keySet(), CROSSES)
                .flatMap(Set::stream)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    static Term call(String name, int column, List<Term> given) {
        if (WINDOWED.containsKey(name)) {
            return overWindow(name, WINDOWED.get(name), column, given);
        }
        int count = UNARY.containsKey(name) ? 1 : 2;
        if (given.size() != count) {
            throw new Mistake(
                    column,
                    name + " takes " + Words.count(count, "argument") + ", and got " + given.size(),
                    "Separate arguments with commas");
        }
        given.forEach(Parser::requireNumber);
        boolean crosses = CROSSES.contains(name);
        return new Term(column, crosses, !crosses && given.stream().allMatch(Term::constant), arguments -> {
            Indicator a = given.get(0).start(arguments);
            DoubleUnaryOperator unary = UNARY.get(name);
            if (unary != null) {
                return price -> unary.applyAsDouble(a.next(price));
            }
            Indicator b = given.get(1).start(arguments);
            DoubleBinaryOperator binary = BINARY.get(name);
            return binary != null
                    ? price -> binary.applyAsDouble(a.next(price), b.next(price))
                    : turning(Operators.apply(name.equals("crossover") ? ">" : "<", a, b));
        });
    }

    /** True at the step at which a condition becomes so. */
    private static Indicator turning(Indicator condition) {
        Indicator before = Indicators.lag(1);
        return price -> {
            double now = condition.next(price);
            return now * (1 - before.next(now));
        };
    }

    private static Term overWindow(String name, Windowed function, int column, List<Term> given) {
        int first = given.size() - function.lengths();
        if (first != 0 && first != 1) {
            throw new Mistake(
                    column,
                    name + " takes " + Words.count(function.lengths(), "length") + ", or a series before that",
                    "Write it as " + name + (function.lengths() == 1 ? "(20)" : "(12, 26)"));
        }
        boolean lag = name.equals("lag");
        given.stream().skip(lag ? first : 0).forEach(Parser::requireNumber);
        List<Term> lengths = given.subList(first, given.size());
        lengths.stream().filter(length -> !length.constant()).findFirst().ifPresent(length -> {
            throw new Mistake(length.column(), "a length cannot depend on the price", "Give a number or a parameter");
        });
        return new Term(column, first == 1 && given.get(0).condition(), false, arguments -> {
            Indicator made = function.make()
                    .apply(lengths.stream()
                            .mapToInt(length -> whole(length, lag ? 0 : 1, arguments))
                            .toArray());
            Indicator source = first == 0 ? Term.CLOSE : given.get(0).start(arguments);
            // A window passes over values that are not ready or not finite; a lag keeps its place.
            return source == Term.CLOSE
                    ? made
                    : price -> {
                        double value = source.next(price);
                        return lag || Double.isFinite(value) ? made.next(value) : Double.NaN;
                    };
        });
    }

    private static int whole(Term length, int least, Arguments arguments) {
        double value = length.start(arguments).next(0);
        if (!(value >= least && value <= LONGEST && value == Math.rint(value))) {
            throw new Mistake(
                    length.column(),
                    Words.brief(value) + " is no length" + (value < 0 ? "; a rule cannot look ahead" : ""),
                    "Give a whole number from " + least + " to " + Words.count(LONGEST));
        }
        return (int) value;
    }
}
