package org.nonstat.transforms.internal.analysis;

import org.nonstat.api.Analysis;
import org.nonstat.api.Arguments;
import org.nonstat.api.Context;
import org.nonstat.api.Descriptor;
import org.nonstat.api.Input;
import org.nonstat.api.Intake;
import org.nonstat.api.Result;
import org.nonstat.api.Words;
import org.openide.util.lookup.ServiceProvider;

/** Saves any readable file as plain CSV. */
@ServiceProvider(service = Analysis.class, position = 20)
public final class ConvertAnalysis implements Analysis {
    @Override
    public Descriptor descriptor() {
        return Descriptor.of("convert", "Save the series of any file as plain CSV")
                .withTitle("Convert to CSV")
                .withCategory(Descriptor.Category.PREPARE)
                .withKeywords("export", "save", "CSV", "EDF", "Excel")
                .withDetails(
                        "Writes UTF-8 with commas, decimal dots and ISO times, oldest first. --out saves it, and --format csv prints it for the next command.")
                .withReading("Check that the numbers of rows and series are what you expect. The chart shows the main"
                        + " series as it will be saved, after any transform. An increment needs the value before it, so"
                        + " differences and returns have one row fewer.")
                .leadingTo("report", "describe")
                .withExample("samples/prices.csv --column close --transform log-return --out returns.csv");
    }

    @Override
    public Intake intake() {
        return Intake.ALL_SERIES;
    }

    @Override
    public Result run(Input input, Arguments arguments, Context context) {
        Result.Builder result = Result.builder();
        Frame frame = Frame.of(input, result);
        if (!input.dataset().events().isEmpty()) {
            result.warning("CSV has no place for the "
                    + Words.count(input.dataset().events().size(), "annotation")
                    + "; 'nonstat info --table events --format csv' prints them.");
        }
        return frame.deliver(result.headline(Result.Tone.NEUTRAL, "As CSV, the file gives " + frame.extent() + "."))
                .build();
    }
}
