package org.nonstat.stationarity.internal.analysis;

import java.util.List;
import org.nonstat.api.Figure;
import org.nonstat.api.Quantity;
import org.nonstat.api.Result;
import org.nonstat.api.Section;
import org.nonstat.api.Selection;
import org.nonstat.api.Table;
import org.nonstat.api.Variable;
import org.nonstat.api.Words;
import org.nonstat.stationarity.Level;
import org.nonstat.stationarity.LevelCurve;
import org.nonstat.stationarity.Verdict;

/** The headline, the key figures and the sections of the stationarity analysis. */
final class LevelPage {
    private static final int SERIES_DRAWN = 8;

    /** A lower index with no verdict behind it needs no explaining. */
    private static final double STRIKING_INDEX = 1.3;

    private static final Variable JOINT_P_VALUE = Variable.of(
            "p-value",
            Quantity.P_VALUE,
            "How often chance alone would give as much evidence, in all the windows tried.");

    private final Selection selection;
    private final List<Measured> all;
    private final Measured first;
    private final Variable levelVariable;
    private final LevelDetails details;

    /** The selection is the first of the series. */
    LevelPage(Selection selection, List<Measured> all, Variable levelVariable) {
        this.selection = selection;
        this.all = all;
        this.first = all.get(0);
        this.levelVariable = levelVariable;
        this.details = new LevelDetails(all, levelVariable);
    }

    void addTo(Result.Builder result) {
        details.addTo(result, selection);
        Level best = first.curve().recommended();
        if (all.size() == 1) {
            answerForOne(result);
        } else {
            answerForMany(result);
        }
        String ofFirst = all.size() == 1 ? "" : " in " + first.name();
        result.section(Section.titled("When does it move most" + ofFirst + "?")
                .with(LevelWording.farthestPair(selection, best))
                .with(
                        "Some pair of windows is always the farthest apart, so only a peak well above the rest marks a change.")
                .with(LevelCharts.underSeries(selection, best)));
        if (first.curve().levels().size() > 1) {
            Section window = Section.titled(
                            "Which window suits " + (all.size() == 1 ? "the series" : first.name()) + "?")
                    .with(LevelWording.recommendation(first));
            result.section(LevelWording.dips(first.curve()).map(window::with).orElse(window))
                    .chart(LevelCharts.exceedance(first));
        }
    }

    private void answerForOne(Result.Builder result) {
        LevelCurve curve = first.curve();
        Level best = curve.recommended();
        Verdict verdict = curve.verdict();
        headline(result, verdict, best);
        result.keyFigure(Figure.of(levelVariable, best.level()).beside("chance alone", best.noise()))
                .keyFigure(Figure.of(LevelVariables.INDEX, best.index()).withNote("no change: about 1"));
        verdict.pValue()
                .ifPresent(p -> result.keyFigure(Figure.of(JOINT_P_VALUE, p).withNote("0.05 or less shows change")));
        result.keyFigure(Figure.of(
                curve.levels().size() == 1
                        ? LevelVariables.window(first.length())
                        : LevelVariables.recommendedWindow(first.length()),
                best.window()));
        Section section = Section.titled("Does the distribution change?");
        section = LevelWording.test(curve)
                .map(section::with)
                .orElse(section)
                .with(LevelWording.level(best, first.length()));
        if (verdict.pValue().isPresent() && !verdict.isChanging()) {
            section = section.with(LevelWording.BLIND_SPOT);
            if (best.index() > STRIKING_INDEX) {
                result.warning(
                        Result.Severity.NOTE,
                        "The level is above that of independent values, yet shuffled copies reach it too: values that follow their neighbours raise it without any change.");
            }
        }
        result.section(withChart(section).with(levels()));
    }

    private void headline(Result.Builder result, Verdict verdict, Level best) {
        String subject = "distribution of " + first.title();
        if (verdict.pValue().isEmpty()) {
            result.headline(
                    Result.Tone.NEUTRAL,
                    "Between neighbouring windows the " + subject + " moves " + LevelWording.number(best.index())
                            + " times as far as chance alone would move it; no test was made.");
        } else if (verdict.isChanging()) {
            result.headline(
                    Result.Tone.ALERT,
                    "The " + subject + " changes over time: neighbouring stretches differ more than chance explains.");
        } else {
            result.headline(
                    Result.Tone.NEUTRAL,
                    "There is no evidence that the " + subject
                            + " keeps changing; this test can miss a single break, which 'changepoints' looks for.");
        }
    }

    private void answerForMany(Result.Builder result) {
        boolean tested = first.curve().verdict().pValue().isPresent();
        long changing =
                all.stream().filter(one -> one.curve().verdict().isChanging()).count();
        String ofAll = " of the " + Words.count(all.size()) + " series";
        Level best = first.curve().recommended();
        Section section = Section.titled("Which series change?");
        if (tested) {
            result.headline(
                            changing > 0 ? Result.Tone.ALERT : Result.Tone.NEUTRAL,
                            changing > 0
                                    ? "The distribution changes over time in " + Words.count(changing) + ofAll + "."
                                    : "There is no evidence that the distribution keeps changing in any" + ofAll
                                            + "; this test can miss a single break, which 'changepoints' looks for.")
                    .keyFigure(Figure.of(
                                    Variable.of("Series that change", Quantity.COUNT, LevelVariables.VERDICT.meaning()),
                                    changing)
                            .withNote("chance alone: up to 5% of them"));
            section = section.with("In " + Words.count(changing) + ofAll
                    + ", neighbouring windows differ more than in shuffled copies.");
        } else {
            result.headline(
                    Result.Tone.NEUTRAL,
                    "The level of change was measured in " + Words.count(all.size()) + " series; no test was made.");
        }
        result.keyFigure(Figure.of(
                                Variable.of(
                                        levelVariable.title() + " in " + first.name(),
                                        Quantity.NUMBER,
                                        levelVariable.meaning()),
                                best.level())
                        .beside("chance alone", best.noise()))
                .keyFigure(Figure.of(LevelVariables.window(first.length()), best.window()));
        section = section.with(
                "The level of change is how far a distribution moves from one window to the next, from 0 to "
                        + LevelWording.number(best.bound()) + ".");
        section = tested && changing < all.size() ? section.with(LevelWording.BLIND_SPOT) : section;
        result.section(withChart(section)
                .with(
                        tested
                                ? Excerpts.top(
                                        details.verdicts(),
                                        "of lowest p-value",
                                        k -> -all.get(k)
                                                .curve()
                                                .verdict()
                                                .pValue()
                                                .orElse(1))
                                : levels()));
        all.stream()
                .limit(SERIES_DRAWN)
                .forEach(one -> result.finding(
                        one.name() + ": " + LevelWording.level(one.curve().recommended(), one.length())));
    }

    private Table levels() {
        Table table = details.levels();
        return Excerpts.top(table, "highest against chance", table.numbers("index")::get);
    }

    private Section withChart(Section section) {
        return section.with(
                first.curve().levels().size() > 1
                        ? LevelCharts.againstWindow(all.subList(0, Math.min(all.size(), SERIES_DRAWN)))
                        : LevelCharts.exceedance(first));
    }
}
