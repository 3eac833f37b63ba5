package org.nonstat.stationarity.internal.analysis;

import java.util.List;
import org.nonstat.api.Analysis;
import org.nonstat.api.Arguments;
import org.nonstat.api.Context;
import org.nonstat.api.Descriptor;
import org.nonstat.api.Input;
import org.nonstat.api.Intake;
import org.nonstat.api.Length;
import org.nonstat.api.Parameter;
import org.nonstat.api.Result;
import org.nonstat.api.Selection;
import org.nonstat.api.Series;
import org.nonstat.stationarity.Scan;
import org.openide.util.lookup.ServiceProvider;

/** Chooses the window and the shift together. */
@ServiceProvider(service = Analysis.class, position = 120)
public final class ScanAnalysis implements Analysis {
    private static final Parameter<List<Length>> SHIFTS = Parameter.lengths(
                    "shift",
                    "How far a window slides before it is compared with itself, up to its own length. Default: round lengths.")
            .withTitle("Shifts")
            .inGroup(WindowOptions.GROUP);

    @Override
    public Descriptor descriptor() {
        return Descriptor.of("scan", "Choose the window and the shift together")
                .withTitle("Scan windows and shifts")
                .withCategory(Descriptor.Category.STATIONARITY)
                .withKeywords("window", "shift", "horizon", "time scale", "quality", "surface")
                .withDetails(
                        "Slides windows of many lengths by many shifts, and maps how far the histogram moves."
                                + " It recommends the pair at which change is both common and clear of chance. It is no test: 'stationarity' says whether there is change at all.")
                .withReading("The main chart has a cell for each length of window and each shift, and is bright where"
                        + " change is both common and clear of chance. The recommended pair is marked, and deserves more"
                        + " trust in a broad bright patch than in a lone cell. This only helps to choose the two"
                        + " lengths, and does not test whether the series changes at all.")
                .withFormula(
                        "d = Σ |p₁ − p₂|",
                        "p₁ and p₂ are the shares of a bin in a window before and after it slides by the shift.")
                .withFormula(
                        "quality = G · (1 − G) / G₀",
                        "G is the share of the distances d within the level of change, and G₀ the share within the"
                                + " histogram's own error.")
                .leadingTo("stationarity", "forecast")
                .withExample("samples/prices.csv --window 100:1000:100 --shift 20:200:20")
                .with(WindowOptions.WINDOWS, SHIFTS, WindowOptions.STEP);
    }

    @Override
    public Intake intake() {
        return Intake.ONE_SERIES.ofIncrements();
    }

    @Override
    public Result run(Input input, Arguments arguments, Context context) {
        Selection selection = input.selection().requireVariation();
        Series series = selection.series();
        Scan scan = Scan.withWindows(WindowOptions.windows(arguments, series));
        if (arguments.has(SHIFTS)) {
            scan = scan.withShifts(Length.on(series.timeline(), arguments.get(SHIFTS)));
        }
        if (arguments.has(WindowOptions.STEP)) {
            scan = scan.withStep(arguments.get(WindowOptions.STEP).on(series.timeline()));
        }
        return new ScanPage(selection, scan.run(series, context)).result();
    }
}
