package org.nonstat.transforms.internal.events;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** The cells of one line of a text, and its number from 1. A line whose quotation never ends is not closed. */
record Line(int number, List<String> cells, boolean closed) {
    /** Stands for runs of spaces and tabs. */
    static final char SPACES = ' ';

    private static final Set<String> MISSING = Set.of("", "n/a", "na", "nan", "null", "#n/a", "-", "–", "—");

    /** Returns a cell, or an empty string if it is missing or the column is −1. */
    String value(int column) {
        String cell = column < 0 || column >= cells.size() ? "" : cells.get(column);
        return MISSING.contains(cell.toLowerCase(Locale.ROOT)) ? "" : cell;
    }

    /** The number of cells up to the last that is not empty. */
    int used() {
        int used = cells.size();
        while (used > 0 && cells.get(used - 1).isEmpty()) {
            used--;
        }
        return used;
    }

    boolean isComment() {
        return cells.get(0).startsWith("#") && !value(0).isEmpty();
    }

    /** Splits a text as RFC 4180 has it, and leaves out the lines that hold nothing. */
    static List<Line> split(String text, char separator) {
        char quote = text.indexOf('"') < 0 && text.contains("'" + separator + "'") ? '\'' : '"';
        String plain = (separator == SPACES ? text.replace('\t', SPACES) : text) + "\n";
        List<Line> lines = new ArrayList<>();
        List<String> cells = new ArrayList<>();
        StringBuilder cell = new StringBuilder();
        boolean quoted = false;
        int number = 1;
        int first = 1;
        for (int i = 0; i < plain.length(); i++) {
            char c = plain.charAt(i);
            number += c == '\n' ? 1 : 0;
            if (quoted && c == quote && plain.charAt(i + 1) == quote) {
                cell.append(plain.charAt(i++));
            } else if (c == quote && (quoted || cell.toString().isBlank())) {
                quoted = !quoted;
            } else if (quoted || (c != separator && c != '\n')) {
                cell.append(c == '\n' ? ' ' : c);
            } else {
                if (separator != SPACES || !cell.isEmpty()) {
                    cells.add(cell.toString().strip());
                }
                cell.setLength(0);
                if (c == '\n') {
                    lines.add(new Line(first, List.copyOf(cells), true));
                    cells.clear();
                    first = number;
                }
            }
        }
        if (quoted) {
            lines.add(new Line(first, List.of(quote + cell.toString()), false));
        }
        return lines.stream().filter(line -> line.used() > 0).toList();
    }
}
