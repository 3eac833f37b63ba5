package org.nonstat.functionals.internal;

import java.util.ArrayList;
import java.util.List;
import org.nonstat.api.Distribution;
import org.nonstat.api.Layer;
import org.nonstat.api.Result;
import org.nonstat.api.Words;
import org.nonstat.functionals.Backtest;
import org.nonstat.functionals.Sharpe;
import org.nonstat.functionals.internal.builtin.Strategies;

/** What a functional did on real data, to set beside the bundle. */
record RealRecord(Subject subject, Futures futures) {
    /** Adds the findings, and returns marks for the chart of the distribution. */
    List<Layer> addTo(Result.Builder result, Distribution law) {
        int length = futures.bundle().steps() + 1;
        List<Layer> marks = new ArrayList<>();
        futures.history()
                .filter(history -> history.size() >= length)
                .map(history -> history.tail(length))
                .ifPresent(latest -> marks.add(place(
                        result,
                        "history",
                        "the latest " + Words.count(length - 1, "step") + " of the real history",
                        subject.on(latest),
                        law)));
        futures.continuation()
                .filter(later -> later.size() >= length)
                .map(later -> later.slice(0, length))
                .ifPresent(later ->
                        marks.add(place(result, "continuation", "what really followed", subject.on(later), law)));
        futures.history()
                .filter(history -> subject.trades() && history.size() > 2)
                .ifPresent(history -> {
                    Backtest account = subject.backtest(history);
                    double chance = 1 - Sharpe.of(account.returns()).confidenceAbove(0);
                    result.finding(
                                    "Over the whole history it gives " + Words.percent(account.netReturn()) + " in "
                                            + Words.count(account.trades().size(), "trade")
                                            + (subject.functional() instanceof Strategies.BuyAndHold
                                                    ? ""
                                                    : ", and buy-and-hold "
                                                            + Words.percent(subject.baseline()
                                                                    .on(history)))
                                            + ". With no edge, a record as good has a chance of "
                                            + Words.rounded(chance, 2)
                                            + ". The bundle replays this same history, so its Monte Carlo error does not measure that luck.")
                            .summary("wholeHistory", account.netReturn())
                            .summary("wholeHistoryChance", chance);
                });
        return marks;
    }

    private Layer place(Result.Builder result, String key, String what, double value, Distribution law) {
        double below = (law.cdf(value) + law.cdf(Math.nextDown(value))) / 2;
        result.finding("On " + what + " it gives " + subject.words(value) + ", more than on " + Words.percent(below)
                        + " of the paths.")
                .summary(key, value)
                .summary(key + "Percentile", 100 * below);
        return Layer.atX("real " + key, value).as(Layer.Tone.OWN);
    }
}
