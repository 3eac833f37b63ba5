package org.nonstat.functionals;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.nonstat.api.Words;
import org.nonstat.functionals.internal.rules.Formula;

/**
 * How large a position is, and when it is closed whatever the strategy wants. A stop is measured from the price at which
 * the position was filled, and its {@link Fill} says where it fills.
 *
 * <p>Each may be a formula of docs/rules.md, which is read at the close that gives the signal; a trailing stop is read
 * again at every close. A stop in the units of the price, such as {@code 2 * atr(14)}, is a distance, and a pure number is
 * a share. Its names are parameters of the {@link Setup}. No position opens until every formula is above 0.
 *
 * <pre>{@code MoneyManagement careful = MoneyManagement.none().withSize(0.5).withStopLoss("2 * atr(14)");}</pre>
 */
public final class MoneyManagement {
    static final List<TradingTerm> TERMS =
            List.of(TradingTerm.SIZE, TradingTerm.STOP_LOSS, TradingTerm.TAKE_PROFIT, TradingTerm.TRAILING_STOP);

    private static final MoneyManagement NONE = new MoneyManagement(Terms.NONE);

    private final Terms terms;

    MoneyManagement(Terms terms) {
        this.terms = terms;
    }

    Terms terms() {
        return terms;
    }

    /** Returns all the capital in each position, and no stops. */
    public static MoneyManagement none() {
        return NONE;
    }

    private MoneyManagement with(TradingTerm term, double share) {
        return new MoneyManagement(terms.with(term, term.checked(share)));
    }

    /** Sets the share of the present capital that goes into a new position. Above 1 it is leverage, up to 1,000. */
    public MoneyManagement withSize(double share) {
        return with(TradingTerm.SIZE, share);
    }

    /** Sets that share as a formula. {@code 0.01 * close / (2 * atr(14))} risks 1% on a stop of two ATR. */
    public MoneyManagement withSize(String formula) {
        return new MoneyManagement(terms.with(TradingTerm.SIZE, formula));
    }

    /** Closes a position once the price has moved this share against it. */
    public MoneyManagement withStopLoss(double share) {
        return with(TradingTerm.STOP_LOSS, share);
    }

    public MoneyManagement withStopLoss(String formula) {
        return new MoneyManagement(terms.with(TradingTerm.STOP_LOSS, formula));
    }

    /** Closes a position once the price has moved this share in its favour. */
    public MoneyManagement withTakeProfit(double share) {
        return with(TradingTerm.TAKE_PROFIT, share);
    }

    public MoneyManagement withTakeProfit(String formula) {
        return new MoneyManagement(terms.with(TradingTerm.TAKE_PROFIT, formula));
    }

    /** Closes a position once the price has turned back this share from its best since the entry. */
    public MoneyManagement withTrailingStop(double share) {
        return with(TradingTerm.TRAILING_STOP, share);
    }

    public MoneyManagement withTrailingStop(String formula) {
        return new MoneyManagement(terms.with(TradingTerm.TRAILING_STOP, formula));
    }

    /** Returns the size, or 1 if it is a formula. */
    public double size() {
        return terms.number(TradingTerm.SIZE);
    }

    /** Returns the stop loss, or infinity if there is none or it is a formula. */
    public double stopLoss() {
        return terms.number(TradingTerm.STOP_LOSS);
    }

    /** Returns the profit target, or infinity if there is none or it is a formula. */
    public double takeProfit() {
        return terms.number(TradingTerm.TAKE_PROFIT);
    }

    /** Returns the trailing stop, or infinity if there is none or it is a formula. */
    public double trailingStop() {
        return terms.number(TradingTerm.TRAILING_STOP);
    }

    /** Returns the formula of the size or of a stop, if it is one. */
    public Optional<String> formula(TradingTerm term) {
        return Optional.ofNullable(terms.formulas().get(term)).map(Formula::text);
    }

    private List<Object> values() {
        return TERMS.stream()
                .map(term -> formula(term).<Object>map(text -> text).orElse(terms.number(term)))
                .toList();
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof MoneyManagement that && values().equals(that.values());
    }

    @Override
    public int hashCode() {
        return values().hashCode();
    }

    @Override
    public String toString() {
        return TERMS.stream()
                .filter(term ->
                        Double.isFinite(terms.number(term)) || formula(term).isPresent())
                .map(term -> Words.id(term).replace('-', ' ') + " "
                        + formula(term).orElseGet(() -> Words.percent(terms.number(term))))
                .collect(Collectors.joining(", "));
    }
}
