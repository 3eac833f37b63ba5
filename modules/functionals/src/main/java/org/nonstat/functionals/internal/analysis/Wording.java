package org.nonstat.functionals.internal.analysis;

import java.util.Optional;
import org.nonstat.api.Axis;
import org.nonstat.api.Clock;
import org.nonstat.api.Figure;
import org.nonstat.api.Functional;
import org.nonstat.api.Quantity;
import org.nonstat.api.Result;
import org.nonstat.api.Timeline;
import org.nonstat.api.Variable;
import org.nonstat.functionals.Estimate;
import org.nonstat.functionals.MoneyManagement;
import org.nonstat.functionals.Setup;
import org.nonstat.functionals.internal.builtin.IndicatorRates;
import org.nonstat.functionals.internal.builtin.Measures;
import org.nonstat.functionals.internal.builtin.Strategies;

/** How a strategy or a measure, and its values, are spoken of. */
record Wording(Setup setup) {
    static final String BASELINE = "buy-and-hold";

    /** It begins with a capital, and so must begin its sentence. */
    String name() {
        return setup.functional().descriptor().title();
    }

    boolean trades() {
        return setup.trades();
    }

    /** Whether the strategy is its own baseline. */
    boolean isBuyAndHold() {
        return setup.functional() instanceof Strategies.BuyAndHold
                && setup.moneyManagement().equals(MoneyManagement.none());
    }

    Quantity quantity() {
        Functional functional = setup.functional();
        if (trades()) {
            return Quantity.RETURN;
        }
        if (functional instanceof Measures.Drawdown) {
            return setup.get(Measures.Drawdown.ABSOLUTE) ? Quantity.NUMBER : Quantity.SHARE;
        }
        if (functional instanceof Measures.ShareOfRises || functional instanceof IndicatorRates) {
            return Quantity.SHARE;
        }
        return functional instanceof Measures.Mean ? Quantity.PRICE : Quantity.NUMBER;
    }

    /** The quantity of a deviation or an error, which has no sign and needs few digits. */
    Quantity spread() {
        return isPercent() ? Quantity.SHARE : Quantity.NUMBER;
    }

    private boolean isPercent() {
        return trades() || quantity().kind() == Quantity.Kind.SHARE;
    }

    String spell(double value) {
        return quantity().spell(value);
    }

    /** The start of a sentence: "Breakout returns +1.2% on average", or "The range averages 14.2". */
    String averages(double mean) {
        return name() + (trades() ? " returns " + spell(mean) + " on average" : " averages " + spell(mean));
    }

    String noun() {
        return trades() ? "net return" : "value";
    }

    Variable mean() {
        return Variable.of(
                trades() ? "Mean return" : "Mean",
                quantity(),
                trades()
                        ? "The net return as a share of the starting capital, averaged over the paths."
                        : "The average over the paths.");
    }

    Variable deviation() {
        return Variable.of("Standard deviation", spread(), "How far the " + noun() + " differs from path to path.");
    }

    Variable ratio() {
        return Variable.of(
                "Mean over deviation",
                Quantity.NUMBER,
                "The mean for each unit of " + (trades() ? "risk" : "spread") + ", over the whole horizon.");
    }

    Variable meanError() {
        return Variable.of(
                "Error of the mean",
                spread(),
                "How far the mean would move with other random paths; the luck of the history is not in it.");
    }

    /** Adds the summary that {@code optimize} and {@code stress} share. */
    void summarise(Estimate estimate, Result.Builder result) {
        result.summary("mean", mean(), estimate.mean())
                .summary("deviation", deviation(), estimate.deviation())
                .summary("ratio", ratio(), estimate.ratio())
                .summary("meanError", meanError(), estimate.meanError());
    }

    Axis axis(String label) {
        return Axis.of(label, isPercent() ? Axis.Scale.PERCENT : Axis.Scale.LINEAR);
    }

    /** What follows if a strategy opened no position, or else if it paid nothing. */
    void warn(boolean neverTrades, boolean free, Result.Builder result) {
        if (neverTrades) {
            result.warning(
                    Result.Severity.SERIOUS,
                    "It never trades. Check that its rule can hold, or give a longer --horizon.");
        } else if (free) {
            result.warning("No costs were charged. Give --fee, --spread or --slippage.");
        }
    }

    /** A strategy's figure beside that of buy-and-hold, unless it is buy-and-hold itself. */
    Figure beside(Figure figure, double buyAndHold) {
        return isBuyAndHold() ? figure : figure.beside(BASELINE, buyAndHold);
    }

    /** What follows a strategy's return in a sentence: " (buy-and-hold +7.6%)". */
    static String baselineAside(double buyAndHold) {
        return " (" + BASELINE + " " + Quantity.RETURN.spell(buyAndHold) + ")";
    }

    /** The first and the last of some times, if there is a clock. */
    static Optional<String> period(Timeline times) {
        return times.clock() == Clock.NONE
                ? Optional.empty()
                : Optional.of(Quantity.placeOn(times).spell(times.row(0), times.row(times.size() - 1)));
    }
}
