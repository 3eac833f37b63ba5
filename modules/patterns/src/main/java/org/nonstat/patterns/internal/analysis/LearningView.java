package org.nonstat.patterns.internal.analysis;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.nonstat.api.Chart;
import org.nonstat.api.Figure;
import org.nonstat.api.Quantity;
import org.nonstat.api.Result;
import org.nonstat.api.Section;
import org.nonstat.api.Table;
import org.nonstat.api.Variable;
import org.nonstat.api.Words;
import org.nonstat.patterns.Learning;
import org.nonstat.patterns.internal.model.Library;
import org.nonstat.patterns.internal.model.Regime;

/** What {@code learn} tells its reader. */
final class LearningView {
    private static final double CLEAR = 0.95;
    private static final Variable STATES =
            Variable.of("States", Quantity.COUNT, "The number of states in the library.");
    private static final Variable WINDOWS =
            Variable.of("Windows", Quantity.COUNT, "The windows that a pattern is the mean of.");

    private static final Variable ACCURACY = Variable.of(
            "Held-out accuracy",
            Quantity.SHARE,
            "The windows nearest to their own state when its pattern is made without them.");

    private final Learning learning;
    private final List<Learning.State> states;
    private final Library library;
    private final LearnOptions options;
    private final Quantity length;
    private final Quantity mean;
    private final Quantity deviation;

    /** {@code returns} says whether the values are log-returns, which read best as percentages. */
    LearningView(Learning learning, LearnOptions options, Quantity length, boolean returns) {
        this.learning = learning;
        this.states = learning.states();
        this.library = LibraryViews.model(learning.library());
        this.options = options;
        this.length = length;
        this.mean = returns ? Quantity.RETURN : Quantity.NUMBER;
        this.deviation = returns ? Quantity.SHARE : Quantity.NUMBER;
    }

    void addTo(Result.Builder result) {
        List<String> close = LibraryViews.closePairs(library);
        // The many shares of shapes raise the level, so held-out windows are the better judge of them.
        boolean tested = learning.library().hasShapes() && !Double.isNaN(learning.accuracy());
        boolean clear = tested ? learning.accuracy() >= CLEAR : close.isEmpty();
        Table patterns = patterns();
        long pairs = library.size() * (library.size() - 1L) / 2;
        result.headline(clear ? Result.Tone.NEUTRAL : Result.Tone.CAUTION, headline(close.size(), pairs, tested))
                .keyFigure(Figure.of(STATES, library.size()))
                .keyFigure(Figure.of(
                        Variable.of("Window", length, "The stretch whose distribution is compared with the patterns."),
                        library.window()))
                .keyFigure(Figure.of(
                                WINDOWS,
                                states.stream()
                                        .mapToInt(Learning.State::windows)
                                        .sum())
                        .withNote(Words.count(
                                        states.stream()
                                                .mapToInt(Learning.State::outliers)
                                                .sum(),
                                        "outlier") + " left out"))
                .summary("states", STATES, library.size())
                .table(patterns)
                .table(LibraryViews.transitions(library))
                .section(states(patterns));
        if (pairs > 0 && !tested) {
            result.keyFigure(Figure.of(
                            Variable.of(
                                    "Pairs clearly apart",
                                    Quantity.COUNT,
                                    "The pairs of states that differ by more than twice as much as their own windows do."),
                            pairs - close.size())
                    .withNote("of " + Words.count(pairs)));
        }
        if (!Double.isNaN(learning.accuracy())) {
            addAccuracy(result);
        }
        // The order of files says nothing about which state follows which.
        if (pairs > 0 && options.by() != LearnOptions.By.FILE) {
            result.section(switching());
        }
        learning.leftOut()
                .forEach(name -> result.warning(
                        "The state " + Words.quoted(name) + " never lasts a whole window, so it is left out."));
        if (!clear) {
            LibraryViews.warnOfClosePairs(result, close);
        }
    }

    private Section states(Table patterns) {
        Section section = Section.titled("What are the states?")
                .with(character())
                .with(purity())
                .with(LibraryViews.patterns(library));
        for (Chart shapes : ShapeCharts.of(library)) {
            section = section.with(
                            "Half of each pattern is where its values fall, and half is the shapes of its fragments.")
                    .with(shapes);
        }
        return section.with(patterns);
    }

    private void addAccuracy(Result.Builder result) {
        double chance = 1.0 / library.size();
        result.keyFigure(Figure.of(ACCURACY, learning.accuracy()).beside("chance", chance))
                .summary("accuracy", ACCURACY, learning.accuracy())
                .section(Section.titled("Do the patterns find the labels again?")
                        .with("Of the windows that were held out, " + Quantity.SHARE.spell(learning.accuracy())
                                + " are nearest to their own state, where chance gives " + Quantity.SHARE.spell(chance)
                                + ".")
                        .with(
                                "Every state counts alike. The windows are from the same data, so another recording will be harder"
                                        + (LibraryViews.isText(library)
                                                        || learning.library().hasShapes()
                                                ? "."
                                                : "; if the states differ in rhythm, --shapes helps.")));
    }

    private String headline(int close, long pairs, boolean tested) {
        if (library.size() == 1) {
            return options.findsStates()
                    ? "No distinct states were found in windows of " + length.spell(library.window())
                            + ", so the library has a single one."
                    : "The library has a single state, "
                            + LibraryViews.brief(states.get(0).name()) + ", so there is nothing to tell it from.";
        }
        List<String> names = library.names().stream().map(LibraryViews::brief).toList();
        String which = options.by() == LearnOptions.By.CLUSTER
                ? " states, numbered by rising spread"
                : " states (" + Words.listed(names) + ")";
        if (tested) {
            return "Learnt " + library.size() + which + "; " + Quantity.SHARE.spell(learning.accuracy())
                    + " of held-out windows are given their own state, where chance gives "
                    + Quantity.SHARE.spell(1.0 / library.size()) + ".";
        }
        return (options.findsStates() ? "Found " : "Learnt ")
                + library.size()
                + (LibraryViews.isText(library) && options.by() == LearnOptions.By.CLUSTER ? " states" : which)
                + (close == 0
                        ? "; one window is enough to tell them apart."
                        : close == pairs
                                ? ", but they overlap, so one window may not tell them apart."
                                : ", but " + close + " of their " + Words.count(pairs) + " pairs "
                                        + (close == 1 ? "overlaps." : "overlap."));
    }

    private String character() {
        Regime commonest = Collections.max(library.regimes(), Comparator.comparingDouble(Regime::probability));
        String most = "The commonest is " + commonest.name() + ", with " + Quantity.SHARE.spell(commonest.probability())
                + " of the " + (LibraryViews.isText(library) ? "letters." : "time.");
        if (LibraryViews.isText(library)) {
            return most;
        }
        Learning.State calmest = Collections.min(states, Comparator.comparingDouble(Learning.State::deviation));
        Learning.State wildest = Collections.max(states, Comparator.comparingDouble(Learning.State::deviation));
        Learning.State lowest = Collections.min(states, Comparator.comparingDouble(Learning.State::mean));
        Learning.State highest = Collections.max(states, Comparator.comparingDouble(Learning.State::mean));
        if (states.size() == 1) {
            return "Its values have a mean of " + mean.spell(calmest.mean()) + " and a deviation of "
                    + deviation.spell(calmest.deviation()) + ".";
        }
        boolean byLevel = highest.mean() - lowest.mean() > wildest.deviation() - calmest.deviation();
        return (byLevel
                        ? "Their mean runs from " + mean.spell(lowest.mean()) + " in " + lowest.name() + " to "
                                + mean.spell(highest.mean()) + " in " + highest.name()
                        : "Their deviation runs from " + deviation.spell(calmest.deviation()) + " in " + calmest.name()
                                + " to " + deviation.spell(wildest.deviation()) + " in " + wildest.name())
                + ". " + most;
    }

    private String purity() {
        List<String> mixed = states.stream()
                .filter(state -> !state.isPure())
                .map(Learning.State::name)
                .toList();
        return mixed.isEmpty()
                ? "Within each state the windows differ about as much as chance alone would make them."
                : "The windows of " + Words.listed(mixed)
                        + " differ more than chance alone would make them, and recognition allows for that.";
    }

    private Section switching() {
        Learning.State shortest = Collections.min(states, Comparator.comparingDouble(Learning.State::meanDwell));
        Learning.State longest = Collections.max(states, Comparator.comparingDouble(Learning.State::meanDwell));
        return LibraryViews.withTransitions(
                Section.titled("How long does a state last, and what follows it?")
                        .with(
                                Math.round(shortest.meanDwell()) == Math.round(longest.meanDwell())
                                        ? "A stay lasts " + dwell(longest) + " on average."
                                        : "On average a stay lasts from " + dwell(shortest) + " in " + shortest.name()
                                                + " to " + dwell(longest) + " in " + longest.name() + ".")
                        .with("What follows is counted from the switches that were seen; a state that was never seen"
                                + " to end is given an equal chance of each other one."),
                library);
    }

    private String dwell(Learning.State state) {
        return length.spell(Math.round(state.meanDwell()));
    }

    private Table patterns() {
        Table.Builder<Integer> table = Table.of("patterns", states.size())
                .title("The states")
                .column("name", LibraryViews.STATE, k -> states.get(k).name())
                .column("windows", WINDOWS, k -> states.get(k).windows())
                .column(
                        "outliers",
                        Variable.of("Outliers", Quantity.COUNT, "The windows left out as too far from the pattern."),
                        k -> states.get(k).outliers())
                .detail()
                .column(
                        "level",
                        Variable.of(
                                "Level",
                                Quantity.NUMBER,
                                "How far a window may be from the pattern and still be in this state, from 0 to 2."),
                        k -> states.get(k).level())
                .detail()
                .column(
                        "noise",
                        Variable.of("Noise", Quantity.NUMBER, "The level that chance alone would give."),
                        k -> states.get(k).noise())
                .detail()
                .column(
                        "pure",
                        Variable.of("Pure", Quantity.TEXT, "Whether the level is at most a quarter above the noise."),
                        k -> states.get(k).isPure())
                .detail()
                .column(
                        "probability",
                        Variable.of("Share of time", Quantity.SHARE, "The state's part of all the stays."),
                        k -> library.get(k).probability())
                .column(
                        "meanDwell",
                        Variable.of("Mean stay", length, "How long the state lasts, on average."),
                        k -> states.get(k).meanDwell())
                .spelt(k -> length.bare(Math.round(states.get(k).meanDwell())));
        if (!LibraryViews.isText(library)) {
            table.column(
                            "mean",
                            Variable.of("Mean", mean, "The mean of the state's values, after the transform."),
                            k -> states.get(k).mean())
                    .column(
                            "deviation",
                            Variable.of("Deviation", deviation, "The standard deviation of the same values."),
                            k -> states.get(k).deviation());
        }
        return table.build();
    }
}
