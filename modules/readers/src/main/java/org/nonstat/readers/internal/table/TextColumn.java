package org.nonstat.readers.internal.table;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.nonstat.api.Labels;

/** A column of text. It is kept as labels unless it has too many different ones to be a set of classes. */
final class TextColumn {
    private static final int MOST_LABELS = 1000;

    private final int index;
    private final Map<String, Integer> codes = new LinkedHashMap<>();
    private final Doubles rows = new Doubles();

    TextColumn(int index) {
        this.index = index;
    }

    void add(Row row) {
        if (isKept()) {
            rows.add(codes.computeIfAbsent(row.label(index), label -> codes.size()));
        }
    }

    int index() {
        return index;
    }

    boolean isKept() {
        return codes.size() <= MOST_LABELS;
    }

    Doubles codes() {
        return rows;
    }

    Labels labels(String name) {
        List<String> names = List.copyOf(codes.keySet());
        return Labels.of(name, rows.size(), row -> names.get((int) rows.get(row)));
    }
}
