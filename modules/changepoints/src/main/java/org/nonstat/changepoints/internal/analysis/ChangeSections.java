package org.nonstat.changepoints.internal.analysis;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.nonstat.api.Figure;
import org.nonstat.api.Quantity;
import org.nonstat.api.Result;
import org.nonstat.api.Section;
import org.nonstat.api.Table;
import org.nonstat.api.Variable;
import org.nonstat.api.Words;
import org.nonstat.changepoints.Change;
import org.nonstat.changepoints.ScoreCurve;

/** The headline, the key figures and the sections on where the series change. */
final class ChangeSections {
    private static final int SERIES_SHOWN = 8;
    private static final Variable CHANGES =
            Variable.of("Changes", Quantity.COUNT, "The number of changes that were found.");

    private final List<Searched> all;
    private final double alpha;
    private final boolean published;
    private final int most;
    private final ChangeTables tables;
    private final int count;

    ChangeSections(List<Searched> all, double alpha, boolean published, int most) {
        this.all = all;
        this.alpha = alpha;
        this.published = published;
        this.most = most;
        this.tables = new ChangeTables(all);
        this.count = all.stream().mapToInt(one -> one.changes().size()).sum();
    }

    void addTo(Result.Builder result) {
        Table changes = tables.changes();
        result.summary("changes", CHANGES, count)
                .table(changes)
                .table(tables.segments())
                .table(tables.scans())
                .table(tables.curves())
                .keyFigure(Figure.of(CHANGES, count)
                        .withNote("chance of a false one" + (all.size() == 1 ? ": " : " in each series: ")
                                + (published ? "far above " : "about ") + Quantity.SHARE.spell(alpha)));
        if (all.size() == 1) {
            answerForOne(result, all.get(0), changes);
        } else {
            answerForMany(result, changes);
        }
        all.stream()
                .limit(SERIES_SHOWN)
                .filter(one -> !one.found().curves().isEmpty())
                .forEach(one -> result.chart(ChangeCharts.published(one)));
        if (all.stream().anyMatch(one -> one.changes().size() == most)) {
            result.warning(
                    most == 0 ? Result.Severity.SERIOUS : Result.Severity.NOTE,
                    "The search stopped at the limit of " + Words.count(most, "change") + ", so there may be more.");
        }
    }

    private void answerForOne(Result.Builder result, Searched one, Table changes) {
        boolean quiet = count == 0 && ChangeWording.trends(one) == 0;
        result.headline(
                quiet ? Result.Tone.NEUTRAL : published ? Result.Tone.CAUTION : Result.Tone.ALERT,
                ChangeWording.answer(one));
        Section section = Section.titled("When does the series change?");
        if (one.found().curves().isEmpty()) {
            result.keyFigure(Figure.of(
                            Variable.of("Values", Quantity.COUNT, "The number of values."),
                            one.series().size()))
                    .section(section.with("A change needs values before it and after it."));
            return;
        }
        if (count > 0) {
            Change clearest = ChangeWording.clearest(one.changes());
            result.keyFigure(Figure.of(
                            Variable.of(
                                    count == 1 ? "Change at" : "Clearest change",
                                    one.place(),
                                    ChangeTables.PLACE_MEANING),
                            one.row(clearest.index())))
                    .keyFigure(Figure.of(ChangeTables.P_VALUE, clearest.pValue()));
            section = section.with(ChangeWording.detail(one));
        } else {
            one.found().curves().forEach(curve -> result.keyFigure(evidence(curve)));
            section = section.with(
                    quiet
                            ? "No moment parts the series into two that differ clearly in " + ChangeWording.sought(one)
                                    + "."
                            : "One steady drift describes the series as well as any steps do.");
            ScoreCurve strongest =
                    Collections.max(one.found().curves(), Comparator.comparingDouble(ScoreCurve::statistic));
            if (!quiet && strongest.kind() == Change.Kind.SPREAD && strongest.statistic() > strongest.critical()) {
                result.warning(
                        Result.Severity.SERIOUS,
                        "The trend ended the search, though the evidence for a change of spread is stronger. --score mood looks for that alone.");
            }
        }
        section = section.with(
                        count > 0 && ChangeWording.trends(one) > 0
                                ? "The values also drift within " + Words.count(ChangeWording.trends(one)) + " of the "
                                        + Words.count(count + 1L) + " segments between the changes."
                                : "The search compares the ranks of all values before a moment with all after it, so a short episode can escape it.")
                .with(ChangeCharts.changes(one));
        result.section(count == 0 ? section : section.with(tables.clearest(changes)));
    }

    private static Figure evidence(ScoreCurve curve) {
        return Figure.of(
                        Variable.of(
                                "Evidence for a change of " + Words.id(curve.kind()),
                                Quantity.NUMBER,
                                ChangeTables.STATISTIC.meaning()),
                        curve.statistic())
                .beside("needed", curve.critical());
    }

    private void answerForMany(Result.Builder result, Table changes) {
        long changing = all.stream().filter(one -> !one.changes().isEmpty()).count();
        String ofAll = " of the " + Words.count(all.size()) + " series";
        result.headline(
                        count == 0 ? Result.Tone.NEUTRAL : published ? Result.Tone.CAUTION : Result.Tone.ALERT,
                        count == 0
                                ? "No sudden change was found in any" + ofAll + "."
                                : Words.count(count, "change") + (count == 1 ? " was" : " were") + " found, in "
                                        + Words.count(changing) + ofAll + ".")
                .keyFigure(Figure.of(
                                Variable.of(
                                        "Series that change", Quantity.COUNT, "The series with at least one change."),
                                changing)
                        .withNote("of " + Words.count(all.size())));
        if (count > 0) {
            result.section(Section.titled("When do the series change?")
                    .with(
                            "Each series is searched on its own, for moments at which its values shift or scatter differently.")
                    .with(tables.clearest(changes)));
        }
        for (Searched one : all.subList(0, Math.min(all.size(), SERIES_SHOWN))) {
            Section section = Section.titled("When does " + one.series().name() + " change?")
                    .with(ChangeWording.answer(one));
            section = one.changes().isEmpty() ? section : section.with(ChangeWording.detail(one));
            result.section(one.found().curves().isEmpty() ? section : section.with(ChangeCharts.changes(one)));
        }
    }
}
