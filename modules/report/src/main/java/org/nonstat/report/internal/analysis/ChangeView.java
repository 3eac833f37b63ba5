package org.nonstat.report.internal.analysis;

import java.util.Comparator;
import java.util.List;
import org.nonstat.api.Figure;
import org.nonstat.api.Quantity;
import org.nonstat.api.Result;
import org.nonstat.api.Section;
import org.nonstat.api.Selection;
import org.nonstat.api.Variable;
import org.nonstat.changepoints.Change;
import org.nonstat.forecast.internal.analysis.ForecastView;
import org.nonstat.forecast.internal.analysis.Units;
import org.nonstat.stationarity.Level;
import org.nonstat.stationarity.LevelCurve;
import org.nonstat.stationarity.Verdict;
import org.nonstat.stationarity.internal.analysis.LevelCharts;
import org.nonstat.stationarity.internal.analysis.LevelVariables;
import org.nonstat.stationarity.internal.analysis.VerdictWording;

/** The report's first answer: whether the series changes, how, and when. */
final class ChangeView {
    /** Values that follow their neighbours pass the noise of independent ones with no change at all. */
    private static final double STRIKING_INDEX = 1.3;

    /** A forecast this much wider than the last window owes that to older values. */
    private static final double MUCH_WIDER = 2;

    private final Selection selection;
    private final Units units;
    private final LevelCurve curve;
    private final Verdict verdict;
    private final VerdictWording wording;

    ChangeView(Selection selection, LevelCurve curve, Verdict verdict) {
        this.selection = selection;
        this.units = Units.of(selection);
        this.curve = curve;
        this.verdict = verdict;
        this.wording = new VerdictWording(selection, verdict);
    }

    void addTo(Result.Builder result) {
        wording.headline(result);
        Level best = curve.recommended();
        List<Change> breaks = verdict.breaks();
        Figure level = Figure.of(LevelVariables.LEVEL, best.level());
        Figure count = Figure.of(
                Variable.of(
                        "Sudden changes",
                        Quantity.COUNT,
                        "Places where the " + units.noun() + " take a new level, spread, trend or shape."),
                breaks.size());
        boolean byMemory = !verdict.findings().contains(Verdict.Finding.RECURRING) && best.index() >= STRIKING_INDEX;
        Section section = Section.titled("Does the distribution change, and when?");
        for (String sentence : wording.sentences()) {
            section = section.with(sentence);
        }
        result.keyFigure(count.withNote(
                        breaks.isEmpty()
                                ? ""
                                : "latest found: "
                                        + wording.place(
                                                breaks.get(breaks.size() - 1).index())))
                .keyFigure(
                        byMemory
                                ? level.withNote("usual for values that follow their neighbours")
                                : level.beside("chance alone", best.noise()))
                .section(section.with(LevelCharts.underSeries(selection, best, units.axis(), wording.layers())));
    }

    /** Warns of a forecast that reaches back across a jump of the level, and so spans the old level and the new. */
    void warnOfJump(ForecastView forecast, Result.Builder result) {
        verdict.breaks().stream()
                .filter(change -> change.kinds().contains(Change.Kind.LEVEL) && forecast.spreadRatio() > MUCH_WIDER)
                .max(Comparator.comparingInt(Change::index))
                .ifPresent(change -> result.warning(
                        "The forecast is much wider than the last window, and may draw on values from before the change at "
                                + wording.place(change.index()) + ". --from "
                                + selection.series().timeline().row(change.index()) + " leaves those out."));
    }
}
