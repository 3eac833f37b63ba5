package org.nonstat.functionals.internal.analysis;

import org.nonstat.api.Analysis;
import org.nonstat.api.Arguments;
import org.nonstat.api.Context;
import org.nonstat.api.Dataset;
import org.nonstat.api.Descriptor;
import org.nonstat.api.Figure;
import org.nonstat.api.Functional;
import org.nonstat.api.Input;
import org.nonstat.api.Intake;
import org.nonstat.api.Parameter;
import org.nonstat.api.Quantity;
import org.nonstat.api.Result;
import org.nonstat.api.Timeline;
import org.nonstat.api.Variable;
import org.nonstat.api.Words;
import org.nonstat.functionals.EdgeTest;
import org.nonstat.functionals.Optimizer;
import org.nonstat.functionals.Optimum;
import org.nonstat.functionals.PathSource;
import org.openide.util.lookup.ServiceProvider;

/** Chooses settings on one bundle, and then asks whether the winner is more than luck. */
@ServiceProvider(service = Analysis.class, position = 410)
public final class OptimizeAnalysis extends StrategyForm implements Analysis {
    private static final int FEWEST_HELD_BACK = 30;
    private static final Parameter<Double> HOLDOUT = Parameter.number(
                    "holdout", "The share at the end of the history that is held back to judge the winner.", 0, 0.9)
            .orElse("0.25")
            .withTitle("History held back")
            .withQuantity(Quantity.SHARE)
            .inGroup("Strategy")
            .advanced();

    public OptimizeAnalysis() {
        super(Takes.MEASURES_TOO, Settings.SEARCHED);
    }

    @Override
    public Descriptor descriptor() {
        return Descriptor.of("optimize", "Choose the settings of a strategy, and check the winner against luck")
                .withTitle("Optimise a strategy")
                .withCategory(Descriptor.Category.STRATEGIES)
                .withKeywords("grid search", "tune", "parameters", "overfitting", "out of sample", "deflated Sharpe")
                .suiting(Dataset.Kind.QUOTES, Dataset.Kind.TABLE, Dataset.Kind.BUNDLE)
                .withDetails(
                        "Give each setting a list or a range (--set NAME=RANGE). All settings meet the same possible futures, and are scored"
                                + " by mean over deviation; a plateau is preferred to a spike. The winner is measured again on"
                                + " fresh futures, and on the end of the history, which is held back. It has an edge only if the real"
                                + " prices show skill in timing.")
                .withReading("The first sentence names the best setting and, for a strategy, says how it did on history"
                        + " that was held back from the choice. The main chart scores the settings, and a broad region"
                        + " of high scores deserves more trust than a lone peak. Some setting always wins, so take it"
                        + " for an edge only if the first sentence does. That needs a p-value of the timing below 0.025,"
                        + " and a gain that survives the costs.")
                .withFormula(
                        "own = mean(R) / sd(R)",
                        "R is the result of one setting on each future, and sd its standard deviation.")
                .withFormula(
                        "score = min(own, (own + 2·near) / 3)",
                        "Here near is the mean of the own scores of the adjacent settings, so a lone peak sinks.")
                .leadingTo("stress", "walk-forward")
                .withExample(
                        "samples/prices.csv --functional ma-cross --set fast=5:25:5 --set slow=40:100:20 --window 500 --paths 300")
                .with(HOLDOUT)
                .with(StrategyOptions.parameters());
    }

    @Override
    public Intake intake() {
        return Intake.ONE_SERIES.ofIncrements();
    }

    @Override
    public Result run(Input input, Arguments arguments, Context context) {
        Result.Builder result = Result.builder();
        Functional functional = StrategyOptions.functional(arguments, PathOptions.arePrices(input, arguments), result);
        GridOptions grid = GridOptions.read(functional, arguments, result);
        double holdout = arguments.get(HOLDOUT);
        PathOptions.Trial trial =
                PathOptions.read(input, arguments, grid.setup(), grid.grid(), holdout, result, context);
        Optimum optimum = Optimizer.over(grid.grid()).withHoldout(holdout).run(trial.setup(), trial.source(), context);
        new OptimumWording(new GridViews(grid, optimum)).addTo(result);
        if (optimum.edge().evidence() == EdgeTest.Evidence.HELD_BACK) {
            tellHeldBack(trial.source(), holdout, result);
        }
        trial.fillFigure().ifPresent(result::keyFigure);
        return result.build();
    }

    private static void tellHeldBack(PathSource source, double holdout, Result.Builder result) {
        Timeline real = source.realBars().orElseThrow().timeline();
        int history = source.history().orElseThrow().size();
        Timeline held = holdout > 0
                ? real.slice(PathOptions.known(history, holdout), history)
                : real.slice(history, real.size());
        String bars = Words.count(held.size(), "bar");
        result.keyFigure(Figure.of(
                Variable.of("Held back", Quantity.TEXT, "The real data that no choice had seen."),
                Wording.period(held).map(period -> bars + ", " + period).orElse(bars)));
        if (held.size() < FEWEST_HELD_BACK) {
            result.warning("The held-back data are " + bars + ", too few to judge the winner by.");
        }
    }
}
