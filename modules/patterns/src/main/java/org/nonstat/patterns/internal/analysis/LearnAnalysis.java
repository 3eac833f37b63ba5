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
import org.nonstat.patterns.internal.learning.MarkedStays;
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
                .withKeywords(
                        "regime",
                        "pattern",
                        "cluster",
                        "train",
                        "classify",
                        "library",
                        "language",
                        "shapes",
                        "annotations",
                        "sleep stages")
                .withDetails(
                        "The series is cut into windows, and windows that look alike make a state, such as calm or restless. The library holds each state's pattern (the mean distribution of its windows), how often it occurs, how long it lasts and which state follows it. With --shapes a pattern also knows the rhythm of its state, and --by labels takes the states from a recording's annotations. --out saves the library, for recognize, simulate and resolve.")
                .withReading(
                        "Look first at the pairs of states that are clearly apart, since states that overlap will be"
                                + " mistaken for each other. The main chart has a line for each state that shows where its"
                                + " values fall: a calm state peaks in the middle, and a restless one at both ends. The tables"
                                + " say how often each state occurs, how long it lasts and which follows it. If many pairs"
                                + " overlap, try fewer states or a longer window.")
                .withFormula(
                        "pattern = (p₁ + … + pₙ) / n",
                        "p₁ to pₙ are the histograms of the n windows that belong to the state.")
                .leadingTo("recognize")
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
        List<MarkedStays> marked = chosen.stream()
                .flatMap(one -> options.stays(one.dataset(), one.transformed()).stream())
                .toList();
        if (marked.size() == chosen.size()
                && marked.stream().allMatch(one -> one.stays().isEmpty())) {
            throw NonstatException.badData(
                            "no marked stretch lies within the series",
                            "Check that the marks are not empty and are of this recording, and check --from and --to")
                    .about("marks");
        }
        int window = options.window(
                first.transformed(),
                chosen.stream().mapToLong(one -> one.transformed().size()).sum(),
                marked);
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
        warnOfMarks(result, marked);
        return result.build();
    }

    private static void warnOfMarks(Result.Builder result, List<MarkedStays> marked) {
        int moments = marked.stream().mapToInt(MarkedStays::moments).max().orElse(0);
        if (moments > 0) {
            result.warning(
                    Result.Severity.NOTE,
                    "Passed over " + Words.count(moments, "mark") + " with no duration, since the others have one.");
        }
        List<String> excluded = marked.stream()
                .flatMap(one -> one.excluded().stream())
                .distinct()
                .map(Words::quoted)
                .toList();
        if (!excluded.isEmpty()) {
            result.warning(Result.Severity.NOTE, "What is marked " + Words.listed(excluded) + " is in no state.");
        }
    }
}
