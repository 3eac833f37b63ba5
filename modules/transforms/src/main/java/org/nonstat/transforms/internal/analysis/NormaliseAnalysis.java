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
