package org.nonstat.output.internal;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.nonstat.api.Chart;
import org.nonstat.api.Figure;
import org.nonstat.api.Result;
import org.nonstat.api.Section;
import org.nonstat.api.Table;
import org.nonstat.api.Words;

/** What a result holds beyond its headline, its key figures and its sections. */
record Details(List<String> sentences, List<Figure> figures, List<Chart> charts, List<Table> tables) {

    static Details of(Result result) {
        List<Section> sections = result.sections();
        Set<Object> shown = new HashSet<>(Set.of(result.headline()));
        for (Section section : sections) {
            shown.addAll(section.sentences());
            shown.addAll(section.charts());
            section.tables().stream().filter(Details::fitsSection).forEach(shown::add);
        }
        return new Details(
                result.findings().stream().filter(text -> !shown.contains(text)).toList(),
                result.figures(),
                result.charts().stream().filter(chart -> !shown.contains(chart)).toList(),
                result.shownTables().stream()
                        .filter(table -> table.size() > 0 && !shown.contains(table))
                        .toList());
    }

    private static boolean fitsSection(Table table) {
        return table.size() <= TableView.SECTION_ROWS
                && IntStream.range(0, table.columns().size()).noneMatch(table::isDetail);
    }

    /** Whether the result is a plain list, such as that of the extensions, whose whole point is its rows. */
    static boolean isListing(Result result) {
        return result.keyFigures().isEmpty()
                && result.figures().isEmpty()
                && result.charts().isEmpty()
                && result.findings().size() <= 1
                && result.sections().get(0).title().isEmpty();
    }

    /** The names of the files without their folders. */
    static String files(Result result) {
        List<String> names = result.files().stream()
                .map(file -> file.equals("-") ? "standard input" : file.replaceAll(".*[/\\\\](?=.)", ""))
                .toList();
        return names.size() > 3
                ? names.get(0) + " and " + Words.count(names.size() - 1, "more file")
                : String.join(", ", names);
    }
}
