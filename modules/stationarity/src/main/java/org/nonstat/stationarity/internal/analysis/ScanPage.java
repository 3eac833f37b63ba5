package org.nonstat.stationarity.internal.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.nonstat.api.Axis;
import org.nonstat.api.Chart;
import org.nonstat.api.Figure;
import org.nonstat.api.Layer;
import org.nonstat.api.Quantity;
import org.nonstat.api.Result;
import org.nonstat.api.Section;
import org.nonstat.api.Selection;
import org.nonstat.api.Table;
import org.nonstat.api.Values;
import org.nonstat.api.Variable;
import org.nonstat.api.Words;
import org.nonstat.stationarity.Surface;
import org.nonstat.stationarity.Surface.Cell;
import org.nonstat.stationarity.internal.distance.Pairs;

/** Puts a scan into words, a table and maps. */
final class ScanPage {
    private static final Variable LEVEL = Variable.of(
            "Level of change",
            Quantity.NUMBER,
            "How far the histogram moves when the window slides by the shift, from 0 to at most 2.");
    private static final Variable INDEX = Variable.of(
            "Index", Quantity.NUMBER, "Above 1, the level of change exceeds the error of the histogram itself.");
    private static final Variable QUALITY = Variable.of(
            "Quality",
            Quantity.NUMBER,
            "The index times the share of pairs above the level: high where change is both common and clear.");

    private final String title;
    private final Quantity length;
    private final Surface surface;
    private final Optional<Cell> best;

    ScanPage(Selection selection, Surface surface) {
        this.title = selection.title();
        this.length = Quantity.lengthOf(selection.original());
        this.surface = surface;
        this.best = surface.recommended();
    }

    Result result() {
        Variable window = LevelVariables.recommendedWindow(length);
        Variable shift =
                Variable.of("Recommended shift", length, "How far to slide that window before looking at it again.");
        Table table = table();
        Result.Builder result = Result.builder()
                .summary("recommendedWindow", window, best.map(Cell::window).orElse(null))
                .summary("recommendedShift", shift, best.map(Cell::shift).orElse(null))
                .table(table);
        if (best.isPresent()) {
            Cell cell = best.get();
            result.headline(
                            surface.peak().isPresent() ? Result.Tone.NEUTRAL : Result.Tone.CAUTION,
                            (surface.peak().isPresent()
                                            ? "Change in " + title + " shows best in"
                                            : "No pair stands out for " + title + "; the best guess is")
                                    + " a window of " + length.spell(cell.window()) + ", moved on by "
                                    + length.spell(cell.shift()) + ".")
                    .keyFigure(Figure.of(window, cell.window()))
                    .keyFigure(Figure.of(shift, cell.shift()))
                    .keyFigure(Figure.of(LEVEL, cell.level()))
                    .keyFigure(Figure.of(QUALITY, cell.quality()));
        } else {
            result.headline(
                            Result.Tone.CAUTION,
                            "No window and shift stand out for " + title
                                    + " among those tried, so none is recommended.")
                    .keyFigure(tried("Windows tried", surface.windows()))
                    .keyFigure(tried("Shifts tried", surface.shifts()));
        }
        warn(result);
        return result.section(Section.titled("Which window and shift show change best?")
                        .with(advice())
                        .with(
                                "The quality is high where the distribution moves often, and by more than the histogram's own error.")
                        .with(
                                "The scan is no test, and can find a best pair in pure noise too; 'stationarity' says whether there is change at all.")
                        .with(map(QUALITY, Cell::quality))
                        .with(Excerpts.top(
                                table,
                                "of highest quality",
                                k -> surface.cells().get(k).quality())))
                .chart(map(LEVEL, Cell::level))
                .chart(map(INDEX, Cell::index))
                .build();
    }

    private Figure tried(String name, List<Integer> lengths) {
        Variable variable = Variable.of(name, length, "The shortest and the longest.");
        return lengths.size() == 1
                ? Figure.of(variable, lengths.get(0))
                : Figure.range(variable, lengths.get(0), lengths.get(lengths.size() - 1));
    }

    private String advice() {
        String none = "The quality has no peak inside this grid";
        return best.map(cell -> (surface.peak().isPresent()
                                ? "The quality has its broadest peak"
                                : none + ", but the level of change has one,")
                        + " at a window of " + Words.count(cell.window()) + " and a shift of "
                        + Words.count(cell.shift()) + ".")
                .orElse(none + ", and nor has the level of change. A wider grid may hold one.");
    }

    private Table table() {
        return Table.of("surface", surface.cells())
                .title("Windows and shifts")
                .column("window", LevelVariables.window(length), Cell::window)
                .column(
                        "shift",
                        Variable.of("Shift", length, "How far the second window of a pair lies after the first."),
                        Cell::shift)
                .column("pairs", LevelVariables.PAIRS, Cell::pairs)
                .column("level", LEVEL, Cell::level)
                .column("index", INDEX, Cell::index)
                .column("quality", QUALITY, Cell::quality)
                .build();
    }

    private void warn(Result.Builder result) {
        List<Cell> cells = surface.cells();
        String ofAll = " of the " + Words.count(cells.size(), "cell") + " of the grid ";
        long undefined =
                cells.stream().filter(cell -> Double.isNaN(cell.index())).count();
        if (undefined > 0) {
            result.warning(
                    undefined == cells.size() ? Result.Severity.CAUTION : Result.Severity.NOTE,
                    "In " + Words.count(undefined) + ofAll
                            + "every move exceeds the histogram's own error, so there is no index or quality.");
        }
        long thin = cells.stream().filter(cell -> cell.pairs() < Pairs.ENOUGH).count();
        if (thin > 0) {
            result.warning("In " + Words.count(thin) + ofAll + "there are fewer than " + Pairs.ENOUGH
                    + " pairs to compare, so the figures are rough. A shorter --step gives more.");
        }
    }

    private Chart map(Variable variable, ToDoubleFunction<Cell> figure) {
        List<Integer> windows = surface.windows();
        List<Integer> shifts = surface.shifts();
        List<Layer> layers = new ArrayList<>(List.of(Layer.heatMap(
                variable.title(),
                Values.computed(windows.size(), i -> i),
                Values.computed(shifts.size(), i -> i),
                Values.computed(
                        windows.size() * shifts.size(),
                        i -> surface.cell(windows.get(i % windows.size()), shifts.get(i / windows.size()))
                                .map(figure::applyAsDouble)
                                .orElse(Double.NaN)))));
        best.ifPresent(cell -> layers.add(Layer.points(
                        "recommended",
                        Values.of(windows.indexOf(cell.window())),
                        Values.of(shifts.indexOf(cell.shift())))
                .as(Layer.Tone.ALERT)));
        return Chart.of(variable.title() + " at each window and shift", axis("window", windows))
                .withPanel(axis("shift", shifts), layers)
                .withCaption(variable.meaning() + " Bright cells are high, and blank ones have no value.");
    }

    private Axis axis(String label, List<Integer> lengths) {
        return Axis.of(
                label + ", " + length.unit(), lengths.stream().map(Words::count).toList());
    }
}
