package org.nonstat.patterns.internal.analysis;

import java.util.List;
import java.util.stream.IntStream;
import org.nonstat.api.Analysis;
import org.nonstat.api.Arguments;
import org.nonstat.api.Context;
import org.nonstat.api.Dataset;
import org.nonstat.api.Descriptor;
import org.nonstat.api.Input;
import org.nonstat.api.Intake;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Quantity;
import org.nonstat.api.Result;
import org.nonstat.api.Selection;
import org.nonstat.api.Series;
import org.nonstat.api.Timeline;
import org.nonstat.api.Transform;
import org.nonstat.api.Words;
import org.nonstat.patterns.Learning;
import org.openide.util.lookup.ServiceProvider;

/** Makes a library of patterns from the user's series or texts. */
@ServiceProvider(service = Analysis.class, position = 500)
public final class LearnAnalysis implements Analysis {
    /** A selection without its transformed values, which the learner makes for itself. */
    private record Chosen(Dataset dataset, Series original, Transform transform, Timeline transformed) {
        static Chosen of(Selection selection) {
            return new Chosen(
                    selection.dataset(),
                    selection.original(),
                    selection.transform(),
                    selection.series().timeline());
        }
    }

    @Override
    public Descriptor descriptor() {
        return Descriptor.of("learn", "Learn a library of states from series or texts")
                .withTitle("Learn states")
                .withCategory(Descriptor.Category.REGIMES)
                .withKeywords("regime", "pattern", "cluster", "train", "classify", "library", "language")
                .withDetails(
                        "The series is cut into windows, and windows that look alike make a state, such as calm or restless. The library holds each state's pattern (the mean distribution of its windows), how often it occurs, how long it lasts and which state follows it. --out saves the library, for recognize, simulate and resolve.")
                .withExample("samples/prices.csv --window 200 --states 3 --out library.json")
                .with(LearnOptions.ALL);
    }

    @Override
    public Intake intake() {
        return Intake.CHOSEN_SERIES.ofIncrements().fromSeveralFiles();
    }

    @Override
    public Result run(Input input, Arguments arguments, Context context) {
        List<Chosen> chosen = IntStream.range(0, input.count())
                .mapToObj(i -> Chosen.of(input.selection(i).requireVariation()))
                .toList();
        Chosen first = chosen.get(0);
        if (chosen.stream()
                .anyMatch(one -> !one.transform().id().equals(first.transform().id()))) {
            throw NonstatException.badUsage(
                            "some of the series are prices and some are not", "Give one --transform for all")
                    .about("transform");
        }
        LearnOptions options = new LearnOptions(arguments);
        int window = options.window(
                first.transformed(),
                chosen.stream().mapToLong(one -> one.transformed().size()).sum());
        Learning learning = options.learner(
                        window,
                        first.transform(),
                        chosen.stream().map(Chosen::dataset).toList())
                .run(chosen.stream().map(Chosen::original).toList(), context);

        Result.Builder result = Result.builder()
                .parameter(LearnOptions.WINDOW.name(), window)
                .parameter(LearnOptions.BY.name(), Words.id(options.by()))
                .product(learning.library().product());
        boolean returns =
                first.transform().inverse() == Transform.Inverse.EXP_SUM && !arguments.get(LearnOptions.SCALE);
        new LearningView(learning, options, Quantity.lengthOf(first.original()), returns).addTo(result);
        return result.build();
    }
}
