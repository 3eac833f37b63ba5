package org.nonstat.functionals.internal.analysis;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.nonstat.api.Quantity;
import org.nonstat.api.Result;
import org.nonstat.api.Table;
import org.nonstat.api.Variable;
import org.nonstat.functionals.internal.montecarlo.MonteCarloRun;
import org.nonstat.functionals.internal.montecarlo.RealRecord;

/** The summary and the tables of a test. */
record TrialTables(Wording wording, MonteCarloRun run, List<Statistic> statistics) {
    private static final Set<String> OF_STRATEGY =
            Set.of("mean", "median", "q05", "q95", "deviation", "trades", "exposure");
    private static final Set<String> OF_MEASURE = Set.of("mean", "median", "q05", "q25", "q75", "q95");

    Statistic get(String key) {
        return statistics.stream()
                .filter(row -> row.key().equals(key))
                .findFirst()
                .orElseThrow();
    }

    void addTo(Result.Builder result, RealRecord real) {
        statistics.forEach(row -> result.summary(row.key(), row.variable(), row.value()));
        result.summary("meanError", wording.meanError(), run.value().meanError())
                .table(paths())
                .table(statistics(true));
        if (wording.trades()) {
            result.summary(
                            "buyAndHoldMean",
                            Variable.of(
                                    "Mean return of buy-and-hold",
                                    Quantity.RETURN,
                                    "The baseline, on the same paths and at the same costs."),
                            get("mean").baseline())
                    .summary(
                            "buyAndHoldDeviation",
                            Variable.of(
                                    "Deviation of buy-and-hold",
                                    Quantity.SHARE,
                                    "How far the baseline's return differs from path to path."),
                            get("deviation").baseline());
        }
        real.latest().ifPresent(stretch -> add(result, "history", "the latest real stretch", stretch));
        real.continuation().ifPresent(stretch -> add(result, "continuation", "what really followed", stretch));
        real.whole()
                .ifPresent(whole -> result.summary(
                                "wholeHistory",
                                Variable.of(
                                        "Return on the whole history",
                                        Quantity.RETURN,
                                        "The net return of a backtest with the same fill."),
                                whole.netReturn())
                        .summary(
                                "wholeHistoryChance",
                                Variable.of(
                                        "p-value on the whole history",
                                        Quantity.P_VALUE,
                                        "The chance of a record as good, were the mean return 0; a drifting price alone can make it small."),
                                whole.pValue())
                        .summary(
                                "timingChance", EdgeWording.CHANCE, whole.edge().pValue()));
    }

    private void add(Result.Builder result, String key, String where, RealRecord.Stretch stretch) {
        result.summary(
                        key,
                        Variable.of(
                                "On " + where,
                                wording.quantity(),
                                "The " + wording.noun() + " on real data as long as a path."),
                        stretch.value())
                .summary(
                        key + "Percentile",
                        Variable.of(
                                "Percentile of " + where, Quantity.NUMBER, "How many paths in a hundred give less."),
                        stretch.percentile());
    }

    private Table paths() {
        Table.Builder<Integer> table = Table.of("paths", run.value().values().size())
                .title("Every path")
                .column("path", Variable.of("Path", Quantity.COUNT, "Its number, from 1."), path -> path + 1)
                .column(
                        "value",
                        Variable.of(
                                wording.trades() ? "Net return" : "Value",
                                wording.quantity(),
                                "The " + wording.noun() + " on this path."),
                        run.value().values()::get);
        run.accounts()
                .ifPresent(accounts -> table.column(
                                "drawdown",
                                Variable.of(
                                        "Deepest drawdown", Quantity.SHARE, "The deepest fall from an earlier peak."),
                                accounts.drawdown().values()::get)
                        .column(
                                "trades",
                                Variable.of("Trades", Quantity.COUNT, "The number of positions."),
                                accounts.trades().values()::get)
                        .column(
                                "exposure",
                                get("exposure").variable(),
                                accounts.exposure().values()::get));
        return table.build();
    }

    /** The rows that say most. Buy-and-hold is not set beside itself. */
    Table excerpt() {
        Set<String> shown = wording.trades() ? OF_STRATEGY : OF_MEASURE;
        return statistics(!wording.isBuyAndHold())
                .excerpt(
                        "Over the simulated futures",
                        IntStream.range(0, statistics.size())
                                .filter(row ->
                                        shown.contains(statistics.get(row).key()))
                                .toArray());
    }

    private Table statistics(boolean withBaseline) {
        Table.Builder<Statistic> table = Table.of("statistics", statistics)
                .title("All statistics of the simulated futures")
                .column(
                        "statistic",
                        Variable.of("Statistic", Quantity.TEXT, "What is measured over the paths."),
                        Statistic::key)
                .spelt(row -> row.variable().title())
                .column(
                        "value",
                        Variable.of(wording.trades() ? "Strategy" : "Value", Quantity.NUMBER, "What the paths give."),
                        Statistic::value)
                .spelt(Statistic::text)
                .column(
                        "error",
                        Variable.of(
                                "Simulation error", Quantity.NUMBER, "How far it would move with other random paths."),
                        Statistic::error)
                .spelt(Statistic::errorText);
        if (wording.trades() && withBaseline) {
            table.column(
                            "buyAndHold",
                            Variable.of(
                                    "Buy-and-hold", Quantity.NUMBER, "The same for buy-and-hold, at the same costs."),
                            Statistic::baseline)
                    .spelt(Statistic::baselineText);
        }
        return table.build();
    }
}
