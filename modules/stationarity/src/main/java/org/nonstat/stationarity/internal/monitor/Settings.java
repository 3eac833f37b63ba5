package org.nonstat.stationarity.internal.monitor;

import java.util.List;
import java.util.Optional;
import org.nonstat.api.Arguments;
import org.nonstat.api.Dataset;
import org.nonstat.api.Length;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Parameter;
import org.nonstat.api.Timeline;
import org.nonstat.api.Words;
import org.nonstat.stationarity.internal.distance.Pairs;
import org.nonstat.transforms.Marks;
import org.nonstat.transforms.Stretch;

/** The options of the monitor, and the plan that they give for a channel. */
final class Settings {
    static final Parameter<Length> WINDOW = Parameter.length(
            "window",
            "The length of each window of a pair. Default: 20 s of a recording, else 5,000; less for a short series.");
    static final Parameter<List<Length>> SEARCH =
            Parameter.lengths("search", "Choose the window among these, by the levels of the baseline.");
    static final Parameter<Length> STEP =
            Parameter.length("step", "The distance from one pair to the next. Default: a tenth of the window.");
    static final Parameter<Length> SEGMENT =
            Parameter.length("segment", "The values behind a local level and an alarm. Default: 6 windows.");
    static final Parameter<Marks> BASELINE = Parameter.of(
            "baseline", "FROM:TO", "A calm stretch. Default: the first 15 segments, or the first half.", Marks::parse);
    static final Parameter<Rule> RULE = Parameter.choice(
                    "rule", "The published rule is in alarm for nearly half of a calm time.", Rule.class)
            .orElse("calibrated");
    static final Parameter<Double> TIME_IN_ALARM = Parameter.number(
                    "time-in-alarm", "The share of a calm time that the calibrated rule may be in alarm.", 1e-4, 0.5)
            .orElse("0.05");
    static final Parameter<Integer> VOTE = Parameter.integer(
            "vote", "How many channels in alarm make the joint alarm. Default: a third of them.", 1, 1_000_000);
    static final Parameter<Marks> EVENTS =
            Marks.parameter("events", "Events to score the alarm against; a new baseline follows each.");
    static final Parameter<Length> LEAD =
            Parameter.length("lead", "How long before an event an alarm counts as a warning. Default: a segment.");
    static final Parameter<Length> WAIT =
            Parameter.length("wait", "The pause between an event and the new baseline. Default: 5 segments.");
    static final Parameter<Marks> STATES =
            Marks.parameter("states", "Named stretches whose local levels are compared.");
    static final Parameter<Boolean> FOLLOW =
            Parameter.flag("follow", "Follow a growing file or standard input, and print each alarm as it is raised.");
    static final List<Parameter<?>> ALL = List.of(
            WINDOW, SEARCH, STEP, SEGMENT, BASELINE, RULE, TIME_IN_ALARM, VOTE, EVENTS, LEAD, WAIT, STATES, FOLLOW);

    private static final int USUAL_WINDOW = 5000;
    private static final double USUAL_SECONDS = 20;
    private static final int WINDOWS_IN_SEGMENT = 6;

    private final Arguments arguments;
    private final Dataset dataset;

    Settings(Arguments arguments, Dataset dataset) {
        this.arguments = arguments;
        this.dataset = dataset;
    }

    Settings withWindow(Length window) {
        return new Settings(arguments.with(WINDOW.name(), window.toString()), dataset);
    }

    Arguments arguments() {
        return arguments;
    }

    int votesNeeded(int channels) {
        int needed = arguments.find(VOTE).orElse((channels + 2) / 3);
        if (needed > channels) {
            throw NonstatException.badUsage(
                            "--vote " + needed + " needs more than the " + Words.count(channels, "channel")
                                    + " watched",
                            "Give a smaller number")
                    .about(VOTE.name());
        }
        return needed;
    }

    Plan plan(Timeline timeline) {
        int window = length(WINDOW, timeline).orElseGet(() -> usualWindow(timeline));
        Pairs pairs = new Pairs(window, window, length(STEP, timeline).orElse(Math.max(1, window / 10)));
        int segment =
                length(SEGMENT, timeline).orElse((int) Math.min(Integer.MAX_VALUE, (long) WINDOWS_IN_SEGMENT * window));
        if (segment < pairs.span()) {
            throw NonstatException.badUsage(
                            "a segment of " + Words.count(segment) + " holds no pair of windows of "
                                    + Words.count(window),
                            "Give a --segment of at least " + Words.count(pairs.span()))
                    .about(SEGMENT.name());
        }
        Interval baseline = baseline(timeline, segment);
        if (baseline.length() < segment) {
            throw NonstatException.badData(
                            "the baseline has " + Words.count(baseline.length(), "value") + ", less than a segment of "
                                    + Words.count(segment),
                            "Give a longer --baseline or series, or a shorter --window and --segment")
                    .about(BASELINE.name());
        }
        return new Plan(
                pairs,
                segment,
                baseline,
                marked(EVENTS, timeline).stream()
                        .map(event -> rows(event, timeline))
                        .toList(),
                length(WAIT, timeline).orElse((int) Math.min(Integer.MAX_VALUE, 5L * segment)),
                arguments.get(TIME_IN_ALARM));
    }

    Interval baseline(Timeline timeline, int segment) {
        if (!arguments.has(BASELINE)) {
            // Increments begin at row 1, and their baseline should end where that of the values does.
            long first = timeline.size() == 0 || timeline.row(0) == 1 ? 0 : timeline.row(0);
            long half = (row(timeline.size(), timeline) - first) / 2;
            return new Interval(
                    first, first + Math.min(15L * segment, half < segment ? half : half / segment * segment));
        }
        List<Stretch> given = marked(BASELINE, timeline);
        if (given.size() > 1) {
            throw NonstatException.badUsage("--baseline names " + given.size() + " stretches", "Give one, as FROM:TO")
                    .about(BASELINE.name());
        }
        return given.isEmpty() ? new Interval(0, 0) : rows(given.get(0), timeline);
    }

    List<Stretch> marked(Parameter<Marks> parameter, Timeline timeline) {
        return arguments
                .find(parameter)
                .map(marks -> marks.on(dataset, timeline))
                .orElse(List.of());
    }

    Optional<Integer> length(Parameter<Length> parameter, Timeline timeline) {
        return arguments.find(parameter).map(length -> length.on(timeline));
    }

    /** Short enough for twenty segments, and a multiple of ten where it can be. */
    private static int usualWindow(Timeline timeline) {
        double rate = timeline.rate().orElse(0);
        int usual = rate >= 10 ? (int) Math.round(USUAL_SECONDS * rate) : USUAL_WINDOW;
        int fitting = (timeline.size() + 1) / (20 * WINDOWS_IN_SEGMENT);
        return usual <= fitting || fitting < 0 ? usual : Math.max(10, fitting / 10 * 10);
    }

    /** A stretch that begins with the first increment also takes in the row before it. */
    private static Interval rows(Stretch stretch, Timeline timeline) {
        return new Interval(
                stretch.from() == 0 && timeline.row(0) == 1 ? 0 : row(stretch.from(), timeline),
                row(stretch.to(), timeline));
    }

    /** The row of an index, which may be the size. */
    static long row(int index, Timeline timeline) {
        return index < timeline.size() ? timeline.row(index) : index == 0 ? 0 : timeline.row(index - 1) + 1L;
    }
}
