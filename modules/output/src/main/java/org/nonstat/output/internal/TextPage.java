package org.nonstat.output.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nonstat.api.Figure;
import org.nonstat.api.Result;
import org.nonstat.api.Section;
import org.nonstat.api.Table;
import org.nonstat.api.Words;

/** A result as lines for a terminal. */
public final class TextPage {
    private static final int WIDTH = 100;
    /** A screenful, less the line that says what was saved. */
    private static final int SCREEN = 39;

    private static final int FEWEST_ROWS = 3;

    private final Result result;
    private final List<String> lines = new ArrayList<>();

    private TextPage(Result result) {
        this.result = result;
    }

    /** The headline, the key figures, each section's answer and the main table. It leaves room for the warnings. */
    public static String brief(Result result) {
        if (Details.isListing(result)) {
            return detailed(result, false);
        }
        TextPage page = new TextPage(result);
        page.top();
        List<String> answers = new ArrayList<>();
        for (Section section : result.sections()) {
            if (section.title().isEmpty()) {
                section.sentences().forEach(sentence -> answers.addAll(wrap(sentence, "", WIDTH)));
            } else if (!section.sentences().isEmpty()) {
                answers.add(Words.printable(section.title()));
                answers.addAll(wrap(section.sentences().get(0), "  ", WIDTH));
            }
        }
        Optional<Table> main = Stream.concat(
                        result.sections().stream().flatMap(section -> section.tables().stream()),
                        result.shownTables().stream().limit(1).filter(table -> table.size() <= TableView.SECTION_ROWS))
                .filter(table -> table.size() > 0)
                .findFirst();
        page.block(answers.size() <= page.room() ? answers : List.of());
        main.ifPresent(page::mainTable);
        page.block(List.of("--details gives every figure and table."));
        return page.text();
    }

    /** Every sentence, figure and table. */
    public static String detailed(Result result, boolean warnings) {
        TextPage page = new TextPage(result);
        boolean listing = Details.isListing(result);
        if (listing) {
            page.block(wrap(result.headline(), "", WIDTH));
        } else {
            page.top();
        }
        if (warnings) {
            page.block(result.warnings().stream()
                    .flatMap(warning -> wrap("Warning: " + warning, "", WIDTH).stream())
                    .toList());
        }
        if (listing) {
            result.shownTables().forEach(table -> page.table(new TableView(table, table.size(), true)));
        } else {
            page.rest();
        }
        return page.text();
    }

    private void top() {
        block(wrap(
                Stream.of(result.title(), Details.files(result))
                        .filter(part -> !part.isEmpty())
                        .collect(Collectors.joining(": ")),
                "",
                WIDTH));
        block(wrap(result.headline(), "", WIDTH));
        block(figures(result.keyFigures(), Figure::note));
    }

    /** The lines that are left for one more block, after the warnings and the closing hint have theirs. */
    private int room() {
        return SCREEN
                - lines.size()
                - 3
                - result.warnings().stream()
                        .mapToInt(warning -> 1 + warning.length() / WIDTH)
                        .sum();
    }

    private void mainTable(Table table) {
        int room = room();
        IntStream.iterate(
                        Math.min(table.size(), room),
                        rows -> rows >= Math.min(table.size(), FEWEST_ROWS),
                        rows -> rows - 1)
                .mapToObj(rows -> TextTable.lines(new TableView(table, rows, false), WIDTH))
                .filter(block -> block.size() <= room)
                .findFirst()
                .ifPresent(this::block);
    }

    private void rest() {
        Details details = Details.of(result);
        for (Section section : result.sections()) {
            String indent = section.title().isEmpty() ? "" : "  ";
            List<Table> tables = section.tables().stream()
                    .filter(table -> table.size() > 0
                            && details.tables().stream()
                                    .noneMatch(whole -> whole.name().equals(table.name())))
                    .toList();
            if (!section.sentences().isEmpty()) {
                block(titled(section.title(), wrap(String.join(" ", section.sentences()), indent, WIDTH)));
            }
            tables.forEach(table -> table(TableView.inDetail(table)));
        }
        block(titled(
                "Notes",
                details.sentences().stream()
                        .flatMap(text -> wrap(text, "  ", WIDTH).stream())
                        .toList()));
        block(titled(
                "All figures",
                figures(details.figures(), figure -> figure.variable().meaning())));
        details.tables().forEach(table -> table(TableView.inDetail(table)));
        if (!result.command().isEmpty()) {
            block(titled(
                    "To repeat this",
                    result.command()
                            .lines()
                            .map(line -> "  " + Words.printable(line))
                            .toList()));
        }
    }

    private static List<String> titled(String title, List<String> body) {
        return body.isEmpty() || title.isEmpty()
                ? body
                : Stream.concat(Stream.of(Words.printable(title)), body.stream())
                        .toList();
    }

    /** Titles and values in two columns. A remark follows on the line, and goes on below it if it must. */
    private static List<String> figures(List<Figure> figures, Function<Figure, String> remark) {
        List<String> heads = TextTable.align(
                List.of(
                        figures.stream()
                                .map(figure -> Words.printable(figure.variable().title()))
                                .toList(),
                        figures.stream().map(Figure::text).toList()),
                column -> false);
        int start = 2
                + heads.stream()
                        .mapToInt(String::length)
                        .filter(length -> length <= 0.65 * WIDTH)
                        .max()
                        .orElse(4);
        List<String> lines = new ArrayList<>();
        for (int i = 0; i < heads.size(); i++) {
            String head = heads.get(i);
            List<String> more = wrap(remark.apply(figures.get(i)), " ".repeat(start), WIDTH);
            boolean joined = !more.isEmpty() && head.length() + 2 <= start;
            lines.add(joined ? head + more.get(0).substring(head.length()) : head);
            lines.addAll(more.subList(joined ? 1 : 0, more.size()));
        }
        return lines;
    }

    private void table(TableView view) {
        if (view.size() > 0) {
            block(TextTable.lines(view, WIDTH));
        }
    }

    private void block(List<String> more) {
        if (!more.isEmpty() && !lines.isEmpty()) {
            lines.add("");
        }
        lines.addAll(more);
    }

    private String text() {
        return lines.stream().map(line -> line + "\n").collect(Collectors.joining());
    }

    static List<String> wrap(String text, String indent, int width) {
        List<String> lines = new ArrayList<>();
        StringBuilder line = new StringBuilder();
        for (String word : Words.printable(text).split(" ", -1)) {
            if (!line.isEmpty() && indent.length() + line.length() + 1 + word.length() > width) {
                lines.add(indent + line);
                line.setLength(0);
            }
            line.append(line.isEmpty() ? "" : " ").append(word);
        }
        if (!line.isEmpty()) {
            lines.add(indent + line);
        }
        return lines;
    }
}
