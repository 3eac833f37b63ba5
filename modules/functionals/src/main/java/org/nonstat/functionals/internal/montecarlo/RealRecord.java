package org.nonstat.functionals.internal.montecarlo;

import java.util.Optional;
import org.nonstat.api.Distribution;
import org.nonstat.api.Series;
import org.nonstat.functionals.Backtest;
import org.nonstat.functionals.PathSource;
import org.nonstat.functionals.Setup;
import org.nonstat.functionals.Sharpe;

/**
 * What a setup did on real data, to set beside a bundle.
 *
 * @param latest on the last stretch of the history that is as long as a path
 * @param continuation on as much of what followed the history
 * @param whole a strategy on all of the history
 */
public record RealRecord(Optional<Stretch> latest, Optional<Stretch> continuation, Optional<Whole> whole) {
    /** A value on real data, and the share of the paths that gave less; ties count half. */
    public record Stretch(double value, double rank) {
        static Stretch of(double value, Distribution simulated) {
            return new Stretch(value, (simulated.cdf(value) + simulated.cdf(Math.nextDown(value))) / 2);
        }

        public double percentile() {
            return 100 * rank;
        }
    }

    /** A strategy's account, with the p-value of its Sharpe ratio against 0. */
    public record Whole(double netReturn, int trades, double buyAndHold, double pValue) {
        static Whole of(Setup setup, Series history) {
            Backtest account = Backtest.of(setup, history);
            return new Whole(
                    account.netReturn(),
                    account.trades().size(),
                    setup.buyAndHold().evaluate(history),
                    1 - Sharpe.of(account.returns()).confidenceAbove(0));
        }
    }

    public static RealRecord of(Setup setup, PathSource source, int steps, Distribution simulated) {
        Optional<Series> history = source.history();
        return new RealRecord(
                history.filter(known -> known.size() > steps)
                        .map(known -> Stretch.of(setup.evaluate(known.tail(steps + 1)), simulated)),
                source.continuation()
                        .filter(later -> later.size() > steps)
                        .map(later -> Stretch.of(setup.evaluate(later.slice(0, steps + 1)), simulated)),
                history.filter(known -> setup.trades() && known.size() > 2).map(known -> Whole.of(setup, known)));
    }
}
