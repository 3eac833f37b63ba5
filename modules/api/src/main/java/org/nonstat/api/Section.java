package org.nonstat.api;

import java.util.List;
import java.util.stream.Stream;

/** One question that a result answers, with the two or three sentences, the charts and the tables that answer it. */
public final class Section {
    private final String title;
    private final List<String> sentences;
    private final List<Chart> charts;
    private final List<Table> tables;

    Section(String title, List<String> sentences, List<Chart> charts, List<Table> tables) {
        this.title = title;
        this.sentences = sentences;
        this.charts = charts;
        this.tables = tables;
    }

    /** Returns an empty section. The best title is the reader's question: "Does the distribution change?" */
    public static Section titled(String title) {
        return new Section(title, List.of(), List.of(), List.of());
    }

    /** Returns this section with one more sentence. The first one should be the answer, since brief text shows it alone. */
    public Section with(String sentence) {
        return new Section(title, append(sentences, sentence), charts, tables);
    }

    public Section with(Chart chart) {
        return new Section(title, sentences, append(charts, chart), tables);
    }

    /** Returns this section with one more table, which may be an {@link Table#excerpt excerpt}. */
    public Section with(Table table) {
        return new Section(title, sentences, charts, append(tables, table));
    }

    private static <T> List<T> append(List<T> items, T item) {
        return Stream.concat(items.stream(), Stream.of(item)).toList();
    }

    public String title() {
        return title;
    }

    public List<String> sentences() {
        return sentences;
    }

    public List<Chart> charts() {
        return charts;
    }

    public List<Table> tables() {
        return tables;
    }

    @Override
    public String toString() {
        return (title + " " + String.join(" ", sentences)).strip();
    }
}
