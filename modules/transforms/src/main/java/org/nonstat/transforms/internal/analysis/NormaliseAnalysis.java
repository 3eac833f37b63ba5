package org.nonstat.transforms.internal.analysis;

import org.nonstat.api.Analysis;
import org.nonstat.api.Arguments;
import org.nonstat.api.Context;
import org.nonstat.api.Dataset;
import org.nonstat.api.Descriptor;
import org.nonstat.api.Input;
import org.nonstat.api.Intake;
import org.nonstat.api.Parameter;
import org.nonstat.api.Result;
import org.nonstat.api.Words;
import org.nonstat.transforms.internal.preparation.Scaling;
import org.openide.util.lookup.ServiceProvider;

/** Brings series to a common scale. */
@ServiceProvider(service = Analysis.class, position = 22)
public final class NormaliseAnalysis implements Analysis {
    private static final Parameter<Scaling> METHOD = Parameter.choice(
                    "method",
                    "standard: mean 0 and deviation 1; deviation: only divide by it; range: from 0 to 1.",
                    Scaling.class)
            .orElse("standard")
            .withTitle("Scale");

    @Override
    public Descriptor descriptor() {
        return Descriptor.of("normalise", "Bring series to a common scale")
                .withTitle("Bring to a common scale")
                .withCategory(Descriptor.Category.PREPARE)
                .withKeywords("normalize", "standardise", "z-score", "rescale")
                .suiting(Dataset.Kind.QUOTES, Dataset.Kind.TABLE, Dataset.Kind.RECORDING, Dataset.Kind.CATALOGUE)
                .withDetails(
                        "The scale is that of the whole range, so a normalised value knows of later ones: normalise to compare series, not to test forecasts.")
                .withReading(
                        "The chart shows the main series on its new scale, with its shape unchanged. On the standard"
                                + " scale 0 is the mean and 1 is one standard deviation above it, so values beyond 3 either way"
                                + " are unusual. The scale comes from all the values, so use the result to compare series and"
                                + " not to test forecasts.")
                .withFormula(
                        "z = (x − mean) / deviation",
                        "This is the standard scale, and the scale by deviation leaves the mean in.")
                .withFormula("z = (x − min) / (max − min)", "This is the scale by range, which runs from 0 to 1.")
                .leadingTo("describe", "histogram")
                .withExample("samples/recording.csv --column A,B --method range --out scaled.csv")
                .with(METHOD);
    }

    @Override
    public Intake intake() {
        return Intake.CHOSEN_SERIES;
    }

    @Override
    public Result run(Input input, Arguments arguments, Context context) {
        Result.Builder result = Result.builder();
        Scaling scaling = arguments.get(METHOD);
        Frame frame = Frame.of(input, result).map(scaling::apply);
        String scale = switch (scaling) {
            case STANDARD -> "a mean of 0 and a deviation of 1";
            case DEVIATION -> "a deviation of 1";
            case RANGE -> "the range from 0 to 1";
        };
        return frame.deliver(result.headline(
                        Result.Tone.NEUTRAL,
                        "Brought " + Words.count(frame.series().size()) + " series to " + scale + "."))
                .build();
    }
}
