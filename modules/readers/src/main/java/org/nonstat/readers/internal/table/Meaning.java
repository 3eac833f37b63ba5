package org.nonstat.readers.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.nonstat.api.Dataset;
import org.nonstat.api.Series;
import org.nonstat.api.Values;

/** What the numeric columns of a table stand for, and so what kind of file it is and which series is its main one. */
final class Meaning {
    private static final List<Vocabulary> MAIN_PRICES =
            List.of(Vocabulary.CLOSE, Vocabulary.LAST, Vocabulary.PRICE, Vocabulary.ADJUSTED, Vocabulary.BID);
    private static final int ROWS_CHECKED = 2000;

    private final List<String> names;
    private final List<Values> columns;
    private final List<Optional<Vocabulary>> meanings;
    private final Dataset.Kind kind;

    Meaning(List<String> header, List<Values> columns, boolean timed, boolean compactDates) {
        this.columns = columns;
        this.names = new ArrayList<>(header);
        if (timed && header.stream().allMatch(String::isEmpty)) {
            new NamelessQuotes(columns, ROWS_CHECKED).name(names, compactDates);
        }
        boolean bundle = names.size() > 1
                && names.get(0).equals("step")
                && names.stream().skip(1).allMatch(name -> name.matches("path\\d+"));
        meanings = names.stream()
                .map(name -> bundle ? Optional.<Vocabulary>empty() : Vocabulary.of(name))
                .toList();
        boolean bars = has(Vocabulary.OPEN) && has(Vocabulary.HIGH) && has(Vocabulary.LOW);
        boolean catalogue = timed
                && has(Vocabulary.MAGNITUDE)
                && (has(Vocabulary.LATITUDE)
                        || Vocabulary.key(names.get(indexOf(Vocabulary.MAGNITUDE)))
                                        .length()
                                > 2);
        kind = bundle
                ? Dataset.Kind.BUNDLE
                : catalogue
                        ? Dataset.Kind.CATALOGUE
                        : (timed || bars || has(Vocabulary.CLOSE)) && mainPrice() >= 0
                                ? Dataset.Kind.QUOTES
                                : Dataset.Kind.TABLE;
    }

    private boolean has(Vocabulary meaning) {
        return indexOf(meaning) >= 0;
    }

    private int indexOf(Vocabulary meaning) {
        return meanings.indexOf(Optional.of(meaning));
    }

    /** A tick file leaves the last price empty or 0 where the broker quotes bid and ask alone. */
    private int mainPrice() {
        int close = IntStream.range(3, names.size())
                .filter(i -> names.get(i).equalsIgnoreCase("c") && has(Vocabulary.OPEN) && has(Vocabulary.LOW))
                .findFirst()
                .orElse(-1);
        return MAIN_PRICES.stream()
                .mapToInt(this::indexOf)
                .filter(index -> index >= 0 && columns.get(index).stream().anyMatch(value -> value > 0))
                .findFirst()
                .orElse(close);
    }

    Dataset.Kind kind() {
        return kind;
    }

    /** Whether rows are expected to share times. */
    boolean isTicks() {
        return kind == Dataset.Kind.CATALOGUE
                || (kind == Dataset.Kind.QUOTES && !has(Vocabulary.CLOSE) && !has(Vocabulary.OPEN));
    }

    /** The name of a column, which may be empty. */
    String name(int column) {
        return names.get(column);
    }

    Series.Role role(int column) {
        Vocabulary meaning = meanings.get(column).orElse(null);
        if (kind == Dataset.Kind.QUOTES && (column == mainPrice() || (meaning != null && meaning.isPrice()))) {
            return meaning == Vocabulary.OPEN
                    ? Series.Role.OPEN
                    : meaning == Vocabulary.HIGH
                            ? Series.Role.HIGH
                            : meaning == Vocabulary.LOW ? Series.Role.LOW : Series.Role.PRICE;
        }
        if (kind == Dataset.Kind.QUOTES && meaning == Vocabulary.VOLUME) {
            return Series.Role.VOLUME;
        }
        if (columns.size() == 1 || column > 2) {
            return Series.Role.MEASUREMENT;
        }
        double[] first = columns.get(column)
                .slice(0, Math.min(ROWS_CHECKED, columns.get(column).size()))
                .toArray();
        boolean named = meaning == Vocabulary.ROW_NUMBER || meaning == Vocabulary.TIME || meaning == Vocabulary.DATE;
        boolean rising = column == 0
                && named
                && !names.get(0).isEmpty()
                && IntStream.range(1, first.length)
                        .allMatch(i -> first[i] > first[i - 1] && first[i] == Math.rint(first[i]));
        return rising || (countsRows(first) && (named || first.length >= 10))
                ? Series.Role.ROW_NUMBER
                : Series.Role.MEASUREMENT;
    }

    /** Whole numbers that go up, or down, by one. */
    static boolean countsRows(double[] values) {
        return values.length > 2
                && values[0] == Math.rint(values[0])
                && Math.abs(values[1] - values[0]) == 1
                && IntStream.range(2, values.length).allMatch(i -> values[i] - values[i - 1] == values[1] - values[0]);
    }

    int main() {
        return switch (kind) {
            case QUOTES -> mainPrice();
            case CATALOGUE -> indexOf(Vocabulary.MAGNITUDE);
            case BUNDLE -> 1;
            default ->
                IntStream.range(0, columns.size())
                        .filter(column -> role(column) != Series.Role.ROW_NUMBER
                                && columns.get(column).stream().anyMatch(Double::isFinite))
                        .findFirst()
                        .orElse(0);
        };
    }
}
