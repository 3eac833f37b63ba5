package org.nonstat.stationarity.internal.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.nonstat.api.Analysis;
import org.nonstat.api.Arguments;
import org.nonstat.api.Axis;
import org.nonstat.api.Chart;
import org.nonstat.api.Context;
import org.nonstat.api.Descriptor;
import org.nonstat.api.Input;
import org.nonstat.api.Intake;
import org.nonstat.api.Layer;
import org.nonstat.api.Length;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Parameter;
import org.nonstat.api.Result;
import org.nonstat.api.Series;
import org.nonstat.api.Table;
import org.nonstat.api.Timeline;
import org.nonstat.api.Values;
import org.nonstat.api.Words;
import org.nonstat.stationarity.LevelCurve;
import org.nonstat.stationarity.internal.distance.Pairs;
import org.openide.util.lookup.ServiceProvider;

/** Chooses the window and the shift together. */
@ServiceProvider(service = Analysis.class, position = 120)
public final class ScanAnalysis implements Analysis {
    private static final int MOST_CELLS = 100_000;
    private static final Parameter<List<Length>> WINDOW =
            Parameter.lengths("window", "The windows to try. Default: round lengths that leave at least 10 pairs.");
    private static final Parameter<List<Length>> SHIFT = Parameter.lengths(
            "shift", "The shifts to try, each with the windows that are as long or longer. Default: round lengths.");
    private static final Parameter<Length> STEP =
            Parameter.length("step", "The distance from one pair of windows to the next. Default: the window.");

    @Override
    public Descriptor descriptor() {
        return Descriptor.of("scan", "Choose the window and the shift together")
                .withDetails(
                        "Maps the L1 level of overlapping windows, its index and its quality. The quality is high where change is both common and clear of the noise.")
                .withExample("samples/prices.csv --window 100:1000:100 --shift 20:200:20")
                .with(WINDOW, SHIFT, STEP);
    }

    @Override
    public Intake intake() {
        return Intake.ONE_SERIES.ofIncrements();
    }

    @Override
    public Result run(Input input, Arguments arguments, Context context) {
        Series series = input.selection().requireVariation().series();
        Timeline timeline = series.timeline();
        List<Integer> windows = arguments
                .find(WINDOW)
                .map(lengths -> Length.on(timeline, lengths))
                .orElseGet(() -> LevelCurve.roundWindows(series));
        List<Integer> shifts = arguments
                .find(SHIFT)
                .map(lengths -> Length.on(timeline, lengths))
                .orElseGet(() -> Stream.concat(
                                Stream.of(10, 5, 2).map(part -> Math.max(1, windows.get(0) / part)), windows.stream())
                        .distinct()
                        .toList());
        if ((long) windows.size() * shifts.size() > MOST_CELLS) {
            throw NonstatException.badUsage(
                            "the grid has more than the limit of " + Words.count(MOST_CELLS) + " cells",
                            "Give fewer windows or shifts")
                    .about("window");
        }
        Surface surface = new Surface(
                series,
                windows,
                shifts,
                window -> arguments.find(STEP).map(step -> step.on(timeline)).orElse(window),
                context);
        List<Surface.Cell> cells = surface.cells();
        if (cells.isEmpty()) {
            throw NonstatException.badUsage("every shift is longer than every window", "Give a shorter --shift")
                    .about("shift");
        }
        Optional<Surface.Cell> best = surface.broadestMaximum().or(surface::levelMaximum);
        Result.Builder result = Result.builder()
                .finding(advice(surface, best))
                .summary("recommendedWindow", best.map(Surface.Cell::window).orElse(null))
                .summary("recommendedShift", best.map(Surface.Cell::shift).orElse(null))
                .table(Table.of("surface", cells)
                        .column("window", Surface.Cell::window)
                        .column("shift", Surface.Cell::shift)
                        .column("pairs", Surface.Cell::pairs)
                        .column("level", Surface.Cell::level)
                        .column("index", Surface.Cell::index)
                        .column("quality", Surface.Cell::quality)
                        .build());
        warn(
                result,
                cells,
                cell -> Double.isNaN(cell.index()),
                " no distance is within the noise, so the index and the quality are undefined there.");
        warn(
                result,
                cells,
                cell -> cell.pairs() < Pairs.ENOUGH,
                " there are fewer than " + Pairs.ENOUGH
                        + " pairs, so the figures are rough. A shorter --step gives more.");

        return result.chart(map("quality", Surface.Cell::quality, surface, best))
                .chart(map("level", Surface.Cell::level, surface, best))
                .chart(map("index", Surface.Cell::index, surface, best))
                .build();
    }

    private static Chart map(
            String name, ToDoubleFunction<Surface.Cell> figure, Surface surface, Optional<Surface.Cell> best) {
        List<Integer> windows = surface.windows();
        List<Integer> shifts = surface.shifts();
        List<Layer> layers = new ArrayList<>(List.of(Layer.heatMap(
                name,
                Values.computed(windows.size(), i -> i),
                Values.computed(shifts.size(), i -> i),
                Values.computed(
                        windows.size() * shifts.size(),
                        i -> surface.at(i % windows.size(), i / windows.size(), figure)))));
        best.ifPresent(cell -> layers.add(Layer.points(
                        "recommended",
                        Values.of(windows.indexOf(cell.window())),
                        Values.of(shifts.indexOf(cell.shift())))
                .as(Layer.Tone.ALERT)));
        return Chart.of("The " + name + " against window and shift", axis("window", windows))
                .withPanel(axis("shift", shifts), layers);
    }

    private static String advice(Surface surface, Optional<Surface.Cell> best) {
        String none = "The quality has no maximum inside this grid; it only rises towards an edge. ";
        return best.map(cell -> (surface.broadestMaximum().isPresent()
                                ? "The quality has its broadest maximum"
                                : none + "The level has a local maximum instead,")
                        + " at window " + Words.count(cell.window()) + " and shift " + Words.count(cell.shift())
                        + ", so that pair is recommended.")
                .orElse(none + "Nor has the level a local maximum, so no pair is recommended.");
    }

    private static void warn(
            Result.Builder result, List<Surface.Cell> cells, Predicate<Surface.Cell> flawed, String what) {
        if (cells.stream().anyMatch(flawed)) {
            result.warning("In " + Words.count(cells.stream().filter(flawed).count(), "cell") + what);
        }
    }

    private static Axis axis(String label, List<Integer> lengths) {
        return Axis.of(label, lengths.stream().map(String::valueOf).toList());
    }
}
