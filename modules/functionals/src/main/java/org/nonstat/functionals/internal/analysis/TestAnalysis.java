package org.nonstat.functionals.internal.analysis;

import org.nonstat.api.Analysis;
import org.nonstat.api.Arguments;
import org.nonstat.api.Context;
import org.nonstat.api.Dataset;
import org.nonstat.api.Descriptor;
import org.nonstat.api.Input;
import org.nonstat.api.Intake;
import org.nonstat.api.Result;
import org.nonstat.functionals.Grid;
import org.nonstat.functionals.Setup;
import org.nonstat.functionals.internal.montecarlo.CurveFan;
import org.nonstat.trajectories.Bundle;
import org.openide.util.lookup.ServiceProvider;

/** A strategy or a measure on a bundle of possible futures, beside its baseline and the real history. */
@ServiceProvider(service = Analysis.class, position = 400)
public final class TestAnalysis extends StrategyForm implements Analysis {
    public TestAnalysis() {
        super(Takes.MEASURES_TOO, Settings.FIXED);
    }

    @Override
    public Descriptor descriptor() {
        return Descriptor.of("test", "Try a strategy, or take another measure, on many possible futures")
                .withTitle("Test a strategy")
                .withCategory(Descriptor.Category.STRATEGIES)
                .withKeywords("backtest", "Monte Carlo", "trading", "rule", "risk", "drawdown", "value at risk")
                .suiting(Dataset.Kind.QUOTES, Dataset.Kind.TABLE, Dataset.Kind.BUNDLE)
                .withDetails(
                        "Draws possible futures from the history, or takes a saved bundle of them as FILE, and trades"
                                + " each one, after a warm-up on the real history. The net return, as a share of the starting capital, is set beside buy-and-hold and"
                                + " beside the real history.")
                .withReading(
                        "The main chart shows how the result is spread over the possible futures; for a strategy, the"
                                + " bars left of zero lose money. Compare the mean with that of buy-and-hold, and then look at"
                                + " the share of futures that lose and at the mean loss in the worst 5%. The futures are drawn"
                                + " from this one history, so they show risk and costs well, but a gain on them is no proof of"
                                + " an edge.")
                .withFormula(
                        "R = final worth / capital − 1", "R is a strategy's net return on one future, after all costs.")
                .withFormula(
                        "shortfall = −mean(worst 5% of R)",
                        "The expected shortfall is the mean loss on the worst twentieth of the futures.")
                .leadingTo("optimize", "stress")
                .withExample("samples/prices.csv --functional ma-cross --set fast=10 --set slow=40 --fee 0.0005")
                .with(StrategyOptions.parameters());
    }

    @Override
    public Intake intake() {
        return Intake.ONE_SERIES.ofIncrements();
    }

    @Override
    public Result run(Input input, Arguments arguments, Context context) {
        Result.Builder result = Result.builder();
        PathOptions.Trial ready = PathOptions.read(
                input, arguments, StrategyOptions.read(input, arguments, result), Grid.empty(), 0, result, context);
        Setup setup = ready.setup();
        Bundle bundle = ready.source().bundle(context);
        StrategyTrial trial = new StrategyTrial(
                ready, bundle, context.part("Testing " + setup.functional().id(), 0, 0.9));
        trial.addTo(result);
        trial.keyFigures().forEach(result::keyFigure);
        ready.fillFigure().ifPresent(result::keyFigure);
        result.headline(trial.tone(), trial.headline()).section(trial.simulated());
        trial.onRealData().forEach(result::section);
        CurveFan.of(setup, bundle, context.part("Drawing curves", 0.9, 0.1))
                .map(trial::course)
                .ifPresent(result::section);
        return result.build();
    }
}
