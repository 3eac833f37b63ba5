package org.nonstat.transforms.internal.analysis;

import org.nonstat.api.Analysis;
import org.nonstat.api.Arguments;
import org.nonstat.api.Context;
import org.nonstat.api.Descriptor;
import org.nonstat.api.Input;
import org.nonstat.api.Intake;
import org.nonstat.api.Result;
import org.openide.util.lookup.ServiceProvider;

/** Keeps a range of a file. */
@ServiceProvider(service = Analysis.class, position = 21)
public final class CutAnalysis implements Analysis {
    @Override
    public Descriptor descriptor() {
        return Descriptor.of("cut", "Keep a range of rows or times")
                .withTitle("Cut out a stretch")
                .withCategory(Descriptor.Category.PREPARE)
                .withKeywords("slice", "trim", "crop", "subset")
                .withDetails("--from and --to give the range, and --column the series. --out saves what is kept.")
                .withReading("The first sentence says how many rows were kept, and where they begin and end. The chart"
                        + " shows the main series over that stretch, so you can see whether it holds what you meant to"
                        + " keep. The row at the end of the range is itself left out.")
                .leadingTo("report", "stationarity")
                .withExample("samples/recording.csv --from 60s --to 120s --out minute.csv");
    }

    @Override
    public Intake intake() {
        return Intake.ALL_SERIES;
    }

    @Override
    public Result run(Input input, Arguments arguments, Context context) {
        Result.Builder result = Result.builder();
        Frame frame = Frame.of(input, result);
        return frame.deliver(result.headline(Result.Tone.NEUTRAL, "Kept " + frame.extent() + "."))
                .build();
    }
}
