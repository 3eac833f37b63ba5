package org.nonstat.patterns.internal.analysis;

import java.nio.file.Path;
import java.util.List;
import org.nonstat.api.Analysis;
import org.nonstat.api.Arguments;
import org.nonstat.api.Context;
import org.nonstat.api.Dataset;
import org.nonstat.api.Datasets;
import org.nonstat.api.Descriptor;
import org.nonstat.api.Extensions;
import org.nonstat.api.Input;
import org.nonstat.api.Length;
import org.nonstat.api.Parameter;
import org.nonstat.api.Result;
import org.nonstat.api.Selection;
import org.nonstat.api.Series;
import org.nonstat.api.Timeline;
import org.nonstat.api.Transform;
import org.nonstat.api.Words;
import org.nonstat.patterns.PatternLibrary;
import org.nonstat.patterns.Recognition;
import org.nonstat.patterns.Recognizer;
import org.nonstat.patterns.internal.model.Library;
import org.nonstat.transforms.internal.analysis.OtherSeries;
import org.openide.util.lookup.ServiceProvider;

/** Names the state of each window of a series, and where a transition is going. */
@ServiceProvider(service = Analysis.class, position = 510)
public final class RecognizeAnalysis implements Analysis {
    private static final Parameter<Path> LIBRARY = Parameter.file(
                    "library", "The library that learn saved, or one of your own.")
            .withTitle("Library")
            .whenEmpty("Required");
    private static final Parameter<Length> WINDOW = Parameter.length(
                    "window", "The values in a window. Default: the library's.")
            .withTitle("Window")
            .whenEmpty("The library's");
    private static final Parameter<Length> STEP = Parameter.length(
                    "step", "The distance from one window to the next. Default: a tenth of the window.")
            .withTitle("Step between windows")
            .advanced();
    private static final Parameter<Recognizer.Predictor> PREDICTOR = Parameter.choice(
                    "predictor",
                    "What names the next state during a transition; auto takes whichever does better on simulated ones.",
                    Recognizer.Predictor.class)
            .orElse("auto")
            .withTitle("Predictor of the next state")
            .advanced();

    @Override
    public Descriptor descriptor() {
        return Descriptor.of("recognize", "Recognise the states of a series or the language of a text")
                .withTitle("Recognise states")
                .withCategory(Descriptor.Category.REGIMES)
                .withKeywords("recognise", "regime", "pattern", "classify", "label", "language")
                .withDetails(
                        "Each window is compared with the patterns of a library, using only the past. One that is close to no pattern is in transition, if a mixture of them fits it, or else unknown. The transform is the library's. --out saves the series with its states.")
                .withReading(
                        "The first sentence gives the state at the end of the series, and the share of windows that"
                                + " match a state at all. The main chart colours the series by the state of the window that ends"
                                + " at each moment, and leaves blank what is in transition or unknown. A state shows with some"
                                + " delay, since only the past is used. If few windows are recognised, the library does not"
                                + " describe this series well.")
                .withFormula("d = Σ |p − q|", "p and q are the shares of a bin in the window and in a state's pattern.")
                .withFormula(
                        "recognised if d ≤ level",
                        "A window is in the nearest state if it lies within the distance that is usual for that"
                                + " state's own windows.")
                .leadingTo("changepoints", "learn")
                .withExample("samples/prices.csv --library samples/library.json --out labelled.csv")
                .with(LIBRARY, WINDOW, STEP, PREDICTOR);
    }

    @Override
    public Result run(Input input, Arguments arguments, Context context) {
        Dataset file = Datasets.read(arguments.get(LIBRARY));
        Library library = Library.in(file);
        Selection selection = input.selection();
        Series original = selection.original();
        Transform transform = arguments.asText().containsKey("transform")
                ? selection.transform()
                : Extensions.get(Transform.class, library.transform());
        Timeline timeline = selection.series().timeline();
        Recognizer recognizer = Recognizer.of(PatternLibrary.in(file).orElseThrow())
                .withTransform(transform)
                .withPredictor(arguments.get(PREDICTOR))
                .withWindow(arguments
                        .find(WINDOW)
                        .map(length -> length.on(timeline))
                        .orElse(library.window()));
        Recognition recognition = arguments
                .find(STEP)
                .map(length -> recognizer.withStep(length.on(timeline)))
                .orElse(recognizer)
                .run(original, context);

        Result.Builder result = Result.builder()
                .parameter(WINDOW.name(), recognition.window())
                .parameter(STEP.name(), recognition.step())
                .parameter("transform", transform.id())
                .parameter(PREDICTOR.name(), Words.id(recognition.predictor()))
                .derived(Dataset.builder("labelled", selection.dataset().kind())
                        .series(List.of(original))
                        .labels(List.of(recognition.labels()))
                        .build());
        new RecognitionView(recognition, library, original).addTo(result);
        OtherSeries.note(selection, arguments, "another", result);
        return result.build();
    }
}
