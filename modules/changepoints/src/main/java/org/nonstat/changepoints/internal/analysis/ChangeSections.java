package org.nonstat.changepoints.internal.analysis;

import java.util.Comparator;
import java.util.List;
import org.nonstat.api.Chart;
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
    private static final int PANELS = 4;
    private static final Variable CHANGES =
            Variable.of("Changes", Quantity.COUNT, "The number of changes that were found.");

    private final List<Searched> all;
    private final Search search;
    private final ChangeTables tables;
    private final int count;

    ChangeSections(List<Searched> all, Search search) {
        this.all = all;
        this.search = search;
        this.tables = new ChangeTables(all, search.joint() && all.size() > 1);
        this.count = tables.changeCount();
    }

    void addTo(Result.Builder result) {
        Table changes = tables.changes();
        result.summary("changes", CHANGES, count)
                .table(changes)
                .table(tables.segments())
                .table(tables.scans())
                .table(tables.curves())
                .keyFigure(Figure.of(CHANGES, count).withNote(falseChance()));
        if (all.size() == 1) {
            answerForOne(result, all.get(0), changes);
        } else if (search.joint()) {
            answerTogether(result, changes);
        } else {
            answerForMany(result, changes);
        }
        all.stream()
                .limit(SERIES_SHOWN)
                .filter(one -> search.byRanks() && !one.curves().isEmpty())
                .forEach(one -> result.chart(ChangeCharts.published(one)));
        if (all.stream().anyMatch(one -> one.changes().size() == search.most())) {
            result.warning(
                    search.most() == 0 ? Result.Severity.SERIOUS : Result.Severity.NOTE,
                    "The search stopped at the limit of " + Words.count(search.most(), "change")
                            + ", so there may be more.");
        }
    }

    private String falseChance() {
        return all.stream().allMatch(one -> one.found().wanders())
                ? "a random walk would have turns too"
                : "chance of a false one" + (all.size() == 1 || search.joint() ? ": " : " in each series: ")
                        + (search.published() ? "far above " : "about ") + Quantity.SHARE.spell(search.alpha());
    }

    private Result.Tone tone(boolean quiet) {
        return quiet
                ? Result.Tone.NEUTRAL
                : search.published() || all.stream().allMatch(one -> one.found().wanders())
                        ? Result.Tone.CAUTION
                        : Result.Tone.ALERT;
    }

    private void answerForOne(Result.Builder result, Searched one, Table changes) {
        boolean quiet = count == 0 && ChangeWording.trends(one) == 0;
        result.headline(tone(quiet), ChangeWording.answer(one, search));
        Section section = Section.titled("When does the series change?");
        if (one.curves().isEmpty() || (count == 0 && !search.byRanks())) {
            result.keyFigure(Figure.of(
                    Variable.of("Values", Quantity.COUNT, "The number of values."),
                    one.series().size()));
        }
        if (one.curves().isEmpty()) {
            result.section(section.with("A change needs values before it and after it."));
            return;
        }
        if (count > 0) {
            addClearest(result, one);
            section = section.with(ChangeWording.detail(one));
        } else {
            one.curves().stream().filter(curve -> search.byRanks()).forEach(curve -> result.keyFigure(evidence(curve)));
            section = section.with(
                    quiet
                            ? "No stretch of the series differs clearly from its neighbours in "
                                    + ChangeWording.sought(search) + "."
                            : "One steady drift describes the series as well as any steps do.");
        }
        section = ChangeWording.course(one).map(section::with).orElse(section);
        if (search.byRanks()) {
            section = section.with(
                    "The search by ranks compares all values before a moment with all after it, so a short episode can escape it, and a trend can end it. Without --score those are found too.");
        }
        section = section.with(chart(one));
        result.section(count == 0 ? section : section.with(tables.clearest(changes)));
    }

    private Chart chart(Searched one) {
        return search.byRanks() ? ChangeCharts.withScores(one) : ChangeCharts.changes(one.title(), List.of(one));
    }

    private void addClearest(Result.Builder result, Searched one) {
        Change clearest = ChangeWording.clearest(one.changes());
        result.keyFigure(Figure.of(
                        Variable.of(
                                count == 1 ? "Change at" : "Clearest change", one.place(), ChangeTables.PLACE_MEANING),
                        one.row(clearest.index())))
                .keyFigure(Figure.of(ChangeTables.P_VALUE, clearest.pValue()));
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

    private void answerTogether(Result.Builder result, Table changes) {
        Searched first = all.get(0);
        result.headline(tone(count == 0), ChangeWording.jointAnswer(all, search))
                .keyFigure(Figure.of(
                        Variable.of("Series", Quantity.COUNT, "The series that were searched together."), all.size()));
        Section section = Section.titled("When do the series change?")
                .with(
                        "The evidence of all the series is added up, so a change counts whether it is strong in one or weak in all.");
        if (count > 0) {
            addClearest(result, first);
            section = section.with(tables.clearest(changes));
        }
        List<String> named = first.changes().stream()
                .sorted(Change.CLEAREST_FIRST)
                .flatMap(change -> change.channels().stream())
                .distinct()
                .toList();
        List<Searched> drawn = all.stream()
                .sorted(Comparator.comparingInt(
                        one -> Math.floorMod(named.indexOf(one.series().name()), named.size() + 1)))
                .limit(PANELS)
                .toList();
        String title = drawn.size() == all.size()
                ? "the series together"
                : "the " + Words.count(all.size()) + " series together, of which " + drawn.size() + " are drawn";
        result.section(first.curves().isEmpty() ? section : section.with(ChangeCharts.changes(title, drawn)));
    }

    private void answerForMany(Result.Builder result, Table changes) {
        long changing = all.stream().filter(one -> !one.changes().isEmpty()).count();
        String ofAll = " of the " + Words.count(all.size()) + " series";
        result.headline(
                        tone(count == 0),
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
                    .with("Each series is searched on its own."
                            + (search.byRanks() ? "" : " --joint cuts them all at the same places."))
                    .with(tables.clearest(changes)));
        }
        for (Searched one : all.subList(0, Math.min(all.size(), SERIES_SHOWN))) {
            Section section = Section.titled("When does " + one.series().name() + " change?")
                    .with(ChangeWording.answer(one, search));
            section = one.changes().isEmpty() ? section : section.with(ChangeWording.detail(one));
            result.section(one.curves().isEmpty() ? section : section.with(chart(one)));
        }
    }
}
