package org.nonstat.patterns.internal.analysis;

import java.util.List;
import java.util.Optional;
import org.nonstat.api.Arguments;
import org.nonstat.api.Dataset;
import org.nonstat.api.Labels;
import org.nonstat.api.Length;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Parameter;
import org.nonstat.api.Quantity;
import org.nonstat.api.Series;
import org.nonstat.api.Timeline;
import org.nonstat.api.Transform;
import org.nonstat.api.Words;
import org.nonstat.patterns.Learner;
import org.nonstat.patterns.StateLabels;
import org.nonstat.patterns.internal.learning.MarkedStays;
import org.nonstat.patterns.internal.model.Letters;
import org.nonstat.patterns.internal.model.Library;
import org.nonstat.patterns.internal.model.Shaped;
import org.nonstat.transforms.Marks;

/** The options of {@code learn}, and the learner that they ask for. */
final class LearnOptions {
    enum By {
        CLUSTER,
        TREND,
        LABELS,
        FILE,
        RANGE
    }

    private static final int AUTO = 0;
    private static final int LEAST_WINDOW = 20;
    private static final int USUAL_RANGES = 3;

    static final Parameter<Length> WINDOW = Parameter.length(
                    "window",
                    "The values in a window. Default: 1,000, or a fiftieth of a short series, and no more than fits the marked stays.")
            .withTitle("Window");
    private static final Parameter<Integer> STATES = Parameter.of(
                    "states",
                    "K|auto",
                    "The number of states, for cluster and range.",
                    text -> text.equals("auto")
                            ? AUTO
                            : Parameter.integer("states", "", 1, Library.MOST_PATTERNS)
                                    .parse(text))
            .orElse("auto")
            .withTitle("Number of states")
            .withQuantity(Quantity.COUNT)
            .inGroup("States")
            .suggesting("auto", "2", "3", "4", "5");
    static final Parameter<By> BY = Parameter.choice(
                    "by",
                    "What makes windows alike: clustering, the slope of the series, your labels or the recording's annotations, their file, or the range of their day. Default: labels with --marks or --labels, else cluster.",
                    By.class)
            .withTitle("Group windows by")
            .inGroup("States");
    private static final Parameter<Marks> MARKS = Marks.parameter("marks", "Stretches whose states you know.")
            .withTitle("Marked stretches")
            .inGroup("States")
            .whenEmpty("None");
    private static final Parameter<String> LABELS = Parameter.text(
                    "labels",
                    "COLUMN",
                    "The column that names the state of each row. Default: 'state', or the first column of text.")
            .withTitle("Column of states")
            .inGroup("States");
    private static final Parameter<Double> THRESHOLD = Parameter.number(
                    "threshold",
                    "The rise of a window's regression line that is a trend, in deviations of a random walk as long.",
                    0,
                    100)
            .orElse("0.5")
            .withTitle("Least trend")
            .inGroup("States")
            .onlyWith(BY, "trend")
            .advanced();
    static final Parameter<Boolean> SHAPES = Parameter.flag(
                    "shapes",
                    "Count the shapes of short fragments too, to tell apart states that differ in rhythm, as in EEG.")
            .withTitle("Learn shapes too")
            .inGroup("Patterns");
    static final Parameter<Boolean> SCALE = Parameter.flag(
                    "scale", "Divide each value by the recent deviation, so that the spread does not count.")
            .withTitle("Ignore the spread")
            .inGroup("Patterns")
            .advanced();
    private static final Parameter<Boolean> KEEP_OUTLIERS = Parameter.flag(
                    "keep-outliers", "Keep the windows that are far from their pattern.")
            .withTitle("Keep outlying windows")
            .inGroup("Patterns")
            .advanced();
    private static final Parameter<Integer> GRAM = Parameter.integer(
                    "gram", "Count runs of this many letters. Default: 1.", 1, Letters.LONGEST_GRAM)
            .withTitle("Letters in a run")
            .inGroup("Texts")
            .advanced()
            .whenEmpty("1");
    private static final Parameter<Boolean> SORTED = Parameter.flag(
                    "sorted", "Sort the letters' frequencies, as for an unknown script.")
            .withTitle("Sort the frequencies")
            .inGroup("Texts")
            .advanced();
    private static final Parameter<Boolean> NO_VOWELS = Parameter.flag("no-vowels", "Leave out the vowels.")
            .withTitle("Leave out vowels")
            .inGroup("Texts")
            .advanced();

    static final List<Parameter<?>> ALL = List.of(
            WINDOW, STATES, BY, MARKS, LABELS, THRESHOLD, SHAPES, SCALE, KEEP_OUTLIERS, GRAM, SORTED, NO_VOWELS);

    private final Arguments arguments;

    LearnOptions(Arguments arguments) {
        this.arguments = arguments;
    }

    By by() {
        return arguments.find(BY).orElse(arguments.has(MARKS) || arguments.has(LABELS) ? By.LABELS : By.CLUSTER);
    }

    /** Whether the data, and not the user, decide how many states there are. */
    boolean findsStates() {
        return by() == By.CLUSTER && arguments.get(STATES) == AUTO;
    }

    int window(Timeline timeline, long values, List<MarkedStays> marked) {
        int least = arguments.get(SHAPES) ? Shaped.LEAST_WINDOW : LEAST_WINDOW;
        int usual = (int) Math.max(least, Math.min(1000, values / 500 * 10));
        return Math.max(
                2,
                arguments
                        .find(WINDOW)
                        .map(length -> length.on(timeline))
                        .orElseGet(() -> MarkedStays.fittingWindow(marked, usual, least)));
    }

    /** The stays of a series, if marks or annotations are what names its states. */
    Optional<MarkedStays> stays(Dataset dataset, Timeline timeline) {
        return marks(dataset)
                .filter(marks -> by() == By.LABELS)
                .map(marks -> MarkedStays.of(marks.on(dataset, timeline), timeline.size()));
    }

    /** The datasets are those of the series, one for each. */
    Learner learner(int window, Transform transform, List<Dataset> datasets) {
        Learner learner = Learner.withWindow(window)
                .withTransform(transform)
                .withShapes(arguments.get(SHAPES))
                .withScaling(arguments.get(SCALE))
                .withOutliers(arguments.get(KEEP_OUTLIERS))
                .withGram(arguments.find(GRAM).orElse(1))
                .withVowels(!arguments.get(NO_VOWELS))
                .withSortedLetters(arguments.get(SORTED));
        int states = arguments.get(STATES);
        return switch (by()) {
            case CLUSTER -> states == AUTO ? learner.byClustering() : learner.byClustering(states);
            case TREND -> learner.byTrend(arguments.get(THRESHOLD));
            case RANGE -> learner.byDailyRange(states == AUTO ? USUAL_RANGES : states);
            case LABELS -> learner.byLabels(datasets.stream().map(this::labels).toArray(StateLabels[]::new));
            case FILE ->
                learner.byLabels(datasets.stream().map(LearnOptions::fileName).toArray(StateLabels[]::new));
        };
    }

    private static StateLabels fileName(Dataset dataset) {
        return StateLabels.named(
                dataset.name().replaceAll(".*[/\\\\](?=.)", "").replaceFirst("(?<=.)(\\.\\w+\\.gz|\\.[^.]*|/)$", ""));
    }

    private Optional<Marks> marks(Dataset dataset) {
        return arguments
                .find(MARKS)
                .or(() -> arguments.has(LABELS) || dataset.events().isEmpty()
                        ? Optional.empty()
                        : Optional.of(Marks.parse("annotations")));
    }

    private StateLabels labels(Dataset dataset) {
        return marks(dataset)
                .map(marks -> StateLabels.of(marks, dataset))
                .orElseGet(() -> StateLabels.of(column(dataset)));
    }

    private Labels column(Dataset dataset) {
        String wanted = arguments.find(LABELS).orElse("state");
        return dataset.labels().stream()
                .filter(column -> column.name().equalsIgnoreCase(wanted))
                .findFirst()
                .or(() -> dataset.find(wanted)
                        .or(() -> arguments.has(LABELS) ? Optional.empty() : dataset.find("label"))
                        .map(LearnOptions::asLabels))
                .or(() -> arguments.has(LABELS)
                        ? Optional.empty()
                        : dataset.labels().stream().findFirst())
                .orElseThrow(() -> NonstatException.badData(
                                "there is no column " + Words.quoted(wanted) + " to take the states from",
                                "Name one with --labels, or mark stretches with --marks")
                        .about(LABELS.name()));
    }

    private static Labels asLabels(Series numbers) {
        return Labels.of(
                numbers.name(),
                numbers.size(),
                row -> Double.isNaN(numbers.get(row)) ? "" : Words.exact(numbers.get(row)));
    }
}
