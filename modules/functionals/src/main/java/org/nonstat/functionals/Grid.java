package org.nonstat.functionals;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nonstat.api.Bars;
import org.nonstat.api.Context;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Parameter;
import org.nonstat.api.Words;
import org.nonstat.functionals.internal.search.GridShape;

/**
 * The settings that an {@link Optimizer} tries: every combination of the values of some parameters and trading terms, up
 * to 10,000. Values that are given next to each other count as neighbours. Each method throws a {@link NonstatException}
 * if it gets no value or one twice, if the dimension is there already, or if the grid grows too large.
 *
 * <pre>{@code Grid grid = Grid.empty().with(FAST, 5, 10, 20).withRange(SLOW, 40, 100, 20).with(TradingTerm.STOP_LOSS, 0.01, 0.02);}</pre>
 */
public final class Grid {
    private static final int MOST_POINTS = 10_000;
    private static final Grid EMPTY = new Grid(List.of());

    /** Each value has its text, and the change that gives it to a setup. */
    private record Dimension(Factor factor, List<String> texts, List<UnaryOperator<Setup>> changes) {}

    private final List<Dimension> dimensions;

    private Grid(List<Dimension> dimensions) {
        this.dimensions = dimensions;
    }

    /** Returns the grid that varies nothing yet. */
    public static Grid empty() {
        return EMPTY;
    }

    /** Adds the values of one of the functional's own parameters. A single value fixes it. */
    @SafeVarargs
    public final <T> Grid with(Parameter<T> parameter, T... values) {
        List<String> texts = new ArrayList<>();
        for (T value : values) {
            texts.add(StrategyArguments.text(value));
        }
        return withTexts(parameter, texts);
    }

    /** Adds the values of a trading term, which replace the one in the costs or the money management. */
    public Grid with(TradingTerm term, double... values) {
        return with(new Dimension(
                Factor.of(term),
                Arrays.stream(values).map(term::checked).mapToObj(Words::exact).toList(),
                Arrays.stream(values)
                        .<UnaryOperator<Setup>>mapToObj(value -> setup -> setup.with(term, value))
                        .toList()));
    }

    /** Adds first, first + step, … up to and including last, for a parameter that is a number of any type. */
    public Grid withRange(Parameter<?> parameter, double first, double last, double step) {
        return withTexts(
                parameter,
                Arrays.stream(range(first, last, step)).mapToObj(Words::exact).toList());
    }

    /** Adds first, first + step, … up to and including last, for a trading term. */
    public Grid withRange(TradingTerm term, double first, double last, double step) {
        return with(term, range(first, last, step));
    }

    /** Counts in decimals, so that 0.1 to 0.3 by 0.1 ends on 0.3. */
    private static double[] range(double first, double last, double step) {
        if (!(step > 0 && Double.isFinite(step) && last >= first && (last - first) / step < MOST_POINTS)) {
            throw NonstatException.badUsage(
                    "there is no range from " + Words.rounded(first, 9) + " to " + Words.rounded(last, 9) + " by "
                            + Words.rounded(step, 9),
                    "Give one that rises by a positive step, with at most " + Words.count(MOST_POINTS, "value"));
        }
        BigDecimal end = BigDecimal.valueOf(last);
        BigDecimal stride = BigDecimal.valueOf(step);
        return Stream.iterate(BigDecimal.valueOf(first), value -> value.compareTo(end) <= 0, stride::add)
                .mapToDouble(BigDecimal::doubleValue)
                .toArray();
    }

    private Grid withTexts(Parameter<?> parameter, List<String> texts) {
        texts.forEach(text -> StrategyArguments.checkValue(parameter, text));
        return with(new Dimension(
                Factor.of(parameter),
                texts,
                texts.stream()
                        .<UnaryOperator<Setup>>map(text -> setup -> setup.withText(parameter.name(), text))
                        .toList()));
    }

    private Grid with(Dimension more) {
        String name = Words.quoted(more.factor().name());
        int count = more.texts().size();
        if (count == 0 || more.texts().stream().distinct().count() < count) {
            throw NonstatException.badUsage(
                            name + (count == 0 ? " has no values to try" : " has the same value twice"),
                            "Give one or more that differ")
                    .about(more.factor().name());
        }
        if (dimensions.stream().anyMatch(known -> known.factor().equals(more.factor()))) {
            throw NonstatException.badUsage(name + " is in the grid already", "Give all its values at once");
        }
        if ((long) size() * count > MOST_POINTS) {
            throw NonstatException.badUsage(
                            "the grid has more than the limit of " + Words.count(MOST_POINTS) + " settings",
                            "Give wider steps")
                    .about("set");
        }
        return new Grid(Stream.concat(dimensions.stream(), Stream.of(more)).toList());
    }

    /** Returns the number of combinations. */
    public int size() {
        return shape().size();
    }

    /**
     * Returns a horizon that is long enough for these settings to trade: the bars in which the median one makes two trades
     * on a history, and no less than the longest warm-up. It is at most about 10,000 or the history's length, and 0 for a
     * measure.
     *
     * @throws NonstatException if the grid does not suit the functional, or the history lacks what a strategy reads
     */
    public int horizon(Setup setup, Bars history, Context context) {
        return Horizon.of(setups(setup), history, context);
    }

    Grid requireChoice() {
        if (size() < 2) {
            throw NonstatException.badUsage("there is nothing to choose among", "Give a parameter two or more values");
        }
        return this;
    }

    GridShape shape() {
        return new GridShape(
                dimensions.stream().mapToInt(dimension -> dimension.texts().size()));
    }

    /** Every combination on top of one setup. The last dimension changes fastest. */
    List<Setup> setups(Setup base) {
        List<Setup> setups = List.of(base);
        for (Dimension dimension : dimensions) {
            setups = setups.stream()
                    .flatMap(setup -> dimension.changes().stream().map(change -> change.apply(setup)))
                    .toList();
        }
        return setups;
    }

    @Override
    public String toString() {
        return Words.count(size(), "setting")
                + dimensions.stream()
                        .map(one -> "; " + one.factor() + " " + String.join(", ", one.texts()))
                        .collect(Collectors.joining());
    }
}
