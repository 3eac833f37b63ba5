package org.nonstat.functionals.internal.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.nonstat.api.Quantity;
import org.nonstat.api.Variable;
import org.nonstat.functionals.Outcome;
import org.nonstat.functionals.internal.montecarlo.MonteCarloRun;

/**
 * One row of the statistics of a test, which is also a key of its summary.
 *
 * @param baseline that of buy-and-hold, or NaN
 */
record Statistic(String key, Variable variable, double value, double error, double baseline) {
    private static final Variable DRAWDOWN = Variable.of(
            "Mean drawdown",
            Quantity.SHARE,
            "The deepest fall of the account from an earlier peak, averaged over the paths.");
    private static final Variable TRADES =
            Variable.of("Trades on a path", Quantity.COUNT, "The number of positions, averaged over the paths.");
    private static final Variable EXPOSURE =
            Variable.of("Time in the market", Quantity.SHARE, "The share of the steps that are spent in a position.");
    private static final Variable VALUE_AT_RISK =
            Variable.of("Value at risk", Quantity.SHARE, "The loss that only the worst 5% of the paths exceed.");
    private static final Variable SHORTFALL = Variable.of(
            "Mean loss in the worst 5%",
            Quantity.SHARE, "The expected shortfall: the mean loss of the worst 5% of the paths.");

    static List<Statistic> all(Wording wording, MonteCarloRun run, Optional<MonteCarloRun> held) {
        Source value = new Source(run.value(), held.map(MonteCarloRun::value));
        Quantity quantity = wording.quantity();
        List<Statistic> all = new ArrayList<>(List.of(
                new Statistic(
                        "mean",
                        wording.mean(),
                        run.value().mean(),
                        run.value().meanError(),
                        value.baseline(Outcome::mean)),
                value.of("deviation", wording.deviation(), Outcome::deviation),
                value.of("ratio", wording.ratio(), Outcome::ratio),
                value.of("median", Variable.of("Median", quantity, "Half the paths give less."), quantile(0.5)),
                value.of(
                        "mode",
                        Variable.of("Most likely", quantity, "The mode: where the paths' values lie densest."),
                        Outcome::mode)));
        for (int percent : new int[] {5, 25, 75, 95}) {
            all.add(value.of(
                    String.format(Locale.ROOT, "q%02d", percent),
                    Variable.of(percent + "th percentile", quantity, percent + "% of the paths give less."),
                    quantile(percent / 100.0)));
        }
        all.add(value.of(
                "shareOfLosses",
                Variable.of(
                        wording.trades() ? "Paths that lose" : "Paths below zero",
                        Quantity.SHARE,
                        "The share of the paths whose " + wording.noun() + " is below 0."),
                Outcome::shareOfLosses));
        run.accounts().ifPresent(own -> {
            Optional<MonteCarloRun.Accounts> other = held.flatMap(MonteCarloRun::accounts);
            all.add(value.of(
                    "valueAtRisk",
                    VALUE_AT_RISK,
                    outcome -> -outcome.distribution().quantile(0.05)));
            all.add(value.of("expectedShortfall", SHORTFALL, Outcome::expectedShortfall));
            all.add(new Source(own.drawdown(), other.map(MonteCarloRun.Accounts::drawdown))
                    .of("drawdown", DRAWDOWN, Outcome::mean));
            all.add(new Source(own.trades(), other.map(MonteCarloRun.Accounts::trades))
                    .of("trades", TRADES, Outcome::mean));
            all.add(new Source(own.exposure(), other.map(MonteCarloRun.Accounts::exposure))
                    .of("exposure", EXPOSURE, Outcome::mean));
        });
        return all;
    }

    private static ToDoubleFunction<Outcome> quantile(double p) {
        return outcome -> outcome.distribution().quantile(p);
    }

    private record Source(Outcome own, Optional<Outcome> held) {
        Statistic of(String key, Variable variable, ToDoubleFunction<Outcome> statistic) {
            return new Statistic(
                    key, variable, statistic.applyAsDouble(own), own.error(statistic), baseline(statistic));
        }

        double baseline(ToDoubleFunction<Outcome> statistic) {
            return held.map(statistic::applyAsDouble).orElse(Double.NaN);
        }
    }

    String text() {
        return variable.quantity().bare(value);
    }

    String errorText() {
        Quantity.Kind kind = variable.quantity().kind();
        boolean percent = kind == Quantity.Kind.RETURN || kind == Quantity.Kind.SHARE;
        return (percent ? Quantity.SHARE : Quantity.NUMBER).bare(error);
    }

    String baselineText() {
        return variable.quantity().bare(baseline);
    }
}
