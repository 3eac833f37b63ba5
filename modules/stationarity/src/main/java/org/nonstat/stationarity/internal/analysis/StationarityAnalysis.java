package org.nonstat.stationarity.internal.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.nonstat.api.Analysis;
import org.nonstat.api.Arguments;
import org.nonstat.api.Context;
import org.nonstat.api.Descriptor;
import org.nonstat.api.Input;
import org.nonstat.api.Intake;
import org.nonstat.api.Length;
import org.nonstat.api.Parameter;
import org.nonstat.api.Result;
import org.nonstat.api.Selection;
import org.nonstat.api.Series;
import org.nonstat.api.Timeline;
import org.nonstat.stationarity.Level;
import org.nonstat.stationarity.LevelCurve;
import org.nonstat.stationarity.Norm;
import org.nonstat.stationarity.Stationarity;
import org.nonstat.stationarity.Verdict;
import org.nonstat.transforms.internal.analysis.OtherSeries;
import org.openide.util.lookup.ServiceProvider;

/** The level, the index and the p-value of each chosen series at each window. */
@ServiceProvider(service = Analysis.class, position = 110)
public final class StationarityAnalysis implements Analysis {
    /** With fewer, the least p-value, 1/(count + 1), is above the half of 0.05 that the verdict gives the levels. */
    private static final int FEWEST_PERMUTATIONS = 39;

    private static final Parameter<Length> SHIFT = Parameter.length(
                    "shift", "How far the second window of a pair lies after the first. Default: the window.")
            .withTitle("Shift within a pair")
            .inGroup(WindowOptions.GROUP)
            .advanced()
            .whenEmpty("One window");
    private static final Parameter<Norm> NORM = Parameter.choice(
                    "norm",
                    "How two distributions are compared: c by their largest gap, from 0 to 1; l1 by their histograms, from 0 to 2.",
                    Norm.class)
            .orElse("c")
            .withTitle("Distance")
            .inGroup("Test")
            .advanced();
    private static final Parameter<Integer> PERMUTATIONS = Parameter.integer(
                    "permutations",
                    "The shuffled copies behind the p-value; 0 skips the test and the verdict.",
                    0,
                    1_000_000)
            .orElse("199")
            .withTitle("Shuffled copies")
            .inGroup("Test");

    @Override
    public Descriptor descriptor() {
        return Descriptor.of("stationarity", "Measure how fast the distribution of a series changes")
                .withTitle("Measure stationarity")
                .withCategory(Descriptor.Category.STATIONARITY)
                .withKeywords("non-stationary", "change", "level", "drift", "stability", "Kolmogorov", "window")
                .withDetails(
                        "Cuts the series into windows and compares each with the next. The level of change is how far the distribution moves,"
                                + " from 0 to 1, and is shown beside what chance alone gives. The verdict also sees single breaks, a drift and wandering, and says which it saw and where.")
                .withReading("The first sentence is the verdict, and a p-value below 0.05 means that the series does"
                        + " change. The main chart shows, for each length of window, how far the distribution moves from"
                        + " one window to the next, beside what chance alone gives. Their ratio is about 1 for"
                        + " independent values that never change, and the further above 1, the more real movement there"
                        + " is. The recommended window is the length of history to use in other analyses.")
                .withFormula(
                        "d = max |F₁(x) − F₂(x)|",
                        "F₁ and F₂ are the shares of values at or below x in two neighbouring windows, and d is their"
                                + " distance.")
                .withFormula(
                        "share(d > ρ*) = ρ*",
                        "The level of change ρ* is the distance that the same share of the pairs of windows exceed.")
                .withFormula(
                        "J = ρ* / ε",
                        "The index J, or times chance, is the level over the level ε that chance alone gives.")
                .leadingTo("changepoints", "forecast", "scan")
                .withExample("samples/prices.csv --window 100,300,1000")
                .with(WindowOptions.WINDOWS, WindowOptions.STEP, SHIFT, NORM, PERMUTATIONS);
    }

    @Override
    public Intake intake() {
        return Intake.CHOSEN_SERIES.ofIncrements();
    }

    @Override
    public Result run(Input input, Arguments arguments, Context context) {
        List<Measured> measured = new ArrayList<>();
        int permutations = arguments.get(PERMUTATIONS);
        Optional<Verdict> ofFirst = Optional.empty();
        for (int i = 0; i < input.count(); i++) {
            Selection selection = (i == 0 ? input.selection() : input.selection(i));
            // One dead channel must not stop the others.
            Series series = (input.count() == 1 ? selection.requireVariation() : selection).series();
            List<Integer> windows = WindowOptions.windows(arguments, series);
            List<Level> levels = new ArrayList<>();
            for (int window : windows) {
                double done = (i + levels.size() / (double) windows.size()) / input.count();
                Context part = context.part("Measuring " + series.name(), done, 1.0 / windows.size() / input.count());
                levels.add(configure(window, series.timeline(), arguments).measure(series, part));
            }
            LevelCurve curve = LevelCurve.of(levels);
            Optional<Verdict> verdict = permutations == 0
                    ? Optional.empty()
                    : Optional.of(Verdict.of(
                            curve,
                            series,
                            context.part("Searching " + series.name() + " for breaks", (i + 1.0) / input.count(), 0)));
            ofFirst = i == 0 ? verdict : ofFirst;
            measured.add(Measured.of(selection, curve, verdict));
        }
        Result.Builder result = Result.builder();
        new LevelPage(
                        input.selection(),
                        ofFirst,
                        measured,
                        arguments.get(NORM) == Norm.C ? LevelVariables.LEVEL : LevelVariables.L1_LEVEL)
                .addTo(result);
        OtherSeries.note(input.selection(), arguments, "others, or several", result);
        if (permutations > 0 && permutations < FEWEST_PERMUTATIONS) {
            result.warning(
                    Result.Severity.SERIOUS,
                    "With fewer than " + FEWEST_PERMUTATIONS
                            + " shuffled copies no recurring change can be shown. Give more --permutations.");
        }
        return result.build();
    }

    private static Stationarity configure(int window, Timeline timeline, Arguments arguments) {
        return Stationarity.withWindow(window)
                .withStep(arguments
                        .find(WindowOptions.STEP)
                        .map(length -> length.on(timeline))
                        .orElse(window))
                .withShift(
                        arguments.find(SHIFT).map(length -> length.on(timeline)).orElse(window))
                .withNorm(arguments.get(NORM))
                .withPermutations(arguments.get(PERMUTATIONS));
    }
}
