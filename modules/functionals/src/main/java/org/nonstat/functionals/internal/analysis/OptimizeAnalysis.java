package org.nonstat.functionals.internal.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.nonstat.api.Analysis;
import org.nonstat.api.Arguments;
import org.nonstat.api.Context;
import org.nonstat.api.Dataset;
import org.nonstat.api.Descriptor;
import org.nonstat.api.Functional;
import org.nonstat.api.Input;
import org.nonstat.api.Intake;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Parameter;
import org.nonstat.api.Quantity;
import org.nonstat.api.Result;
import org.nonstat.functionals.Grid;
import org.nonstat.functionals.Optimizer;
import org.nonstat.functionals.Optimum;
import org.nonstat.functionals.Setup;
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
                                + " fresh futures, and on the end of the history, which is held back.")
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
        List<SettingRange> ranges = new ArrayList<>();
        Arguments first = Arguments.none();
        for (Map.Entry<String, String> setting :
                StrategyOptions.settings(arguments).asText().entrySet()) {
            SettingRange range = SettingRange.of(functional, setting.getKey(), setting.getValue());
            first = first.with(range.name(), range.values().get(0));
            if (range.varies()) {
                ranges.add(range);
            }
        }
        Setup setup = StrategyOptions.setup(functional, first, arguments, result);
        if (ranges.isEmpty()) {
            throw NonstatException.badUsage(
                            "there is nothing to choose among", "Give a range or a list, as in --set fast=5:50:5")
                    .about("set");
        }
        Grid grid = Grid.empty();
        for (SettingRange range : ranges) {
            grid = range.addTo(grid);
        }
        double holdout = arguments.get(HOLDOUT);
        Optimum optimum = Optimizer.over(grid)
                .withHoldout(holdout)
                .run(setup, PathOptions.read(input, arguments, holdout, result, context), context);
        new OptimumWording(new GridViews(ranges, optimum)).addTo(result);
        return result.build();
    }
}
