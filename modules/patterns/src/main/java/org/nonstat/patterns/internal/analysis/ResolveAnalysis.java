package org.nonstat.patterns.internal.analysis;

import java.util.List;
import org.nonstat.api.Analysis;
import org.nonstat.api.Arguments;
import org.nonstat.api.Context;
import org.nonstat.api.Dataset;
import org.nonstat.api.Descriptor;
import org.nonstat.api.Input;
import org.nonstat.api.Length;
import org.nonstat.api.Parameter;
import org.nonstat.api.Quantity;
import org.nonstat.api.Result;
import org.nonstat.api.Timeline;
import org.nonstat.patterns.internal.model.Library;
import org.nonstat.patterns.internal.recognition.DestinationPredictor;
import org.nonstat.patterns.internal.simulation.Resolution;
import org.openide.util.lookup.ServiceProvider;

/** How well a library tells its states apart, on windows drawn from it. */
@ServiceProvider(service = Analysis.class, position = 530)
public final class ResolveAnalysis implements Analysis, LibraryForm {
    private static final Parameter<List<Length>> WINDOW = Parameter.lengths(
                    "window", "The windows to try. Default: from a fiftieth of the library's to five times it.")
            .withTitle("Windows to try");
    private static final Parameter<Double> ERROR = Parameter.number(
                    "error", "The share of windows that may be given the wrong state.", 0, 1)
            .orElse("0.05")
            .withTitle("Acceptable error")
            .withQuantity(Quantity.SHARE);
    private static final Parameter<Integer> SAMPLES = Parameter.integer(
                    "samples", "The windows drawn from each state.", 10, 1_000_000)
            .orElse("1000")
            .withTitle("Windows for each state")
            .advanced();

    @Override
    public Descriptor descriptor() {
        return Descriptor.of("resolve", "Find how long a window must be to tell a library's states apart")
                .withTitle("Check a library")
                .withCategory(Descriptor.Category.REGIMES)
                .withKeywords("regime", "accuracy", "confusion matrix", "error rate", "window")
                .suiting(Dataset.Kind.TABLE)
                .withDetails(
                        "FILE is a library. Windows of independent values are drawn from each pattern and given to the nearest one. Real series, whose values depend on each other, need longer windows.")
                .withReading(
                        "The window needed is the shortest that keeps the share of wrongly named windows acceptable."
                                + " The main chart shows that error against the length of the window, and it should fall well"
                                + " below the line of guessing. The chart of confusion shows which states are taken for each"
                                + " other. Real values depend on their neighbours, so a real series needs a longer window than"
                                + " this.")
                .withFormula(
                        "error = wrong windows / all windows",
                        "Windows are drawn from each state's pattern, and one is wrong if another state's pattern is"
                                + " nearer to it.")
                .leadingTo("simulate")
                .withExample("samples/library.json --error 0.01")
                .with(WINDOW, ERROR, SAMPLES);
    }

    @Override
    public Result run(Input input, Arguments arguments, Context context) {
        Library library = Library.in(input.dataset());
        List<Integer> windows = arguments
                .find(WINDOW)
                .map(lengths -> Length.on(Timeline.indexed(0), lengths))
                .orElseGet(() -> Resolution.usualWindows(library));
        Result.Builder result = Result.builder();
        new ResolutionView(
                        new Resolution(library, windows, arguments.get(SAMPLES), context),
                        library,
                        arguments.get(ERROR))
                .addTo(result);
        DestinationPredictor.of(library, library.window(), context)
                .ifPresent(predictor -> PredictionView.addTo(result, predictor, context));
        result.table(LibraryViews.transitions(library)).chart(LibraryViews.patterns(library));
        ShapeCharts.of(library).forEach(result::chart);
        LibraryViews.warnOfClosePairs(result, LibraryViews.closePairs(library));
        return result.build();
    }
}
