package org.nonstat.trajectories.internal.analysis;

import java.util.Map;
import java.util.TreeMap;
import org.nonstat.api.Analysis;
import org.nonstat.api.Arguments;
import org.nonstat.api.Bars;
import org.nonstat.api.Context;
import org.nonstat.api.Dataset;
import org.nonstat.api.Descriptor;
import org.nonstat.api.Input;
import org.nonstat.api.Intake;
import org.nonstat.api.Parameter;
import org.nonstat.api.Result;
import org.nonstat.api.Selection;
import org.nonstat.trajectories.Bundle;
import org.nonstat.trajectories.Generator;
import org.openide.util.lookup.ServiceProvider;

/** A bundle of possible futures, summarised as a fan. */
@ServiceProvider(service = Analysis.class, position = 300)
public final class GenerateAnalysis implements Analysis {
    private static final Parameter<Boolean> TIMESTAMPS = Parameter.flag(
                    "timestamps", "Add a column of times to the CSV, if the input has times.")
            .withTitle("Save times too")
            .advanced();

    @Override
    public Descriptor descriptor() {
        return Descriptor.of("generate", "Generate a bundle of possible futures")
                .withTitle("Generate possible futures")
                .withCategory(Descriptor.Category.FORECAST)
                .withKeywords("Monte Carlo", "simulate", "scenarios", "paths", "fan", "bundle")
                .suiting(Dataset.Kind.QUOTES, Dataset.Kind.TABLE, Dataset.Kind.RECORDING)
                .withDetails(
                        "Draws many paths that the series could take from its last value, each step from the forecast distribution. --out saves this bundle as .csv, which holds the closes, or as .nsb, which also holds the bars, the history that a strategy warms up on, and how it was made.")
                .withReading(
                        "The main chart shows the history up to step 0, and then the possible futures. The dark band"
                                + " holds half of the paths and the light one nine in ten, so their width is the uncertainty,"
                                + " and no single path is a prediction. The other charts compare the paths with the history, and"
                                + " the futures are believable if the two have the same shape.")
                .withFormula(
                        "x(t) = F⁻¹(y(t), t)",
                        "F is the forecast distribution at step t, and y a rank from 0 to 1 that is by default drawn"
                                + " in blocks from the history.")
                .withFormula(
                        "P(t) = P(0) · exp(x(1) + … + x(t))",
                        "If the values x are log-returns, they are summed back into the price P.")
                .leadingTo("evaluate", "test")
                .withExample("samples/prices.csv --window 500 --horizon 250 --paths 200 --out bundle.csv")
                .with(GeneratorOptions.parameters())
                .with(TIMESTAMPS);
    }

    @Override
    public Intake intake() {
        return Intake.ONE_SERIES.ofIncrements();
    }

    @Override
    public Result run(Input input, Arguments arguments, Context context) {
        Selection selection = input.selection();
        Result.Builder result = Result.builder();
        Generator generator = GeneratorOptions.read(selection, arguments, result, context);
        Bundle bundle =
                generator.generate(Bars.of(selection.dataset(), selection.original()), selection.transform(), context);
        Map<String, String> origin = new TreeMap<>(arguments.asText());
        result.build().parameters().forEach((key, value) -> origin.put(key, value.toString()));
        origin.putAll(Map.of(
                "model",
                generator.forecast().model().id(),
                "transform",
                selection.transform().id(),
                "column",
                selection.original().name(),
                "seed",
                Long.toString(context.seed())));
        BundleView view = new BundleView(selection, bundle, context);
        ResemblanceView resemblance = new ResemblanceView(selection, generator.forecast(), bundle);
        view.addData(result);
        resemblance.addData(result);
        return result.headline(Result.Tone.NEUTRAL, view.answer())
                .keyFigure(view.range())
                .keyFigure(view.median())
                .keyFigure(view.paths())
                .section(view.section(arguments, false))
                .section(resemblance.section())
                .product(bundle.product(origin, arguments.get(TIMESTAMPS)))
                .build();
    }
}
