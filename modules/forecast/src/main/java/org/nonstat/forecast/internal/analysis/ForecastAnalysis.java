package org.nonstat.forecast.internal.analysis;

import org.nonstat.api.Analysis;
import org.nonstat.api.Arguments;
import org.nonstat.api.Context;
import org.nonstat.api.Dataset;
import org.nonstat.api.Descriptor;
import org.nonstat.api.Input;
import org.nonstat.api.Intake;
import org.nonstat.api.Result;
import org.nonstat.api.Selection;
import org.openide.util.lookup.ServiceProvider;

/** The forecast distribution of the coming window, beside the last one. */
@ServiceProvider(service = Analysis.class, position = 200)
public final class ForecastAnalysis implements Analysis {
    @Override
    public Descriptor descriptor() {
        return Descriptor.of("forecast", "Forecast the distribution of the coming values")
                .withTitle("Forecast the distribution")
                .withCategory(Descriptor.Category.FORECAST)
                .withKeywords("predict", "volatility", "risk", "quantiles", "Fokker-Planck")
                .suiting(Dataset.Kind.QUOTES, Dataset.Kind.TABLE, Dataset.Kind.RECORDING, Dataset.Kind.CATALOGUE)
                .withDetails(
                        "Says how large the coming values will be, and how often, though not in what order. The distribution of the last window is evolved by a Fokker–Planck equation, and averaged over the horizon.")
                .withReading("The first sentence gives the range that should hold nine in ten of the coming values. The"
                        + " main chart sets their forecast distribution beside that of the last window, in grey. A wider"
                        + " forecast means a more restless time ahead, and a narrower one a calmer time. It says how"
                        + " large the values will be, and not in what order they will come.")
                .withFormula(
                        "∂f/∂t = −∂(uf)/∂x + ½ ∂²(λf)/∂x²",
                        "The density f of the values x moves with the drift u and spreads with the diffusion λ, both"
                                + " of which the model sets.")
                .leadingTo("evaluate", "generate")
                .withExample("samples/prices.csv --window 500")
                .with(ForecastOptions.parameters());
    }

    @Override
    public Intake intake() {
        return Intake.ONE_SERIES.ofIncrements();
    }

    @Override
    public Result run(Input input, Arguments arguments, Context context) {
        Selection selection = input.selection();
        Result.Builder result = Result.builder();
        ForecastView view = new ForecastView(selection, ForecastOptions.read(selection, arguments, result, context));
        result.headline(Result.Tone.NEUTRAL, view.answer())
                .keyFigure(view.range())
                .keyFigure(view.spread())
                .keyFigure(view.mean())
                .section(view.section(false));
        view.addRest(result);
        return result.build();
    }
}
