package org.nonstat.functionals.internal.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.nonstat.api.Context;
import org.nonstat.api.Figure;
import org.nonstat.api.Quantity;
import org.nonstat.api.Result;
import org.nonstat.api.Section;
import org.nonstat.api.Variable;
import org.nonstat.api.Words;
import org.nonstat.functionals.Fill;
import org.nonstat.functionals.Outcome;
import org.nonstat.functionals.Setup;
import org.nonstat.functionals.internal.builtin.Strategies;
import org.nonstat.functionals.internal.montecarlo.MonteCarloRun;
import org.nonstat.functionals.internal.montecarlo.RealRecord;
import org.nonstat.trajectories.Bundle;
import org.nonstat.trajectories.Fan;

/**
 * A strategy or a measure on one bundle, beside buy-and-hold and the real history, as {@code test} and {@code report} tell
 * of it. {@link #addTo} gives what programs read; the caller places the headline, the key figures and the section.
 */
public final class StrategyTrial {
    private static final int MOST_FIGURES = 5;

    private final Wording wording;
    private final MonteCarloRun run;
    private final Optional<MonteCarloRun> held;
    private final RealRecord real;
    private final RecordWording record;
    private final TrialTables tables;
    private final String futures;
    private final String horizon;

    private final Optional<Fill> fill;
    private final double totalError;

    /** The bundle is that of the trial's source. */
    public StrategyTrial(PathOptions.Trial trial, Bundle bundle, Context context) {
        Setup setup = trial.setup();
        fill = trial.fill();
        wording = new Wording(setup);
        run = MonteCarloRun.of(
                setup, bundle, context.part("Testing " + setup.functional().id(), 0, 0.75));
        if (!setup.trades()) {
            held = Optional.empty();
        } else if (wording.isBuyAndHold()) {
            held = Optional.of(run);
        } else {
            held = Optional.of(
                    MonteCarloRun.of(setup.buyAndHold(), bundle, context.part("Testing buy-and-hold", 0.75, 0.25)));
        }
        real = RealRecord.of(setup, trial.source(), bundle.steps(), run.value().distribution(), context);
        tables = new TrialTables(wording, run, Statistic.all(wording, run, held));
        futures = Words.count(bundle.paths(), "simulated future");
        horizon = trial.length().spell(bundle.steps());
        record = new RecordWording(wording, real, horizon);
        totalError = run.totalError(bundle);
    }

    public boolean trades() {
        return wording.trades();
    }

    /** Whether it is buy-and-hold with all the capital and no stops, and so its own baseline. */
    public boolean isBuyAndHold() {
        return wording.isBuyAndHold();
    }

    public Outcome outcome() {
        return run.value();
    }

    /** The outcome of buy-and-hold on the same paths and at the same costs, if it trades. */
    public Optional<Outcome> buyAndHold() {
        return held.map(MonteCarloRun::value);
    }

    private Optional<Outcome> baseline() {
        return buyAndHold().filter(outcome -> !isBuyAndHold());
    }

    /** Adds the summary, the tables {@code paths} and {@code statistics}, and the warnings. */
    public void addTo(Result.Builder result) {
        tables.addTo(result, real);
        if (trades()) {
            result.summary(
                    "totalError",
                    Variable.of(
                            "Error with the history's luck",
                            Quantity.SHARE,
                            "How far the mean would move with other random paths and another history of the same length."),
                    totalError);
        }
        if (trades() && !(wording.setup().functional() instanceof Strategies.BuyAndHold)) {
            wording.warn(run.neverTrades(), wording.setup().costs().isFree(), result);
        }
    }

    public String headline() {
        if (run.neverTrades()) {
            return wording.name() + " never trades on " + futures + " of " + horizon
                    + ", so the test says nothing of it.";
        }
        String start = wording.averages(outcome().mean()) + " over " + futures;
        if (!trades()) {
            return start + ", and is " + middle() + " on 90% of them.";
        }
        return start + ", and loses on " + Quantity.SHARE.spell(outcome().shareOfLosses()) + " of them"
                + baseline()
                        .map(other -> "; " + Wording.BASELINE + " returns " + wording.spell(other.mean()))
                        .orElse("")
                + ".";
    }

    /** Never good, since a gain on a bundle proves no edge. */
    public Result.Tone tone() {
        double mean = outcome().mean();
        boolean poor =
                baseline().filter(other -> mean <= 0 || mean < other.mean()).isPresent();
        return poor || run.neverTrades() ? Result.Tone.CAUTION : Result.Tone.NEUTRAL;
    }

    /** At most five, the mean first. */
    public List<Figure> keyFigures() {
        List<Figure> figures = new ArrayList<>();
        if (trades()) {
            List<Figure> onReal = record.figures();
            Stream.of("mean", "shareOfLosses", "expectedShortfall", "drawdown")
                    .limit(MOST_FIGURES - onReal.size())
                    .map(tables::get)
                    .forEach(
                            row -> figures.add(wording.beside(Figure.of(row.variable(), row.value()), row.baseline())));
            figures.addAll(onReal);
            return figures;
        }
        Figure mean = Figure.of(wording.mean(), outcome().mean());
        figures.add(real.latest()
                .map(stretch -> mean.beside("latest real stretch", stretch.value()))
                .orElse(mean));
        figures.add(Figure.range(
                Variable.of("On 90% of the futures", wording.quantity(), "From the 5th to the 95th percentile."),
                tables.get("q05").value(),
                tables.get("q95").value()));
        figures.add(Figure.of(wording.deviation(), outcome().deviation()));
        return figures;
    }

    /** The outcome, with the real record in a sentence or two. */
    public Section section() {
        Section section = simulated();
        for (String sentence : record.inBrief()) {
            section = section.with(sentence);
        }
        return section;
    }

    /** The outcome on the bundle alone. */
    Section simulated() {
        String answer = trades()
                ? "Over the next " + horizon + ", 90% of the simulated futures return " + middle()
                        + (!isBuyAndHold() && Math.abs(outcome().mean()) <= 2 * totalError
                                ? "; their mean cannot be told from zero."
                                : ".")
                : "Over the next " + horizon + ", its median is "
                        + wording.spell(tables.get("median").value()) + ".";
        Section section = Section.titled(
                        trades() ? "How does the strategy fare?" : "What values does the measure take?")
                .with(run.neverTrades() ? "It opens no position, so it neither gains nor loses." : answer)
                .with(precision())
                .with(TrialCharts.distribution(wording, outcome(), baseline(), real))
                .with(tables.excerpt());
        return fill.map(known -> section.with("Orders fill at " + TermOptions.words(known) + "."))
                .orElse(section);
    }

    private String middle() {
        return "from "
                + wording.quantity()
                        .spell(tables.get("q05").value(), tables.get("q95").value());
    }

    private String precision() {
        double error = outcome().meanError();
        if (Double.isNaN(error)) {
            return "One path cannot tell how much the result varies.";
        }
        String known = "The mean has a simulation error of " + wording.spread().spell(error);
        if (!trades() || run.neverTrades()) {
            return known + ".";
        }
        if (Double.isNaN(totalError)) {
            return known + ", which leaves out the luck of the history that the futures replay, so it proves no edge.";
        }
        return known + ", and of " + wording.spread().spell(totalError)
                + " with the luck of the history that the futures replay"
                + (Math.abs(outcome().mean()) <= 2 * totalError
                        ? "."
                        : outcome().mean() > 0
                                ? "; a gain here is still no proof of an edge."
                                : ", so the loss is no accident.");
    }

    /** What it did on real data, if there is any. */
    List<Section> onRealData() {
        return record.sections();
    }

    /** The course along the paths, from a fan of the curves. */
    Section course(Fan fan) {
        String sentence = run.accounts()
                .map(accounts -> "On average it makes "
                        + Quantity.COUNT.spell(accounts.trades().mean())
                        + (accounts.trades().mean() == 1 ? " trade" : " trades") + ", is in the market "
                        + Quantity.SHARE.spell(accounts.exposure().mean()) + " of the time, and at its lowest is "
                        + Quantity.SHARE.spell(accounts.drawdown().mean()) + " below an earlier peak.")
                .orElseGet(() -> "At the last step its median is "
                        + wording.spell(fan.finalValue().quantile(0.5)) + ".");
        return Section.titled(trades() ? "How does the account move on the way?" : "How does it move on the way?")
                .with(sentence)
                .with(TrialCharts.curves(wording, fan));
    }
}
