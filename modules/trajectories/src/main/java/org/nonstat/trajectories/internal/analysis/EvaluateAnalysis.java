package org.nonstat.trajectories.internal.analysis;

import org.nonstat.api.Analysis;
import org.nonstat.api.Arguments;
import org.nonstat.api.Context;
import org.nonstat.api.Dataset;
import org.nonstat.api.Descriptor;
import org.nonstat.api.Input;
import org.nonstat.api.Intake;
import org.nonstat.api.Parameter;
import org.nonstat.api.Result;
import org.nonstat.api.Selection;
import org.nonstat.trajectories.Evaluator;
import org.openide.util.lookup.ServiceProvider;

/** Walks forward through the user's own series, and scores every model and the bundles on what followed. */
@ServiceProvider(service = Analysis.class, position = 210)
public final class EvaluateAnalysis implements Analysis {
    private static final Parameter<Integer> ORIGINS = Parameter.integer(
                    "origins", "The most past moments to forecast from; they are spread evenly.", 1, 1_000_000)
            .withTitle("Past moments")
            .orElse("200");
    private static final Parameter<Integer> PATHS = Parameter.integer(
                    "paths", "The paths drawn at each moment; 0 scores the models alone.", 0, 1_000_000)
            .orElse("200");

    @Override
    public Descriptor descriptor() {
        return Descriptor.of("evaluate", "Check on the past whether the forecasts and the futures hold")
                .withTitle("Check the forecasts")
                .withCategory(Descriptor.Category.FORECAST)
                .withKeywords("walk-forward", "out of sample", "validate", "accuracy", "GARCH", "CRPS")
                .suiting(Dataset.Kind.QUOTES, Dataset.Kind.TABLE, Dataset.Kind.RECORDING, Dataset.Kind.CATALOGUE)
                .withDetails(
                        "Walks forward through the series, and at each moment sees only the past. Every model is scored beside the forecast of no change, and the possible futures beside two bootstraps, GARCH and GJR-t.")
                .withReading("Look first at the error against no change: below 1, the forecast did better than assuming"
                        + " that the next window is like the last. The chart shows that ratio for each model, and only"
                        + " one whose whole 95% interval lies below 1 clearly helps. The 90% band of the possible"
                        + " futures should hold the truth about nine times in ten, and much less often means that they"
                        + " understate the risk.")
                .withFormula(
                        "error = max |F(x) − G(x)|",
                        "F and G are the shares of values at or below x in the forecast and in the window that"
                                + " followed.")
                .withFormula(
                        "ratio = mean error / mean error₀",
                        "The means are over the past moments, and error₀ is that of assuming no change.")
                .leadingTo("forecast", "generate")
                .withExample("samples/prices.csv --window 300 --origins 30")
                .with(ORIGINS, PATHS)
                .with(GeneratorOptions.parameters().stream()
                        .filter(parameter -> !parameter.name().equals(PATHS.name()))
                        .toList());
    }

    @Override
    public Intake intake() {
        return Intake.ONE_SERIES.ofIncrements();
    }

    @Override
    public Result run(Input input, Arguments arguments, Context context) {
        Selection selection = input.selection();
        Result.Builder result = Result.builder();
        int paths = arguments.get(PATHS);
        Evaluator evaluator = Evaluator.of(GeneratorOptions.read(
                        selection, arguments.with(PATHS.name(), Integer.toString(Math.max(1, paths))), result, context))
                .withOrigins(arguments.get(ORIGINS));
        new EvaluationView((paths == 0 ? evaluator.withoutBundles() : evaluator)
                        .run(selection.original(), selection.transform(), context))
                .addTo(result);
        return result.build();
    }
}
