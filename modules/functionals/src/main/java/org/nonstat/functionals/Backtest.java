package org.nonstat.functionals;

import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.nonstat.api.Arguments;
import org.nonstat.api.Bars;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Series;
import org.nonstat.api.Values;
import org.nonstat.api.Words;
import org.nonstat.functionals.internal.market.Tape;
import org.nonstat.functionals.internal.trading.Deal;
import org.nonstat.functionals.internal.trading.Timing;
import org.nonstat.trajectories.Bundle;

/**
 * A strategy's account on one series.
 *
 * <pre>{@code double cagr = Backtest.of(Setup.of(strategy).withCosts(costs), Bars.of(quotes)).performance().cagr();}</pre>
 */
public final class Backtest {
    /** Why a position was closed. Later releases may add more. */
    public enum Reason {
        /** The strategy wanted another side, or none. */
        SIGNAL,
        STOP_LOSS,
        TAKE_PROFIT,
        TRAILING_STOP,
        /** The prices ended. */
        END
    }

    /** One position, from the step at which it was opened to the one at which it was closed. */
    public static final class Trade {
        private final Tape tape;
        private final Deal deal;

        private Trade(Tape tape, Deal deal) {
            this.tape = tape;
            this.deal = deal;
        }

        public int entry() {
            return deal.entry().place() - tape.zero();
        }

        public int exit() {
            return deal.exit().place() - tape.zero();
        }

        public Strategy.Side side() {
            return Strategy.Side.of(deal.side());
        }

        /** Returns the price of the entry, with the spread and the slippage but without the fees. */
        public double entryPrice() {
            return deal.entry().fill();
        }

        /** Returns the price of the exit, with the spread and the slippage but without the fees. */
        public double exitPrice() {
            return deal.exit().fill();
        }

        public Reason reason() {
            return Reason.valueOf(deal.cause().name());
        }

        /** Returns the share of the capital that went into it. */
        public double size() {
            return deal.size();
        }

        /** Returns the price of its nearest stop when it was opened, or NaN if it had none. */
        public double stop() {
            return deal.stop();
        }

        /** Returns the number of bars during which it was held. */
        public int bars() {
            return deal.bars();
        }

        /** Returns the net gain as a fraction of the starting capital. */
        public double profit() {
            return deal.profit();
        }

        /** Returns the net gain as a fraction of what went into it. */
        public double netReturn() {
            return deal.profit() / deal.stake();
        }

        /** Returns the furthest that the price went against it, as a return from the entry: 0 or less. */
        public double worstExcursion() {
            return deal.excursion(tape, -1);
        }

        /** Returns the furthest that the price went in its favour, as a return from the entry: 0 or more. */
        public double bestExcursion() {
            return deal.excursion(tape, 1);
        }

        @Override
        public String toString() {
            return Words.id(side()) + " from step " + entry() + " to " + exit() + ": " + Words.percent(profit());
        }
    }

    private final Tape tape;
    private final Fill fill;
    private final double[] equity;
    private final List<Deal> deals;
    private volatile @Nullable Performance performance;

    Backtest(Tape tape, Fill fill, double[] equity, List<Deal> deals) {
        this.tape = tape;
        this.fill = fill;
        this.equity = equity;
        this.deals = deals;
    }

    /**
     * Runs a strategy with its default settings, all the capital in each position and no stops.
     *
     * @throws NonstatException if there are no prices, or one is missing
     * @throws IllegalStateException if the strategy crashes; the cause is attached
     */
    public static Backtest of(Strategy strategy, Costs costs, Series prices) {
        return of(Setup.of(strategy).withCosts(costs), prices);
    }

    /**
     * Runs a strategy on closes, with its settings, costs and money management.
     *
     * @throws NonstatException if the functional does not trade, there are no prices, or one is missing
     * @throws IllegalStateException if the strategy crashes; the cause is attached
     */
    public static Backtest of(Setup setup, Series prices) {
        return setup.backtest(Tape.of(prices), 1);
    }

    /**
     * Runs a strategy on bars.
     *
     * @throws NonstatException if the functional does not trade, or the bars lack what it reads
     * @throws IllegalStateException if the strategy crashes; the cause is attached
     */
    public static Backtest of(Setup setup, Bars bars) {
        return of(setup, bars, 0);
    }

    /** Runs a strategy from the bar at {@code start}, which is its step 0. It warms up on those before. */
    public static Backtest of(Setup setup, Bars bars, int start) {
        return setup.backtest(Tape.of(bars).steps(start, bars.size()), 1);
    }

    /**
     * Runs a strategy with settings that are given as text, as {@link Strategy#evaluate} gets them.
     *
     * @param arguments the strategy's own, and the name of any {@link TradingTerm} that it does not declare
     * @throws NonstatException if a name is unknown, there are no prices, or one is missing
     */
    public static Backtest of(Strategy strategy, Arguments arguments, Series prices) {
        StrategyArguments.checkNames(strategy, arguments);
        return Plan.of(strategy, arguments).backtest(Tape.of(prices), 1);
    }

    /** Returns what runs a strategy on the path of a number, warmed up on the bundle's history. Any thread may call it. */
    public static IntFunction<Backtest> onPaths(Setup setup, Bundle bundle) {
        IntFunction<Tape> tapes = PathTapes.of(bundle, List.of(setup));
        return path -> setup.backtest(tapes.apply(path), 1);
    }

    /** Returns the closes that it traded, from step 0 on. */
    public Series prices() {
        return tape.path();
    }

    public Fill fill() {
        return fill;
    }

    /** Returns the net return as a fraction of the starting capital. */
    public double netReturn() {
        return equity[equity.length - 1] - 1;
    }

    /** Returns the worth of the account after each step, as a multiple of the starting capital. */
    public Values equity() {
        return Values.wrap(equity);
    }

    public List<Trade> trades() {
        return deals.stream().map(deal -> new Trade(tape, deal)).toList();
    }

    /** Returns the deepest fall of the equity from an earlier peak, as a share of that peak. */
    public double drawdown() {
        double peak = 1;
        double lowest = 1;
        for (double worth : equity) {
            if (worth > peak) {
                peak = worth;
            } else if (worth < lowest * peak) {
                lowest = worth / peak;
            }
        }
        return 1 - lowest;
    }

    /** Returns the share of the steps in a position. */
    public double exposure() {
        return deals.stream().mapToInt(Deal::bars).sum() / Math.max(1.0, equity.length - 1);
    }

    /** Returns the relative change of the equity at each step; 0 once the account is ruined. */
    public Values returns() {
        return Values.computed(equity.length - 1, t -> equity[t] > 0 ? equity[t + 1] / equity[t] - 1 : 0);
    }

    /** Returns its annual figures, those of its trades, and its returns by the calendar. */
    public Performance performance() {
        Performance known = performance;
        if (known == null) {
            known = new Performance(this);
            performance = known;
        }
        return known;
    }

    List<Deal> deals() {
        return deals;
    }

    Timing timing() {
        return timingAmong(1);
    }

    Timing timingAmong(int settings) {
        return Timing.of(tape, deals, settings);
    }

    @Override
    public String toString() {
        return "net return " + Words.percent(netReturn()) + " in " + Words.count(deals.size(), "trade")
                + ", deepest drawdown " + Words.percent(drawdown());
    }
}
