package org.nonstat.functionals.internal.analysis;

import org.nonstat.api.Analysis;
import org.nonstat.api.Arguments;
import org.nonstat.api.Context;
import org.nonstat.api.Dataset;
import org.nonstat.api.Descriptor;
import org.nonstat.api.Functional;
import org.nonstat.api.Input;
import org.nonstat.api.Intake;
import org.nonstat.api.Parameter;
import org.nonstat.api.Quantity;
import org.nonstat.api.Result;
import org.nonstat.functionals.Optimizer;
import org.nonstat.functionals.Optimum;
import org.openide.util.lookup.ServiceProvider;

/** Chooses settings on one bundle, and then asks whether the winner is more than luck. */
@ServiceProvider(service = Analysis.class, position = 410)
public final class OptimizeAnalysis implements Analysis {
    private static final Parameter<Double> HOLDOUT = Parameter.number(
                    "holdout", "The share at the end of the history that is held back to judge the winner.", 0, 0.9)
            .orElse("0.25")
            .withTitle("History held back")
            .withQuantity(Quantity.SHARE)
            .inGroup("Strategy")
            .advanced();

    @Override
    public Descriptor descriptor() {
        return Descriptor.of("optimize", "Choose the settings of a strategy, and check the winner against luck")
                .withTitle("Optimise a strategy")
                .withCategory(Descriptor.Category.STRATEGIES)
                .withKeywords("grid search", "tune", "parameters", "overfitting", "out of sample", "deflated Sharpe")
                .suiting(Dataset.Kind.QUOTES, Dataset.Kind.TABLE, Dataset.Kind.BUNDLE)
                .withDetails(
                        "Give lists or ranges with --set. All settings meet the same possible futures, and are scored"
                                + " by mean over deviation; a plateau is preferred to a spike. The winner is measured again on"
                                + " fresh futures, and on the end of the history, which is held back. It has an edge only if the real"
                                + " prices show skill in timing.")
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
        trial.fillFigure().ifPresent(result::keyFigure);
        return result.build();
    }
}
