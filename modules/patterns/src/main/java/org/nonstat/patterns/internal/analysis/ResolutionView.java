package org.nonstat.patterns.internal.analysis;

import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.nonstat.api.Axis;
import org.nonstat.api.Chart;
import org.nonstat.api.Figure;
import org.nonstat.api.Layer;
import org.nonstat.api.Quantity;
import org.nonstat.api.Result;
import org.nonstat.api.Section;
import org.nonstat.api.Table;
import org.nonstat.api.Values;
import org.nonstat.api.Variable;
import org.nonstat.patterns.internal.model.Library;
import org.nonstat.patterns.internal.model.Shaped;
import org.nonstat.patterns.internal.simulation.Resolution;

/** What {@code resolve} says of the error against the window. */
final class ResolutionView {
    private final Resolution resolution;
    private final Library library;
    private final double bound;
    private final Quantity length;
    private final OptionalInt shortest;

    /** The shortest window that is good enough, or else the longest. */
    private final int shown;

    ResolutionView(Resolution resolution, Library library, double bound) {
        this.resolution = resolution;
        this.library = library;
        this.bound = bound;
        this.length = LibraryViews.length(library);
        this.shortest = resolution.shortestWithin(bound);
        this.shown = shortest.orElse(resolution.windows().size() - 1);
    }

    void addTo(Result.Builder result) {
        Variable needed = Variable.of(
                "Window needed", length, "The shortest window tried from which on the error is acceptable.");
        Integer found = shortest.isPresent() ? resolution.windows().get(shown) : null;
        Table errors = errors();
        boolean useful = shortest.isPresent() && resolution.error(shown) < resolution.guessingError();
        result.headline(useful ? Result.Tone.GOOD : Result.Tone.CAUTION, headline())
                .keyFigure(Figure.of(needed, found).beside("the library's own", library.window()))
                .keyFigure(Figure.of(
                                Variable.of(
                                        "Error at " + window(), Quantity.SHARE, "The windows given the wrong state."),
                                resolution.error(shown))
                        .beside("guessing", resolution.guessingError()))
                .summary("shortestWindow", needed, found)
                .table(errors)
                .table(confusion())
                .section(Section.titled("How long must a window be?")
                        .with(
                                library.alphabet() instanceof Shaped
                                        ? "These errors are of shares drawn from the patterns, with as much noise as the library's own windows had; another recording usually needs longer windows."
                                        : "These errors are of independent values drawn from the patterns; real series usually need longer windows.")
                        .with("Guessing, which is always naming the commonest state, would err "
                                + Quantity.SHARE.spell(resolution.guessingError()) + " of the time.")
                        .with(errorChart(errors))
                        .with(errors));
        if (library.size() > 1) {
            result.section(Section.titled("Which states are confused?")
                    .with(worstConfusion())
                    .with(confusionChart()));
        } else {
            result.chart(confusionChart());
        }
    }

    private String window() {
        return length.spell(resolution.windows().get(shown));
    }

    private String headline() {
        if (library.size() == 1) {
            return "The library has a single state, so there is nothing to tell apart.";
        }
        String errs = Quantity.SHARE.spell(resolution.error(shown)) + " are given the wrong state, against "
                + Quantity.SHARE.spell(resolution.guessingError()) + " by guessing.";
        return shortest.isPresent()
                ? "Simulated windows of " + window() + " keep the error within " + Quantity.SHARE.spell(bound) + ": "
                        + errs
                : "No window tried keeps the error within " + Quantity.SHARE.spell(bound) + ": even at " + window()
                        + ", " + errs;
    }

    private String worstConfusion() {
        int count = library.size();
        int worst = IntStream.range(0, count * count)
                .filter(k -> k / count != k % count)
                .reduce((a, b) -> takenFor(b) > takenFor(a) ? b : a)
                .orElseThrow();
        return takenFor(worst) == 0
                ? "At " + window() + " no state was taken for another."
                : "At " + window() + " the worst mistake is to take "
                        + library.get(worst / count).name() + " for "
                        + library.get(worst % count).name() + ", in " + Quantity.SHARE.spell(takenFor(worst))
                        + " of its windows.";
    }

    /** A cell of the shown matrix, row by row. */
    private double takenFor(int cell) {
        return resolution.takenFor(shown, cell / library.size(), cell % library.size());
    }

    private Variable windowColumn() {
        return Variable.of("Window", length, "The length of the windows that were drawn.");
    }

    private Table errors() {
        return Table.of("errors", resolution.windows().size())
                .title("The error at each window")
                .column("window", windowColumn(), resolution.windows()::get)
                .column(
                        "error",
                        Variable.of("Error", Quantity.SHARE, "The windows whose nearest pattern is another state's."),
                        resolution::error)
                .build();
    }

    private Table confusion() {
        int count = library.size();
        return Table.of("confusion", resolution.windows().size() * count * count)
                .title("What each state is taken for")
                .column("window", windowColumn(), k -> resolution.windows().get(k / count / count))
                .column(
                        "state",
                        Variable.of("True state", Quantity.TEXT, "The state that the windows were drawn from."),
                        k -> library.get(k / count % count).name())
                .column(
                        "takenFor",
                        Variable.of("Taken for", Quantity.TEXT, "The state whose pattern was nearest."),
                        k -> library.get(k % count).name())
                .column(
                        "share",
                        Variable.of("Share", Quantity.SHARE, "The part of the true state's windows that went so."),
                        k -> resolution.takenFor(k / count / count, k / count % count, k % count))
                .build();
    }

    private Chart errorChart(Table errors) {
        return Chart.of(
                        "Error against window",
                        Axis.of(
                                LibraryViews.isText(library) ? "window, letters" : "window, values",
                                Axis.Scale.LOGARITHMIC))
                .withPanel(
                        Axis.of("windows given the wrong state", Axis.Scale.PERCENT),
                        Layer.line("nearest pattern", errors.numbers("window"), errors.numbers("error")),
                        Layer.atY("guessing", resolution.guessingError()),
                        Layer.atY("acceptable", bound).as(Layer.Tone.ALERT))
                .withCaption("A window is long enough once the curve stays below the acceptable error.");
    }

    private Chart confusionChart() {
        int count = library.size();
        return Chart.of("Confusion at a window of " + window(), Axis.of("taken for", library.names()))
                .withPanel(
                        Axis.of("true state", library.names()),
                        Layer.heatMap(
                                "share of windows",
                                Values.computed(count, i -> i),
                                Values.computed(count, i -> i),
                                Values.computed(count * count, this::takenFor)))
                .withCaption(
                        "Each row splits the windows of one state by what they were taken for. All off the diagonal are mistakes.");
    }
}
