package org.nonstat.patterns.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.nonstat.api.Analysis;
import org.nonstat.api.Arguments;
import org.nonstat.api.Context;
import org.nonstat.api.Dataset;
import org.nonstat.api.Datasets;
import org.nonstat.api.Descriptor;
import org.nonstat.api.Extensions;
import org.nonstat.api.Input;
import org.nonstat.api.Length;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Parameter;
import org.nonstat.api.Result;
import org.nonstat.api.Selection;
import org.nonstat.api.Series;
import org.nonstat.api.Table;
import org.nonstat.api.Transform;
import org.nonstat.api.Words;
import org.nonstat.patterns.internal.model.Binned;
import org.nonstat.patterns.internal.model.Library;
import org.openide.util.lookup.ServiceProvider;

/** Names the state of each window of a series, and where a transition is going. */
@ServiceProvider(service = Analysis.class, position = 510)
public final class RecognizeAnalysis implements Analysis {
    private static final Parameter<Path> LIBRARY =
            Parameter.file("library", "The library that learn saved, or one of your own.");
    private static final Parameter<Length> WINDOW =
            Parameter.length("window", "The values in a window. Default: the library's.");
    private static final Parameter<Length> STEP =
            Parameter.length("step", "The distance from one window to the next. Default: a tenth of the window.");
    private static final Parameter<Predictor.Rule> PREDICTOR = Parameter.choice(
                    "predictor",
                    "What names the destination; auto takes whichever does better on simulated transitions.",
                    Predictor.Rule.class)
            .orElse("auto");

    @Override
    public Descriptor descriptor() {
        return Descriptor.of("recognize", "Recognise the states of a series or the language of a text")
                .withDetails(
                        "Each window uses only the past. Beyond its nearest pattern's level it is in transition, if a mixture fits it, or unknown. The transform is the library's. --out saves the series with its states.")
                .withExample("samples/prices.csv --library samples/library.json --out labelled.csv")
                .with(LIBRARY, WINDOW, STEP, PREDICTOR);
    }

    @Override
    public Result run(Input input, Arguments arguments, Context context) {
        Library library = Library.in(Datasets.read(arguments.get(LIBRARY)));
        Selection selection = input.selection();
        Transform transform = arguments.asText().containsKey("transform")
                ? selection.transform()
                : Extensions.get(Transform.class, library.transform());
        if (selection.original().role() == Series.Role.LETTER && library.alphabet() instanceof Binned) {
            throw NonstatException.badData("it is a text, and the library is of numbers", "Learn a library from texts");
        }
        Series codes = library.alphabet().encode(selection.original().transform(transform));
        int window = arguments
                .find(WINDOW)
                .map(length -> length.on(codes.timeline()))
                .orElse(library.window());
        int step =
                arguments.find(STEP).map(length -> length.on(codes.timeline())).orElse(Math.max(1, window / 10));
        Optional<Predictor> predictor =
                library.size() > 1 && window <= codes.size() && library.alphabet() instanceof Binned
                        ? Optional.of(new Predictor(library, window, context))
                        : Optional.empty();
        Predictor.Rule rule = arguments.get(PREDICTOR) == Predictor.Rule.AUTO
                ? predictor.map(Predictor::winner).orElse(Predictor.Rule.AUTO)
                : arguments.get(PREDICTOR);
        Recognition recognition = new Recognition(
                library,
                codes,
                window,
                step,
                (from, reading) -> predictor
                        .map(made -> made.destination(rule, from, reading))
                        .orElse(-1),
                context);

        Table tally = recognition.tally();
        Result.Builder result = Result.builder()
                .parameter(WINDOW.name(), window)
                .parameter(STEP.name(), step)
                .parameter("transform", transform.id())
                .parameter(PREDICTOR.name(), Words.id(rule))
                .finding("The nearest pattern is most often " + tally.cell(0, 0) + ", in "
                        + Words.percent(tally.numbers("nearest").get(0)) + " of the windows; by chance each would have "
                        + Words.percent(1.0 / library.size()) + ".")
                .finding("The last window is " + recognition.lastState()
                        + recognition
                                .lastDestination()
                                .filter(name -> !name.equals(recognition.lastState()))
                                .map(name -> ", on its way to " + name)
                                .orElse("")
                        + ".")
                .summary("lastState", recognition.lastState())
                .summary("destination", recognition.lastDestination().orElse(null))
                .table(recognition.windows())
                .table(tally)
                .chart(recognition.chart(selection.original()));
        predictor.ifPresent(made -> result.finding(made.comparison()));
        Series original = selection.original();
        return result.derived(Dataset.builder("labelled", selection.dataset().kind())
                        .series(List.of(original))
                        .labels(List.of(recognition.labels(original.timeline().row(original.size() - 1) + 1)))
                        .build())
                .build();
    }
}
