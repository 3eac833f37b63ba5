package org.nonstat.stationarity.internal.analysis;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.nonstat.api.Axis;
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

    private final Selection selection;
    private final List<Measured> all;
    private final Measured first;
    private final Variable levelVariable;
    private final LevelDetails details;
    private final Optional<Verdict> verdict;
    private final Optional<VerdictWording> wording;

    /** The selection and the verdict are of the first of the series. */
    LevelPage(Selection selection, Optional<Verdict> verdict, List<Measured> all, Variable levelVariable) {
        this.selection = selection;
        this.verdict = verdict;
        this.wording = verdict.map(one -> new VerdictWording(selection, one));
        this.all = all;
        this.first = all.get(0);
        this.levelVariable = levelVariable;
        this.details = new LevelDetails(all, levelVariable);
    }

    void addTo(Result.Builder result) {
        details.addTo(result, selection);
        verdict.ifPresent(one -> result.table(LevelDetails.breaks(selection, one)));
        if (all.size() == 1) {
            answerForOne(result);
        } else {
            answerForMany(result);
        }
        if (first.curve().levels().size() > 1) {
            Section window = Section.titled(
                            "Which window suits " + (all.size() == 1 ? "the series" : first.name()) + "?")
                    .with(LevelWording.recommendation(first));
            result.section(LevelWording.dips(first.curve()).map(window::with).orElse(window))
                    .chart(LevelCharts.exceedance(first));
        }
    }

    private Section when(String title) {
        Level best = first.curve().recommended();
        Section section = Section.titled(title);
        for (String sentence : wording.map(VerdictWording::sentences).orElse(List.of())) {
            section = section.with(sentence);
        }
        if (verdict.isEmpty() || verdict.get().findings().equals(Set.of(Verdict.Finding.RECURRING))) {
            section = section.with(LevelWording.farthestPair(selection, best));
        }
        return section.with(LevelCharts.underSeries(
                selection,
                best,
                Axis.of(selection.series().withName(selection.title())),
                wording.map(VerdictWording::layers).orElse(List.of())));
    }

    private void answerForOne(Result.Builder result) {
        LevelCurve curve = first.curve();
        Level best = curve.recommended();
        wording.ifPresentOrElse(
                words -> words.headline(result),
                () -> result.headline(
                        Result.Tone.NEUTRAL,
                        "Between neighbouring windows the distribution of " + first.title() + " moves "
                                + LevelWording.number(best.index())
                                + " times as far as chance alone would move it; no test was made."));
        result.keyFigure(Figure.of(levelVariable, best.level()).beside("chance alone", best.noise()))
                .keyFigure(Figure.of(LevelVariables.INDEX, best.index()).withNote("no change: about 1"));
        verdict.ifPresent(one -> result.keyFigure(
                Figure.of(LevelVariables.VERDICT_P_VALUE, one.pValue()).withNote("0.05 or less shows change")));
        result.keyFigure(Figure.of(
                curve.levels().size() == 1
                        ? LevelVariables.window(first.length())
                        : LevelVariables.recommendedWindow(first.length()),
                best.window()));
        Section section =
                Section.titled("How fast does the distribution move?").with(LevelWording.level(best, first.length()));
        section = LevelWording.test(curve).map(section::with).orElse(section);
        if (verdict.filter(one -> one.isChanging() && !one.findings().contains(Verdict.Finding.RECURRING))
                .isPresent()) {
            section = section.with(
                    "The level tells of the usual move between neighbours, which a few breaks or a slow course hardly raise.");
        } else if (verdict.isPresent() && !first.isChanging() && best.index() > STRIKING_INDEX) {
            result.warning(
                    Result.Severity.NOTE,
                    "The level is above that of independent values, yet shuffled copies reach it too: values that follow their neighbours raise it without any change.");
        }
        result.section(withChart(section).with(levels())).section(when("How and when does the series change?"));
    }

    private void answerForMany(Result.Builder result) {
        boolean tested = verdict.isPresent();
        long changing = all.stream().filter(Measured::isChanging).count();
        String ofAll = " of the " + Words.count(all.size()) + " series";
        Level best = first.curve().recommended();
        Section section = Section.titled("Which series change?");
        if (tested) {
            result.headline(
                            changing > 0 ? Result.Tone.ALERT : Result.Tone.NEUTRAL,
                            changing > 0
                                    ? "The distribution changes over time in " + Words.count(changing) + ofAll + "."
                                    : "There is no evidence of change in any" + ofAll + ".")
                    .keyFigure(Figure.of(
                                    Variable.of("Series that change", Quantity.COUNT, LevelVariables.VERDICT.meaning()),
                                    changing)
                            .withNote("chance alone: up to 5% of them"));
            section = section.with(
                    "Each series is tested for change that recurs between neighbouring windows, for breaks, for a drift and for wandering.");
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

        result.section(withChart(section)
                        .with(
                                tested
                                        ? Excerpts.top(
                                                details.verdicts(),
                                                "of lowest p-value",
                                                k -> -all.get(k).pValue())
                                        : levels()))
                .section(when("How and when does " + first.name() + " change?"));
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
