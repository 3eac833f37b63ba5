package org.nonstat.functionals;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nonstat.api.Arguments;
import org.nonstat.api.Parameter;
import org.nonstat.api.Words;
import org.nonstat.functionals.internal.rules.Formula;

/** The trading terms that were given. Each is a number or a formula, and never both. */
record Terms(Map<TradingTerm, Double> numbers, Map<TradingTerm, Formula> formulas) {
    static final Terms NONE = new Terms(Map.of(), Map.of());

    /** Those that a strategy's arguments hold. */
    static Terms read(Strategy strategy, Arguments arguments) {
        Terms terms = NONE;
        for (TradingTerm term : TradingTerm.values()) {
            terms = terms.changing(term, StrategyArguments.read(term, strategy, arguments));
        }
        return terms;
    }

    boolean isEmpty() {
        return numbers.isEmpty() && formulas.isEmpty();
    }

    double number(TradingTerm term) {
        return numbers.getOrDefault(term, term.usual());
    }

    /** An infinite value is none. */
    Terms with(TradingTerm term, double value) {
        return new Terms(put(numbers, term, Double.isFinite(value) ? value : null), put(formulas, term, null));
    }

    /** As {@link #with}, but a value that holds already does not count as given. */
    Terms changing(TradingTerm term, double value) {
        return value == number(term) && !formulas.containsKey(term) ? this : with(term, value);
    }

    Terms with(TradingTerm term, String formula) {
        return with(term, Formula.number(Words.id(term), formula));
    }

    private Terms with(TradingTerm term, Formula formula) {
        return new Terms(put(numbers, term, null), put(formulas, term, formula));
    }

    /** These terms, with some taken from others. */
    Terms taking(List<TradingTerm> some, Terms others) {
        Terms terms = this;
        for (TradingTerm term : some) {
            Formula formula = others.formulas.get(term);
            terms = formula == null ? terms.changing(term, others.number(term)) : terms.with(term, formula);
        }
        return terms;
    }

    private static <T> Map<TradingTerm, T> put(Map<TradingTerm, T> old, TradingTerm term, @Nullable T value) {
        Map<TradingTerm, T> changed = new EnumMap<>(TradingTerm.class);
        changed.putAll(old);
        changed.compute(term, (key, before) -> value);
        return changed;
    }

    Stream<Parameter<?>> parameters() {
        return formulas.values().stream().flatMap(formula -> formula.parameters().stream());
    }
}
