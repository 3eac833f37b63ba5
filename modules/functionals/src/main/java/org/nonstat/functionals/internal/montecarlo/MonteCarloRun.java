package org.nonstat.functionals.internal.montecarlo;

import java.util.Optional;
import java.util.function.IntFunction;
import org.nonstat.api.Context;
import org.nonstat.api.Values;
import org.nonstat.functionals.Backtest;
import org.nonstat.functionals.Outcome;
import org.nonstat.functionals.Setup;
import org.nonstat.functionals.Strategy;
import org.nonstat.functionals.internal.paths.Guard;
import org.nonstat.functionals.internal.paths.Sweep;
import org.nonstat.trajectories.Bundle;

/** What one setup gave on every path of a bundle. Only a strategy has accounts. */
public record MonteCarloRun(Outcome value, Optional<Accounts> accounts) {
    /** The deepest drawdown, the number of trades and the share of the time in a position, on each path. */
    public record Accounts(Outcome drawdown, Outcome trades, Outcome exposure) {}

    public static MonteCarloRun of(Setup setup, Bundle bundle, Context context) {
        if (!setup.trades()) {
            return new MonteCarloRun(Outcome.of(setup, bundle, context), Optional.empty());
        }
        double[] value = new double[bundle.paths()];
        double[] drawdown = new double[value.length];
        double[] trades = new double[value.length];
        double[] exposure = new double[value.length];
        IntFunction<Backtest> accounts = Backtest.onPaths(setup, bundle);
        // A strategy may define its value as something other than its account's return.
        boolean accounted = Guard.inherits(setup.functional(), "evaluate", Strategy.class);
        Sweep.forEachPath("Testing", bundle.paths(), context, index -> {
            Backtest account = accounts.apply(index);
            value[index] = accounted
                    ? Guard.requireFinite(setup.functional(), account.prices(), account.netReturn())
                    : setup.evaluate(account.prices());
            drawdown[index] = account.drawdown();
            trades[index] = account.trades().size();
            exposure[index] = account.exposure();
        });
        return new MonteCarloRun(
                outcome(value), Optional.of(new Accounts(outcome(drawdown), outcome(trades), outcome(exposure))));
    }

    private static Outcome outcome(double[] values) {
        return Outcome.of(Values.wrap(values));
    }

    /**
     * The error of the mean, with that of the history: T values hold T/H stretches as long as a path, so it is
     * deviation · √(1/paths + H/T). NaN if the bundle does not know T.
     */
    public double totalError(Bundle bundle) {
        return bundle.sampleSize().isEmpty()
                ? Double.NaN
                : value.deviation()
                        * Math.sqrt(1.0 / bundle.paths()
                                + bundle.steps() / (double) bundle.sampleSize().getAsInt());
    }

    /** Whether it is a strategy that opened no position on any path. */
    public boolean neverTrades() {
        return accounts.filter(all -> all.trades().mean() == 0).isPresent();
    }
}
