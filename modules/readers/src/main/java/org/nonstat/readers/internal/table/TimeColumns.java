package org.nonstat.readers.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.nonstat.api.Arguments;
import org.nonstat.api.Clock;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Words;

/** Finds the columns that hold the time of a row, by their content and, where that is not enough, by their names. */
final class TimeColumns {
    private static final List<String> PARTS = List.of(
            "month|mo|mon|mm|месяц|monat",
            "day|dy|dd|da|день|tag",
            "hour|hr|hh|час",
            "minute|min|mn|mi|минута",
            "second|sec|ss|секунда");

    private final Layout layout;
    private final Arguments arguments;
    private final TimeCell cell = new TimeCell();

    TimeColumns(Layout layout, Arguments arguments) {
        this.layout = layout;
        this.arguments = arguments;
    }

    Optional<TimeColumn> find() {
        if (arguments.has(TableOptions.TIME_COLUMN)) {
            return given(arguments.get(TableOptions.TIME_COLUMN));
        }
        List<Integer> filled = IntStream.range(0, Math.min(layout.width(), 200))
                .filter(column -> layout.type(column).isData())
                .boxed()
                .toList();
        if (filled.size() < 2) {
            return Optional.empty();
        }
        for (int column : filled) {
            boolean leads = column == filled.get(0);
            if (holdsDates(column, leads)) {
                return Optional.of(spelled(
                        column,
                        filled.stream()
                                .filter(other -> holdsTimeOfDay(other, column))
                                .min(Comparator.comparingInt(other -> Math.abs(2 * (other - column) - 1)))
                                .orElse(-1)));
            }
            Optional<TimeColumn> counted =
                    layout.type(column) == CellType.NUMBER ? counted(column, leads, false) : Optional.empty();
            if (counted.isPresent()) {
                return counted;
            }
        }
        return filled.stream()
                .filter(column -> layout.type(column) == CellType.TIME)
                .findFirst()
                .map(column -> spelled(column, -1));
    }

    private Optional<TimeColumn> given(String names) {
        if (names.equalsIgnoreCase("none")) {
            return Optional.empty();
        }
        int[] columns = Arrays.stream(names.split(",", 2))
                .map(String::strip)
                .mapToInt(name -> IntStream.range(0, layout.width())
                        .filter(column ->
                                layout.name(column).equalsIgnoreCase(name) || name.equals(Integer.toString(column + 1)))
                        .findFirst()
                        .orElseThrow(() -> NonstatException.badUsage(
                                        "there is no column " + Words.quoted(name),
                                        "Give --time-column a name from the header, a place from 1, or none")
                                .about("time-column")))
                .toArray();
        boolean spelled = columns.length > 1
                || layout.type(columns[0]) != CellType.NUMBER
                || allRows(columns[0], parsed -> parsed.date != WrittenDate.NONE);
        return spelled
                ? Optional.of(spelled(columns[0], columns.length > 1 ? columns[1] : -1))
                : counted(columns[0], true, true);
    }

    private TimeColumn spelled(int date, int time) {
        int digits = time < 0 || layout.type(time) != CellType.NUMBER ? 0 : compactDigits(time);
        return new SpelledTimes(
                date,
                time,
                digits,
                layout.data().get(0).get(date),
                arguments.find(TableOptions.DATE_ORDER).orElse(null));
    }

    /** A spreadsheet drops the leading zeros of 000500, so the longest cell tells the form. */
    private int compactDigits(int column) {
        int longest =
                layout.data().stream().mapToInt(row -> row.length(column)).max().orElse(0);
        boolean minutes = longest <= 4
                && layout.data().stream()
                        .allMatch(row ->
                                row.length(column) == 4 || !row.get(column).endsWith("00") || row.length(column) == 3);
        return minutes ? 4 : longest <= 6 ? 6 : 9;
    }

    /** Whether nine in ten sampled cells are times of some kind. The rest may be a footer. */
    private boolean allRows(int column, Predicate<TimeCell> kind) {
        List<Row> rows =
                layout.data().stream().filter(row -> !row.isEmpty(column)).toList();
        long misfits = rows.stream()
                .filter(row -> !(cell.parse(row, column) && kind.test(cell)))
                .count();
        return misfits < rows.size()
                && misfits
                        <= (layout.type(column) == CellType.TIME
                                ? rows.size() / 2
                                : Math.max(rows.size() / 10, rows.size() > 3 ? 1 : 0));
    }

    private boolean holdsDates(int column, boolean leads) {
        if (layout.type(column) == CellType.TIME) {
            return allRows(column, parsed -> parsed.date != WrittenDate.NONE);
        }
        if (CountedTimes.areYearMonths(layout.numbers(column))
                && !layout.name(column).equals("DATE")) {
            return false;
        }
        boolean named = Vocabulary.isTime(layout.name(column));
        boolean unnamed = layout.name(column).isEmpty()
                && layout.data().get(0).length(column) >= 8
                && (leads || column < 3)
                && isMonotone(layout.numbers(column));
        return (named || unnamed) && allRows(column, parsed -> parsed.date != WrittenDate.NONE);
    }

    private boolean holdsTimeOfDay(int column, int dates) {
        if (column == dates || !allRows(dates, parsed -> parsed.time == TimeCell.NO_TIME || parsed.time == 0)) {
            return false;
        }
        if (layout.type(column) == CellType.TIME) {
            return allRows(column, parsed -> parsed.date == WrittenDate.NONE);
        }
        boolean named = Vocabulary.of(layout.name(column)).equals(Optional.of(Vocabulary.TIME));
        double[] values = layout.numbers(column);
        // Without a name, 100500 is a time only if it mostly rises, as the time of day does.
        boolean unnamed = layout.name(column).isEmpty()
                && column == dates + 1
                && layout.width() > column + 1
                && layout.data().stream().allMatch(row -> row.length(column) == 6)
                && IntStream.range(1, values.length)
                                .filter(i -> values[i] < values[i - 1]
                                        && layout.data()
                                                .get(i)
                                                .get(dates)
                                                .equals(layout.data().get(i - 1).get(dates)))
                                .count()
                        == 0;
        int digits = compactDigits(column);
        return (named || unnamed)
                && Arrays.stream(values)
                        .allMatch(value ->
                                value >= 0 && value == Math.rint(value) && cell.setCompactTime((long) value, digits));
    }

    /** Times that are written as plain numbers. */
    private Optional<TimeColumn> counted(int column, boolean leads, boolean given) {
        double[] values = layout.numbers(column);
        String name = layout.name(column);
        Vocabulary meaning = Vocabulary.of(name).orElse(Vocabulary.OPEN);
        double least = Arrays.stream(values).min().orElse(0);
        double most = Arrays.stream(values).map(Math::abs).max().orElse(0);
        boolean named = given || Vocabulary.isTime(name);
        if (meaning == Vocabulary.YEAR && most < 3000) {
            return Optional.of(CountedTimes.calendar(withParts(column)));
        }
        if (named && CountedTimes.areYearMonths(values)) {
            return Optional.of(CountedTimes.yearMonths(column));
        }
        if (isEpoch(values, least, most, named, name.isEmpty())) {
            return Optional.of(CountedTimes.epoch(column, most));
        }
        if (meaning == Vocabulary.DATE) {
            boolean years = least >= 1000 && most <= 2200;
            return years
                    ? Optional.of(CountedTimes.calendar(List.of(column)))
                    : least > 10_000 && most < 80_000
                            ? Optional.of(CountedTimes.spreadsheetDays(column))
                            : Optional.empty();
        }
        boolean elapsed = given
                || (isMonotone(values)
                        && (name.length() > 1 ? named : leads && (named || (name.isEmpty() && risesEvenly(values)))));
        return elapsed ? Optional.of(CountedTimes.elapsed(column, name)) : Optional.empty();
    }

    /** Without a name, only counts that fall between 1990 and 2049 are taken for times. */
    private static boolean isEpoch(double[] values, double least, double most, boolean named, boolean unnamed) {
        if (named) {
            return most >= 1e8 && least != 0;
        }
        double seconds = CountedTimes.epochUnit(most) / Clock.SECOND;
        return unnamed
                && least * seconds > 6.3e8
                && most * seconds < 2.5e9
                && isMonotone(values)
                && !Meaning.countsRows(values);
    }

    private List<Integer> withParts(int year) {
        List<Integer> columns = new ArrayList<>(List.of(year));
        for (String part : PARTS) {
            OptionalInt found = IntStream.range(0, layout.width())
                    .filter(column -> layout.type(column) == CellType.NUMBER
                            && !columns.contains(column)
                            && Vocabulary.key(layout.name(column)).matches(part))
                    .findFirst();
            if (found.isEmpty()) {
                break;
            }
            columns.add(found.getAsInt());
        }
        return columns;
    }

    private static boolean isMonotone(double[] values) {
        long rises = IntStream.range(1, values.length)
                .filter(i -> values[i] > values[i - 1])
                .count();
        long falls = IntStream.range(1, values.length)
                .filter(i -> values[i] < values[i - 1])
                .count();
        return Math.min(rises, falls) <= (rises + falls) / 50;
    }

    private static boolean risesEvenly(double[] values) {
        double step = values.length < 10 ? 0 : (values[values.length - 1] - values[0]) / (values.length - 1);
        return step > 0
                && step != Math.rint(step)
                && IntStream.range(1, values.length)
                        .allMatch(i -> Math.abs(values[i] - values[i - 1] - step) < step / 4);
    }
}
