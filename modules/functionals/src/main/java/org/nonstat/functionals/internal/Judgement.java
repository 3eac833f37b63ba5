package org.nonstat.functionals.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.nonstat.api.Context;
import org.nonstat.api.Result;
import org.nonstat.api.Series;
import org.nonstat.api.Table;
import org.nonstat.api.Words;
import org.nonstat.functionals.Sharpe;
import org.nonstat.trajectories.Bundle;

/**
 * Whether the winner of a grid is more than luck. A fresh bundle removes the luck of the draw, but replays the luck of the
 * history; only real data that no choice has seen can remove that.
 */
record Judgement(Grid grid, int best, Futures futures) {
    /** Held-back data alone must be this unlikely without an edge; or ten times less so, with a deflated ratio behind it. */
    private static final double CONVINCING = 0.01;

    private static final double SUPPORTING = 0.1;
    private static final double DEFLATED = 0.95;

    private record Candidate(String name, String settings, Subject subject) {}

    void addTo(Result.Builder result, Sweep.Moments chosenOn, Bundle fresh, Context context) {
        Subject winner = grid.at(best);
        Optional<Series> history = futures.history().filter(series -> winner.trades());
        Optional<Series> heldBack = futures.continuation();
        List<Sharpe> records = history.map(series -> context.map(
                        "Trying the history",
                        grid.size(),
                        point -> Sharpe.of(grid.at(point).backtest(series).returns())))
                .orElse(List.of());
        List<Candidate> candidates = new ArrayList<>(List.of(new Candidate("winner", grid.describe(best), winner)));
        if (!records.isEmpty()) {
            int single = grid.best(point -> records.get(point).ratio());
            candidates.add(new Candidate("best on the history", grid.describe(single), grid.at(single)));
        }
        if (winner.trades()) {
            candidates.add(new Candidate("buy-and-hold", "", winner.baseline()));
        }
        List<Sweep.Moments> again = Sweep.of(
                candidates.stream()
                        .<ToDoubleFunction<Series>>map(candidate -> candidate.subject()::on)
                        .toList(),
                fresh,
                context);
        List<double[]> real = candidates.stream()
                .map(candidate -> Stream.of(futures.history(), heldBack)
                        .mapToDouble(
                                series -> series.map(candidate.subject()::on).orElse(Double.NaN))
                        .toArray())
                .toList();
        Sweep.Moments own = again.get(0);
        result.finding("Of " + Words.count(grid.size(), "setting") + " the winner is " + grid.describe(best)
                        + ". It gave " + winner.words(chosenOn.mean()) + " on the paths that chose it, and "
                        + winner.words(own.mean()) + " (Monte Carlo error " + winner.words(own.error())
                        + ") on fresh ones.")
                .summary("mean", own.mean())
                .summary("deviation", own.deviation())
                .summary("ratio", own.ratio())
                .summary("meanError", own.error())
                .table(Table.of("candidates", candidates.size())
                        .column("candidate", k -> candidates.get(k).name())
                        .column("settings", k -> candidates.get(k).settings())
                        .column("freshMean", k -> again.get(k).mean())
                        .column("freshRatio", k -> again.get(k).ratio())
                        .column("history", k -> real.get(k)[0])
                        .column("heldBack", k -> real.get(k)[1])
                        .build());
        if (!records.isEmpty()) {
            judgeOnRealData(result, records, candidates.get(1).settings(), real);
        } else if (winner.trades()) {
            verdict(result, own.mean() > 2.33 * own.error(), "on this bundle; no real data was given to confirm it");
        }
    }

    /** {@code real} has each candidate's return on the history and on what was held back. */
    private void judgeOnRealData(Result.Builder result, List<Sharpe> records, String single, List<double[]> real) {
        Subject winner = grid.at(best);
        Optional<Series> heldBack = futures.continuation();
        double deflated = records.get(best)
                .deflated(
                        grid.size(),
                        StatUtils.variance(
                                records.stream().mapToDouble(Sharpe::ratio).toArray()));
        result.finding("The single history would have chosen "
                        + single
                        + ". The winner's deflated Sharpe ratio there, the confidence that it beats the best of as many worthless trials, is "
                        + Words.rounded(deflated, 2) + ".")
                .summary("deflatedSharpe", deflated);
        if (heldBack.isEmpty()) {
            verdict(
                    result,
                    deflated >= DEFLATED,
                    "by the deflated Sharpe ratio alone; no real data was held back to confirm it");
            return;
        }
        double chance = 1 - Sharpe.of(winner.backtest(heldBack.get()).returns()).confidenceAbove(0);
        result.finding("On the " + Words.count(heldBack.get().size() - 1, "step") + " held back the winner gives "
                        + Words.percent(real.get(0)[1]) + ", the history's choice " + Words.percent(real.get(1)[1])
                        + " and buy-and-hold " + Words.percent(real.get(2)[1])
                        + ". With no edge, a record as good as the winner's has a chance of " + Words.rounded(chance, 2)
                        + ".")
                .summary("heldBack", real.get(0)[1])
                .summary("heldBackChance", chance);
        verdict(
                result,
                chance <= CONVINCING || (chance <= SUPPORTING && deflated >= DEFLATED),
                "that held on real data which no choice had seen");
    }

    private static void verdict(Result.Builder result, boolean edge, String ground) {
        result.summary("verdict", edge ? "edge" : "luck")
                .finding(edge ? "The winner has an edge " + ground + "." : "The winner is no better than luck.");
    }
}
