package org.nonstat.functionals.internal.montecarlo;

import java.util.Optional;
import java.util.function.IntFunction;
import org.nonstat.api.Bars;
import org.nonstat.api.Context;
import org.nonstat.api.Distribution;
import org.nonstat.api.Series;
import org.nonstat.api.Timeline;
import org.nonstat.functionals.Backtest;
import org.nonstat.functionals.EdgeTest;
import org.nonstat.functionals.PathSource;
import org.nonstat.functionals.Setup;
import org.nonstat.functionals.Sharpe;

/**
 * What a setup did on real data, to set beside a bundle.
 *
 * @param latest on the last stretch of the history that is as long as a path
 * @param continuation on as much of what followed the history
 * @param later the number of real values that followed the history
 * @param whole a strategy on all of the history
 */
public record RealRecord(Optional<Stretch> latest, Optional<Stretch> continuation, int later, Optional<Whole> whole) {
    /**
     * A value on real data.
     *
     * @param times those of its steps
     * @param buyAndHold NaN for a measure that does not trade
     * @param rank the share of the paths that gave less; ties count half
     */
    public record Stretch(Timeline times, double value, double buyAndHold, double rank) {
        static Stretch of(Setup setup, Bars bars, int start, Distribution simulated) {
            double value = setup.evaluate(bars, start);
            return new Stretch(
                    bars.timeline().slice(start + 1, bars.size()),
                    value,
                    setup.trades() ? setup.buyAndHold().evaluate(bars, start) : Double.NaN,
                    (simulated.cdf(value) + simulated.cdf(Math.nextDown(value))) / 2);
        }

        public double percentile() {
            return 100 * rank;
        }
    }

    /** A strategy's account, with the p-value of its Sharpe ratio against 0, and the test of its timing. */
    public record Whole(double netReturn, int trades, double buyAndHold, double pValue, EdgeTest edge) {
        static Whole of(Setup setup, Bars history, Context context) {
            Backtest account = Backtest.of(setup, history);
            return new Whole(
                    account.netReturn(),
                    account.trades().size(),
                    setup.buyAndHold().evaluate(history, 0),
                    1 - Sharpe.of(account.returns()).confidenceAbove(0),
                    EdgeTest.of(account, context));
        }
    }

    public static RealRecord of(Setup setup, PathSource source, int steps, Distribution simulated, Context context) {
        Optional<Bars> real = source.realBars();
        int known = source.history().map(Series::size).orElse(0);
        IntFunction<Optional<Stretch>> from =
                start -> real.filter(bars -> start >= 0 && (long) start + steps < bars.size())
                        .map(bars -> Stretch.of(setup, bars.slice(0, start + steps + 1), start, simulated));
        return new RealRecord(
                from.apply(known - 1 - steps),
                from.apply(known - 1),
                real.map(Bars::size).orElse(0) - known,
                real.filter(bars -> setup.trades() && known > 2)
                        .map(bars -> Whole.of(setup, bars.slice(0, known), context)));
    }
}
