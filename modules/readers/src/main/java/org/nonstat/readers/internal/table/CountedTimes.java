package org.nonstat.readers.internal.table;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.nonstat.api.Clock;
import org.nonstat.api.Dataset;

/** Times that are plain numbers: epoch counts, seconds from the start, spreadsheet days, or years and their parts. */
final class CountedTimes implements TimeColumn {
    private static final int SPREADSHEET_EPOCH = 25_569;

    /** Times are kept within ±30,000 years. */
    private static final double FARTHEST = 1e18;

    private final List<Integer> columns;
    private final Clock clock;
    private final String form;
    private final ToDoubleFunction<double[]> toMicros;
    private final NumberCell cells = new NumberCell();
    private final Longs micros = new Longs();

    private CountedTimes(List<Integer> columns, Clock clock, String form, ToDoubleFunction<double[]> toMicros) {
        this.columns = columns;
        this.clock = clock;
        this.form = form;
        this.toMicros = toMicros;
    }

    /** The microseconds in one count: seconds reach 10¹¹ only in the year 5138, and milliseconds passed it in 1973. */
    static double epochUnit(double count) {
        return count < 1e11 ? 1e6 : count < 1e14 ? 1e3 : count < 1e17 ? 1 : 1e-3;
    }

    /** A file may change to a finer unit on the way, as Binance's did. */
    static CountedTimes epoch(int column, double largest) {
        return new CountedTimes(
                List.of(column),
                Clock.UTC,
                "counted from 1970",
                cells -> cells[0] * epochUnit(Math.abs(cells[0]) >= 1e11 ? Math.abs(cells[0]) : largest));
    }

    static CountedTimes elapsed(int column, String name) {
        List<String> words = List.of(name.toLowerCase(Locale.ROOT).split("[^\\p{L}]+", -1));
        Map<String, Double> units = Map.of(
                "ms", 1e3, "msec", 1e3, "мс", 1e3, "us", 1.0, "µs", 1.0, "min", 6e7, "minutes", 6e7, "h", 3.6e9,
                "hours", 3.6e9, "days", 8.64e10);
        String unit = words.stream().filter(units::containsKey).findFirst().orElse("seconds");
        double scale = units.getOrDefault(unit, 1e6);
        return new CountedTimes(List.of(column), Clock.ELAPSED, unit + " from the start", cells -> cells[0] * scale);
    }

    static CountedTimes spreadsheetDays(int column) {
        return new CountedTimes(
                List.of(column),
                Clock.LOCAL,
                "spreadsheet day numbers",
                cells -> Math.rint((cells[0] - SPREADSHEET_EPOCH) * 86_400_000) * 1000);
    }

    static boolean areYearMonths(double[] values) {
        return values.length > 0
                && Arrays.stream(values)
                        .allMatch(value -> value > 180_000
                                && value < 210_000
                                && value % 100 >= 1
                                && value % 100 <= 12
                                && value == Math.rint(value));
    }

    static CountedTimes yearMonths(int column) {
        return new CountedTimes(
                List.of(column),
                Clock.LOCAL,
                "year and month",
                cells -> calendarMicros(new double[] {Math.floor(cells[0] / 100), cells[0] % 100}));
    }

    /** The columns are the year and then, as far as they go, month, day, hour, minute and second. */
    static CountedTimes calendar(List<Integer> columns) {
        return new CountedTimes(columns, Clock.LOCAL, "calendar numbers", CountedTimes::calendarMicros);
    }

    private static double calendarMicros(double[] given) {
        double[] parts = {0, 1, 1, 0, 0, 0};
        System.arraycopy(given, 0, parts, 0, given.length);
        try {
            LocalDate day = LocalDate.of((int) parts[0], (int) parts[1], (int) parts[2]);
            double days = day.toEpochDay() + (given.length == 1 ? Math.floor(parts[0] % 1 * day.lengthOfYear()) : 0);
            return days * Clock.DAY + ((parts[3] * 60 + parts[4]) * 60 + parts[5]) * Clock.SECOND;
        } catch (DateTimeException e) {
            return Double.NaN;
        }
    }

    @Override
    public List<Integer> columns() {
        return columns;
    }

    @Override
    public boolean add(Row row) {
        double[] parts = new double[columns.size()];
        for (int i = 0; i < parts.length; i++) {
            parts[i] = cells.parseEither(row, columns.get(i));
            if (Double.isNaN(parts[i])) {
                return false;
            }
        }
        double time = toMicros.applyAsDouble(parts);
        if (!(Math.abs(time) < FARTHEST)) {
            return false;
        }
        micros.add(Math.round(time));
        return true;
    }

    @Override
    public Times finish(Dataset.Builder dataset) {
        dataset.guess("times", form);
        return new Times(clock, micros.toArray());
    }
}
