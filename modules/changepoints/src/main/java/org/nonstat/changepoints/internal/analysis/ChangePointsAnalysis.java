package org.nonstat.changepoints.internal.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.nonstat.api.Analysis;
import org.nonstat.api.Arguments;
import org.nonstat.api.Context;
import org.nonstat.api.Descriptor;
import org.nonstat.api.Input;
import org.nonstat.api.Intake;
import org.nonstat.api.Quantity;
import org.nonstat.api.Result;
import org.nonstat.api.Selection;
import org.nonstat.api.Series;
import org.nonstat.api.Words;
import org.nonstat.changepoints.ChangePoints;
import org.nonstat.changepoints.Segmentation;
import org.nonstat.transforms.internal.analysis.OtherSeries;
import org.openide.util.lookup.ServiceProvider;

/** The changes in each chosen series, or in all together. */
@ServiceProvider(service = Analysis.class, position = 600)
public final class ChangePointsAnalysis implements Analysis {
    private static final int FEW_VALUES = 20;
    private static final int MOST_OUTLIERS = 3;
    private static final double MOST_LACKING = 0.1;

    @Override
    public Descriptor descriptor() {
        return Descriptor.of(
                        "changepoints",
                        "Find the moments at which the level, spread, trend or shape of a series changes")
                .withTitle("Find change points")
                .withCategory(Descriptor.Category.DETECT)
                .withKeywords(
                        "break",
                        "step",
                        "shift",
                        "segmentation",
                        "regime",
                        "volatility",
                        "trend",
                        "turn",
                        "waveform",
                        "Wilcoxon",
                        "Mood",
                        "Geostat")
                .withDetails(
                        "Cuts the series where it changes, and says what changed at each cut. It allows for the many moments tried, for ties, for"
                                + " cycles and for values that follow their neighbours, so \"no change\" is a usual answer. It looks at the whole series; 'detect' raises alarms from the past alone.")
                .withReading("The first sentence says how many changes were found, and none is a usual answer. The main"
                        + " chart marks each change with the interval in which it probably lies, and draws the centre"
                        + " and the spread of the segments between them. The table says what changed at each one, and"
                        + " the smaller its p-value, the surer it is. A change is placed with hindsight, so it could not"
                        + " have been known at that moment.")
                .withFormula(
                        "p ≈ (n/h)(1 + ln(n/4h)) · Z · φ(Z)",
                        "For a step of Z standard errors among n values, with φ the normal density, this allows for"
                                + " all the places that were tried.")
                .withFormula(
                        "h = a · b / (a + b)",
                        "a and b are the numbers of values in the segments on the two sides of the change.")
                .leadingTo("stationarity", "learn")
                .withExample("samples/recording.csv --column A,C")
                .with(ChangeOptions.ALL);
    }

    @Override
    public Intake intake() {
        return Intake.CHOSEN_SERIES.ofIncrements().orAllSignalsWith(ChangeOptions.JOINT);
    }

    @Override
    public Result run(Input input, Arguments arguments, Context context) {
        Search search = ChangeOptions.search(arguments);
        ChangePoints engine = ChangeOptions.engine(arguments, search);
        Result.Builder result = Result.builder();
        List<Searched> all = search.joint()
                ? together(input, engine, arguments, result, context)
                : context.map("Searching for changes", input.count(), i -> {
                    Selection selection = i == 0 ? input.selection() : input.selection(i);
                    return searched(selection.title(), engine.segment(selection.series(), context), input, arguments);
                });
        new ChangeSections(all, search).addTo(result);
        if (arguments.has(ChangeOptions.EVENTS)) {
            EventSection.addTo(result, search.joint() ? all.subList(0, 1) : all, arguments.find(ChangeOptions.LEAD));
        }
        all.stream()
                .filter(one -> one.series().size() < FEW_VALUES)
                .forEach(one -> result.warning(one.title() + " has only "
                        + Words.count(one.series().size(), "value") + ", so only the plainest change can be shown."));
        all.stream()
                .limit(search.joint() ? 0 : MOST_OUTLIERS)
                .flatMap(one -> ChangeWording.outlier(one).stream())
                .forEach(text -> result.warning(Result.Severity.NOTE, text));
        if (!search.joint()) {
            OtherSeries.note(input.selection(), arguments, "others, and --joint searches all together", result);
        }
        if (search.published()) {
            result.warning(
                    Result.Severity.SERIOUS,
                    "The published rule finds a change in about half of all series that have none.");
        }
        return result.build();
    }

    /** A row that one series lacks is lost to all, so a series with a long gap would hide the others' changes there. */
    private static List<Searched> together(
            Input input, ChangePoints engine, Arguments arguments, Result.Builder result, Context context) {
        List<Series> all =
                IntStream.range(0, input.count()).mapToObj(input::aligned).toList();
        double[] lacking = all.stream()
                .mapToDouble(
                        one -> one.values().stream().filter(Double::isNaN).count() / (double) Math.max(1, one.size()))
                .toArray();
        double bound = Arrays.stream(lacking).min().orElseThrow() + MOST_LACKING;
        List<Series> kept = new ArrayList<>();
        for (int c = 0; c < all.size(); c++) {
            if (lacking[c] <= bound) {
                kept.add(all.get(c));
            } else {
                result.warning("Left out " + all.get(c).name() + ", which lacks " + Quantity.SHARE.spell(lacking[c])
                        + " of its values. --column searches it alone.");
            }
        }
        List<Segmentation> found = engine.segmentJointly(kept, context);
        int lost = kept.get(0).size() - found.get(0).series().size();
        if (lost > 1) {
            result.warning(Words.count(lost, "row") + " that some of the series lack are left out of all.");
        }
        return found.stream()
                .map(one -> searched(one.series().name(), one, input, arguments))
                .toList();
    }

    private static Searched searched(String title, Segmentation found, Input input, Arguments arguments) {
        return new Searched(
                title,
                found,
                found.curves(),
                arguments
                        .find(ChangeOptions.EVENTS)
                        .map(marks -> marks.on(input.dataset(), found.series().timeline()))
                        .orElse(List.of()));
    }
}
