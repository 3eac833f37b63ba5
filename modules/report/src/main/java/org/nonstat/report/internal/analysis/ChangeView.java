package org.nonstat.report.internal.analysis;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.nonstat.api.Axis;
import org.nonstat.api.Chart;
import org.nonstat.api.Figure;
import org.nonstat.api.Layer;
import org.nonstat.api.Quantity;
import org.nonstat.api.Result;
import org.nonstat.api.Section;
import org.nonstat.api.Selection;
import org.nonstat.api.Series;
import org.nonstat.api.Timeline;
import org.nonstat.api.Transform;
import org.nonstat.api.Variable;
import org.nonstat.api.Words;
import org.nonstat.changepoints.Change;
import org.nonstat.changepoints.Segment;
import org.nonstat.forecast.internal.analysis.ForecastView;
import org.nonstat.forecast.internal.analysis.Units;
import org.nonstat.stationarity.Level;
import org.nonstat.stationarity.LevelCurve;
import org.nonstat.stationarity.internal.analysis.LevelCharts;
import org.nonstat.stationarity.internal.analysis.LevelVariables;
import org.nonstat.stationarity.internal.analysis.LevelWording;

/** The report's first answer: whether the distribution changes, from its levels, and when, from its change points. */
final class ChangeView {
    private static final int MARKED = 5;
    /** Two tests give chance two tries, so a change point that stands alone must be this sure to be stated as a fact. */
    private static final double SURE = 0.01;
    /** Values that follow their neighbours pass the noise of independent ones with no change at all. */
    private static final double STRIKING_INDEX = 1.3;
    /** A forecast this much wider than the last window owes that to older values. */
    private static final double MUCH_WIDER = 2;

    private static final double FAR = 0.5;
    private static final double FAR_TIMES_NOISE = 3;
    private static final int FEWEST_VALUES = 50;

    private final Selection selection;
    private final Units units;
    private final LevelCurve curve;
    private final Breaks breaks;
    /** The clearest first. */
    private final List<Change> changes;

    ChangeView(Selection selection, LevelCurve curve, Breaks breaks) {
        this.breaks = breaks;
        this.selection = selection;
        this.units = Units.of(selection);
        this.curve = curve;
        this.changes = breaks.changes().stream()
                .sorted(Comparator.comparingDouble(Change::pValue).thenComparingDouble(change -> -change.statistic()))
                .toList();
    }

    void addTo(Result.Builder result) {
        headline(result);
        Level best = curve.recommended();
        Figure level = Figure.of(LevelVariables.LEVEL, best.level());
        Figure count = Figure.of(
                Variable.of(
                        "Sudden changes",
                        Quantity.COUNT,
                        "Places where the " + units.noun() + " jump to a new level or a new spread."),
                changes.size());
        result.keyFigure(count.withNote(
                        changes.isEmpty()
                                ? ""
                                : "latest found: "
                                        + place(Collections.max(changes, Comparator.comparingInt(Change::index)))))
                .keyFigure(
                        isAboveChanceByMemory()
                                ? level.withNote("shuffled copies reach as much")
                                : level.beside("chance alone", best.noise()))
                .section(Section.titled("Does the distribution change, and when?")
                        .with(recurrence())
                        .with(suddenChanges())
                        .with(chart()));
    }

    private void headline(Result.Builder result) {
        boolean recurring = curve.verdict().isChanging();
        String subject = "The " + units.plural();
        if (drifts()) {
            result.headline(
                    Result.Tone.ALERT,
                    subject + " drift " + direction() + " over time, and no sudden break was found.");
        } else if (recurring) {
            result.headline(
                    Result.Tone.ALERT,
                    subject + " keep changing their behaviour, "
                            + (changes.isEmpty()
                                    ? "more than chance explains, but no sudden break was found."
                                    : "most clearly " + event(changes.get(0)) + "."));
        } else if (isSure()) {
            result.headline(
                    Result.Tone.ALERT,
                    subject + " changed their behaviour " + (changes.size() == 1 ? "" : times() + ", most clearly ")
                            + event(changes.get(0)) + ".");
        } else if (!changes.isEmpty()) {
            result.headline(
                    Result.Tone.CAUTION,
                    subject + " may have changed " + event(changes.get(0)) + ", but the evidence is weak.");
        } else if (selection.series().size() < FEWEST_VALUES) {
            result.headline(
                    Result.Tone.CAUTION,
                    "No change was found in the " + units.plural()
                            + ", but they are too few to show any but the plainest.");
        } else {
            farMove()
                    .ifPresentOrElse(
                            index -> result.headline(
                                    Result.Tone.CAUTION,
                                    subject + " move far around " + place(index)
                                            + ", but the tests cannot tell that from slow wandering."),
                            () -> result.headline(
                                    Result.Tone.NEUTRAL,
                                    "No sudden or recurring change was found in the " + units.plural()
                                            + ", though slow wandering can escape these tests."));
        }
    }

    private boolean isSure() {
        return !changes.isEmpty() && changes.get(0).pValue() <= SURE;
    }

    private boolean isAboveChanceByMemory() {
        return !curve.verdict().isChanging() && curve.recommended().index() >= STRIKING_INDEX;
    }

    /** An index at which neighbouring windows plainly differ. The shortest window that shows one places it best. */
    private OptionalInt farMove() {
        for (Level level : curve.levels()) {
            int pair = LevelWording.farthest(level);
            if (level.distances().get(pair) >= Math.max(FAR, FAR_TIMES_NOISE * level.noise())) {
                return OptionalInt.of(LevelWording.junction(level, pair));
            }
        }
        return OptionalInt.empty();
    }

    /** Warns of a forecast that reaches back across a jump of the level, and so spans the old level and the new. */
    void warnOfJump(ForecastView forecast, Result.Builder result) {
        changes.stream()
                .filter(change -> change.kinds().contains(Change.Kind.LEVEL) && forecast.spreadRatio() > MUCH_WIDER)
                .max(Comparator.comparingInt(Change::index))
                .ifPresent(change -> result.warning(
                        "The forecast is much wider than the last window, and may draw on values from before the change at "
                                + place(change) + ". --from "
                                + selection.series().timeline().row(change.index()) + " leaves those out."));
    }

    private boolean drifts() {
        return breaks.drift() != Segment.Trend.NONE;
    }

    private String direction() {
        return breaks.drift() == Segment.Trend.UP ? "upwards" : "downwards";
    }

    private String times() {
        return changes.size() == 2 ? "twice" : Words.count(changes.size()) + " times";
    }

    private String place(Change change) {
        return place(change.index());
    }

    private String place(int index) {
        Timeline timeline = selection.series().timeline();
        return Quantity.placeOn(timeline).spell(timeline.row(index));
    }

    private String event(Change change) {
        return "around " + place(change) + ", when they became " + effect(change);
    }

    private String effect(Change change) {
        return change.kinds().contains(Change.Kind.SPREAD)
                ? (change.isRise() ? "more " : "less ") + (units.noun().equals("returns") ? "volatile" : "scattered")
                : (change.isRise() ? "higher" : "lower");
    }

    private String recurrence() {
        String p = " (" + Quantity.P_VALUE.spell(curve.verdict().pValue().orElse(Double.NaN)) + ").";
        if (curve.verdict().isChanging()) {
            return "Yes, again and again: neighbouring stretches differ more than they do when the series is shuffled"
                    + p;
        }
        if (drifts()) {
            return "Yes, slowly and in one direction.";
        }
        if (changes.isEmpty()) {
            return "Not that can be shown: neighbouring stretches differ no more than they do when the series is shuffled in blocks"
                    + p;
        }
        return (isSure() ? "Yes, at " : "Perhaps, at ")
                + (changes.size() == 1 ? "one place (" : Words.count(changes.size()) + " places (the clearest has ")
                + Quantity.P_VALUE.spell(changes.get(0).pValue()) + ").";
    }

    private String suddenChanges() {
        if (changes.isEmpty()) {
            return drifts()
                    ? "One steady drift " + direction() + " describes the " + units.noun() + " as well as any steps do."
                    : "No place was found where the " + units.noun() + " jump to a new level or a new spread.";
        }
        String clearest = changes.stream()
                .limit(MARKED)
                .sorted(Comparator.comparingInt(Change::index))
                .map(change -> effect(change) + " from " + place(change))
                .collect(Collectors.joining("; "));
        return changes.size() <= MARKED
                ? "The " + units.noun() + " are " + clearest + "."
                : "At the " + MARKED + " clearest of " + Words.count(changes.size()) + " sudden changes, the "
                        + units.noun() + " are " + clearest + ". '" + breaks.command() + " --details' lists all.";
    }

    private Chart chart() {
        Series series = selection.series();
        Layer marks = Layer.atX(
                        changes.size() > MARKED ? "clearest sudden changes" : changes.isEmpty() ? "" : "sudden change",
                        changes.stream()
                                .limit(MARKED)
                                .mapToDouble(change -> Axis.position(series.timeline(), change.index()))
                                .toArray())
                .as(Layer.Tone.ALERT);
        Chart chart = Chart.of("The series, and when it changes", Axis.of(series.timeline()));
        if (selection.transform().inverse() != Transform.Inverse.IDENTITY) {
            chart = chart.withPanel(
                    Axis.of(selection.original()),
                    Layer.line(selection.original().withName("")));
        }
        Chart.Panel distances =
                LevelCharts.againstTime(selection, curve.recommended()).panels().get(0);
        return chart.withPanel(units.axis(), Layer.line(series.withName("")), marks)
                .withPanel(distances.y(), distances.layers())
                .withCaption("The lowest panel shows how far the distribution moves from one window of "
                        + Quantity.lengthOf(selection.original())
                                .spell(curve.recommended().window())
                        + " to the next. "
                        + (isAboveChanceByMemory()
                                ? "Values that follow their neighbours can pass the line of chance with no change at all, so look at the highest peaks only."
                                : "Peaks far above the line of chance show when it moved."));
    }
}
