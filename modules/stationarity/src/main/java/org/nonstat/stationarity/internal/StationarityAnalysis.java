package org.nonstat.stationarity.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.nonstat.api.Analysis;
import org.nonstat.api.Arguments;
import org.nonstat.api.Context;
import org.nonstat.api.Descriptor;
import org.nonstat.api.Distribution;
import org.nonstat.api.Input;
import org.nonstat.api.Intake;
import org.nonstat.api.Length;
import org.nonstat.api.Parameter;
import org.nonstat.api.Result;
import org.nonstat.api.Selection;
import org.nonstat.api.Series;
import org.nonstat.api.Timeline;
import org.nonstat.api.Transform;
import org.nonstat.stationarity.Level;
import org.nonstat.stationarity.LevelCurve;
import org.nonstat.stationarity.Norm;
import org.nonstat.stationarity.Stationarity;
import org.nonstat.transforms.Diff;
import org.openide.util.lookup.ServiceProvider;

/** The level, the index and the p-value of each chosen series at each window. */
@ServiceProvider(service = Analysis.class, position = 110)
public final class StationarityAnalysis implements Analysis {
    private static final Parameter<List<Length>> WINDOW =
            Parameter.lengths("window", "The windows to try. Default: round lengths that leave at least 10 pairs.");
    private static final Parameter<Length> STEP =
            Parameter.length("step", "The distance from one pair of windows to the next. Default: the window.");
    private static final Parameter<Length> SHIFT =
            Parameter.length("shift", "The distance between the two windows of a pair. Default: the window.");
    private static final Parameter<Norm> NORM = Parameter.choice(
                    "norm", "The distance between two distributions.", Norm.class)
            .orElse("c");
    private static final Parameter<Integer> PERMUTATIONS = Parameter.integer(
                    "permutations", "The shuffles behind the p-value; 0 skips it.", 0, 1_000_000)
            .orElse("199");

    @Override
    public Descriptor descriptor() {
        return Descriptor.of("stationarity", "Measure how fast the distribution of a series changes")
                .withDetails(
                        "The level is the distance between neighbouring windows that the same share of all pairs exceed."
                                + " The index is the level over what sampling noise would give. The verdict comes from the p-value, not from the index.")
                .withExample("samples/prices.csv --window 100,300,1000")
                .with(WINDOW, STEP, SHIFT, NORM, PERMUTATIONS);
    }

    @Override
    public Intake intake() {
        return Intake.CHOSEN_SERIES.ofIncrements();
    }

    @Override
    public Result run(Input input, Arguments arguments, Context context) {
        List<LevelReport.Measured> measured = new ArrayList<>();
        for (int i = 0; i < input.count(); i++) {
            Selection selection = (i == 0 ? input.selection() : input.selection(i));
            // One dead channel must not stop the others.
            Series series = (input.count() == 1 ? selection.requireVariation() : selection).series();
            List<Integer> windows = arguments
                    .find(WINDOW)
                    .map(lengths -> Length.on(series.timeline(), lengths))
                    .orElseGet(() -> LevelCurve.roundWindows(series));
            List<Level> levels = new ArrayList<>();
            for (int window : windows) {
                double done = (i + levels.size() / (double) windows.size()) / input.count();
                Context part = context.part("Measuring " + series.name(), done, 1.0 / windows.size() / input.count());
                levels.add(configure(window, series.timeline(), arguments).measure(series, part));
            }
            measured.add(new LevelReport.Measured(
                    series.name(), selection.title(), selection.isConstant(), LevelCurve.of(levels)));
        }
        Result.Builder result = new LevelReport(measured, arguments.get(PERMUTATIONS)).result();
        if (hasCoarseTicks(input.selection())) {
            result.warning(
                    "These prices move by few ticks at a time. The log-return of a tick shifts with the price, which alone raises the level; compare --transform diff.");
        }
        return result.build();
    }

    /** Whether one size of step, other than none, makes up a twentieth of the latest steps. */
    private static boolean hasCoarseTicks(Selection selection) {
        if (selection.transform().inverse() != Transform.Inverse.EXP_SUM) {
            return false;
        }
        Series steps = selection.original().tail(100_000).transform(Diff.INSTANCE);
        Distribution law = Distribution.ofSample(steps.values());
        return steps.size() >= 200
                && IntStream.range(0, law.size()).anyMatch(i -> law.atom(i) != 0 && law.mass(i) > 0.05);
    }

    private static Stationarity configure(int window, Timeline timeline, Arguments arguments) {
        return Stationarity.withWindow(window)
                .withStep(
                        arguments.find(STEP).map(length -> length.on(timeline)).orElse(window))
                .withShift(
                        arguments.find(SHIFT).map(length -> length.on(timeline)).orElse(window))
                .withNorm(arguments.get(NORM))
                .withPermutations(arguments.get(PERMUTATIONS));
    }
}
