package org.nonstat.readers.internal.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nonstat.api.Words;

/** The names of the columns, from any number of header rows. A column without one has the empty name. */
final class Header {
    private static final Pattern UNIT =
            Pattern.compile("[(\\[].*[)\\]]|.{0,3}|.*[/°µ%].*|sec|seconds|volts?|units?|[YyMmDdHhSs:./ -]+");

    private final int width;
    private final List<String> names;
    private @Nullable String mismatch;

    Header(List<Row> rows, CellType[] types, List<Row> data) {
        width = types.length;
        List<List<String>> candidates = rows.stream()
                .filter(row -> !row.isComment() || cells(row, width).size() == width)
                .map(row -> cells(row, width))
                .toList();
        List<String> best = List.of();
        for (List<String> candidate : candidates) {
            // Of rows that are equally good the lower is the header and the upper a title, unless the lower holds
            // units.
            int gain = score(candidate) - score(best);
            if (gain > 0
                    || (gain == 0
                            && !candidate.stream()
                                    .allMatch(cell -> UNIT.matcher(cell).matches()))) {
                best = candidate;
            }
        }
        List<String> chosen = new ArrayList<>(aligned(qualified(best, candidates), types, data));
        while (chosen.size() < width) {
            chosen.add("");
        }
        for (List<String> candidate : candidates) {
            if (types[0] == CellType.TIME && !Vocabulary.isTime(chosen.get(0)) && Vocabulary.isTime(candidate.get(0))) {
                chosen.set(0, candidate.get(0));
            }
        }
        names = List.copyOf(chosen);
    }

    /** The cells without a comment sign or the angle brackets of Finam and MetaTrader. */
    static List<String> cells(Row row, int width) {
        List<String> cells = new ArrayList<>();
        for (int cell = 0; cell < row.size(); cell++) {
            String text =
                    cell == 0 && row.isComment() ? row.get(0).replaceFirst("^(#+|%+|//)\\s*", "") : row.label(cell);
            String name = text.startsWith("<") && text.indexOf('>') == text.length() - 1
                    ? text.substring(1, text.length() - 1)
                    : text;
            if (cell > 0 || !name.isEmpty() || !row.isComment() || row.size() <= width) {
                cells.add(Words.printable(name));
            }
        }
        return cells;
    }

    private static int score(List<String> row) {
        List<String> distinct =
                row.stream().filter(name -> !name.isEmpty()).distinct().toList();
        return distinct.size()
                + 2
                        * (int) distinct.stream()
                                .limit(100)
                                .filter(name ->
                                        name.length() > 1 && Vocabulary.of(name).isPresent())
                                .count();
    }

    /** Tells repeated names apart by another header row, as the tickers under "Close, Close". */
    private static List<String> qualified(List<String> names, List<List<String>> rows) {
        if (new HashSet<>(names).size() == names.size()) {
            return names;
        }
        for (List<String> other : rows) {
            if (other.size() == names.size() && !other.equals(names)) {
                List<String> joined = IntStream.range(0, names.size())
                        .mapToObj(i -> (names.get(i) + " " + other.get(i)).strip())
                        .toList();
                if (new HashSet<>(joined).size() == joined.size()) {
                    return joined;
                }
            }
        }
        return names;
    }

    private List<String> aligned(List<String> given, CellType[] types, List<Row> data) {
        int used = Math.min(width, data.stream().mapToInt(Row::used).max().orElse(0));
        if (given.isEmpty() || given.size() >= used) {
            return given;
        }
        boolean splitTime = width > 2
                && types[0] == CellType.TIME
                && types[1] == CellType.TIME
                && !(given.size() > 1 && Vocabulary.isTime(given.get(1)));
        boolean rowNames = !Vocabulary.isTime(given.get(0))
                && (types[0] != CellType.NUMBER
                        || IntStream.range(1, data.size())
                                .allMatch(i -> data.get(i)
                                        .get(0)
                                        .equals(Integer.toString(
                                                i + (data.get(0).get(0).equals("0") ? 0 : 1)))));
        if (given.size() == used - 1 && (splitTime || rowNames)) {
            return Stream.concat(Stream.of(""), given.stream()).toList();
        }
        mismatch = "The header has " + Words.count(given.size(), "name") + " but the rows have " + used
                + " fields, so the names of the values were not used. Check the columns, or --separator.";
        return given.stream().takeWhile(Vocabulary::isTime).toList();
    }

    List<String> names() {
        return names;
    }

    Optional<String> mismatch() {
        return Optional.ofNullable(mismatch);
    }
}
