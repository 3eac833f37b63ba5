package org.nonstat.functionals;

import java.time.LocalDateTime;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.Collections;
import java.util.LongSummaryStatistics;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BisectionSolver;
import org.apache.commons.math3.stat.StatUtils;
import org.nonstat.api.Clock;
import org.nonstat.api.Timeline;
import org.nonstat.api.Values;
import org.nonstat.api.Words;
import org.nonstat.functionals.internal.trading.Deal;

/**
 * The figures by which traders compare accounts. A year is 365.25 days of the calendar, or 252 bars where there are no
 * dates. Cash earns nothing, so the ratios are over a rate of 0. A figure that is not defined is NaN.
 */
public final class Performance {
    private static final double YEAR = 365.25 * Clock.DAY;
    private static final double UNDATED_YEAR = 252;

    /** Growth over less than a week says nothing of a year, and overflows. */
    private static final double FEWEST_YEARS = 7 / 365.25;

    private final Backtest account;
    private final Timeline timeline;
    private final double[] returns;
    private final double years;

    Performance(Backtest account) {
        this.account = account;
        this.timeline = account.prices().timeline();
        this.returns = account.returns().toArray();
        LongSummaryStatistics times =
                IntStream.range(0, timeline.size()).mapToLong(timeline::time).summaryStatistics();
        double span = times.getMax() - times.getMin();
        this.years = timeline.clock().hasDates() && span > 0 ? span / YEAR : returns.length / UNDATED_YEAR;
    }

    /** Returns the time from the first bar to the last. */
    public double years() {
        return years;
    }

    /** Returns the compound annual growth rate; −1 for an account that was ruined, and NaN for less than a week. */
    public double cagr() {
        return years < FEWEST_YEARS ? Double.NaN : Math.pow(Math.max(0, 1 + account.netReturn()), 1 / years) - 1;
    }

    /** Returns the deviation of the bars' returns, times the root of the bars in a year. */
    public double volatility() {
        return Math.sqrt(StatUtils.variance(returns) * returns.length / years);
    }

    /** Returns the annual Sharpe ratio: the sum of the bars' returns in a year, over the {@link #volatility}. */
    public double sharpe() {
        return over(StatUtils.sum(returns) / years, volatility());
    }

    /** Returns the annual Sortino ratio, whose risk is the root mean square of min(return, 0) over all bars. */
    public double sortino() {
        double losses =
                Arrays.stream(returns).filter(r -> r < 0).map(r -> r * r).sum();
        return over(StatUtils.sum(returns) / years, Math.sqrt(losses / years));
    }

    private static double over(double above, double below) {
        return below > 0 ? above / below : Double.NaN;
    }

    /** Returns the share of the trades that gained after costs. */
    public double winRate() {
        return over(
                (double) profits().filter(profit -> profit > 0).count(),
                account.deals().size());
    }

    /** Returns the money that the winning trades gained over the money that the others lost; NaN if none lost. */
    public double profitFactor() {
        return over(
                profits().filter(profit -> profit > 0).sum(),
                -profits().filter(profit -> profit < 0).sum());
    }

    private DoubleStream profits() {
        return account.deals().stream().mapToDouble(Deal::profit);
    }

    /** Returns the mean {@link Backtest.Trade#netReturn} of the trades. */
    public double meanTrade() {
        return account.trades().stream()
                .mapToDouble(Backtest.Trade::netReturn)
                .average()
                .orElse(Double.NaN);
    }

    /**
     * Returns the fee, as a share of each order, at which the same trades would gain nothing. It stands for both the fee and
     * the fixed fee. It is NaN if they lose with none, or still gain at a half.
     */
    public double breakEvenFee() {
        UnivariateFunction gain = fee -> account.deals().stream()
                .mapToDouble(deal -> Math.log(Math.max(Double.MIN_NORMAL, 1 + deal.size() * deal.netReturn(fee))))
                .sum();
        double most = TradingTerm.FEE.parameter().most();
        return gain.value(0) > 0 && gain.value(most) < 0
                ? new BisectionSolver(1e-10).solve(100, gain, 0, most)
                : Double.NaN;
    }

    /** Returns how far the equity is below its highest so far at each step, as a share of that. */
    public Values drawdowns() {
        double[] falls = account.equity().toArray();
        double peak = 1;
        for (int t = 0; t < falls.length; t++) {
            peak = Math.max(peak, falls[t]);
            falls[t] = 1 - falls[t] / peak;
        }
        return Values.wrap(falls);
    }

    /** Returns the most steps in a row that the equity spent below an earlier peak. */
    public int longestDrawdown() {
        Values falls = drawdowns();
        int longest = 0;
        for (int t = 0, run = 0; t < falls.size(); t++) {
            run = falls.get(t) > 0 ? run + 1 : 0;
            longest = Math.max(longest, run);
        }
        return longest;
    }

    /** Returns the return in each month that has a bar. There are none without dates. */
    public NavigableMap<YearMonth, Double> monthlyReturns() {
        return byPeriod(YearMonth::from);
    }

    /** Returns the return in each year that has a bar. There are none without dates. */
    public NavigableMap<Integer, Double> yearlyReturns() {
        return byPeriod(LocalDateTime::getYear);
    }

    private <T extends Comparable<T>> NavigableMap<T, Double> byPeriod(Function<LocalDateTime, T> period) {
        NavigableMap<T, Double> growth = new TreeMap<>();
        for (int t = 0; timeline.clock().hasDates() && t < timeline.size(); ) {
            long day = Math.floorDiv(timeline.time(t), Clock.DAY);
            double factor = 1;
            for (; t < timeline.size() && Math.floorDiv(timeline.time(t), Clock.DAY) == day; t++) {
                factor *= t == 0 ? 1 : 1 + returns[t - 1];
            }
            growth.merge(period.apply(Clock.dateTime(day * Clock.DAY)), factor, (a, b) -> a * b);
        }
        growth.replaceAll((key, factor) -> factor - 1);
        return Collections.unmodifiableNavigableMap(growth);
    }

    @Override
    public String toString() {
        return "CAGR " + Words.percent(cagr()) + ", Sharpe ratio " + Words.brief(sharpe()) + " over "
                + Words.brief(years) + " years";
    }
}
