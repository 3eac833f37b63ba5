package org.nonstat.readers.internal.table;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.nonstat.api.Clock;
import org.nonstat.api.Dataset;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Words;

/** Settles the order of day, month and year from a whole column. */
final class DateOrders {
    private final Map<WrittenDate.Order, Tally> misfits = new LinkedHashMap<>();
    private final String firstDate;
    private final boolean given;
    private boolean needed;

    private record Reading(WrittenDate.Order order, long[] micros, long disorder, long span) {}

    /** The orders are listed from the most to the least customary for the way the first date is written. */
    DateOrders(String firstDate, WrittenDate.@Nullable Order givenOrder) {
        this.firstDate = firstDate;
        this.given = givenOrder != null;
        List<WrittenDate.Order> customary = givenOrder != null
                ? List.of(givenOrder)
                : firstDate.matches("\\d{6}")
                        ? List.of(WrittenDate.Order.YMD, WrittenDate.Order.DMY, WrittenDate.Order.MDY)
                        : firstDate.matches("\\d+/.*")
                                ? List.of(WrittenDate.Order.MDY, WrittenDate.Order.DMY, WrittenDate.Order.YMD)
                                : List.of(WrittenDate.Order.values());
        customary.forEach(order -> misfits.put(order, new Tally()));
    }

    void check(long date, Row row, int column) {
        if (!WrittenDate.isYearFirst(date)) {
            needed = true;
            misfits.forEach((order, tally) -> {
                if (!order.fits(date)) {
                    tally.add(row, column);
                }
            });
        }
    }

    /** Returns the dates with the times of day added. Of the orders that fit, the one that keeps time running evenly wins. */
    long[] settle(long[] dates, long[] times, Dataset.Builder dataset) {
        if (!needed) {
            return read(WrittenDate.Order.YMD, dates, times).micros();
        }
        List<Reading> readings = misfits.entrySet().stream()
                .filter(entry -> entry.getValue().count() == 0)
                .map(entry -> read(entry.getKey(), dates, times))
                .toList();
        if (readings.isEmpty()) {
            throw noOrderFits();
        }
        long leastDisorder =
                readings.stream().mapToLong(Reading::disorder).min().orElse(0);
        List<Reading> orderly = readings.stream()
                .filter(reading -> reading.disorder() == leastDisorder)
                .toList();
        // Nobody writes the month first with dots.
        boolean dotted = firstDate.matches("\\d+\\..*") && orderly.get(0).order() == WrittenDate.Order.DMY;
        Reading best = dotted || given
                ? orderly.get(0)
                : orderly.stream()
                        .min(Comparator.comparingDouble(DateOrders::unevenness).thenComparingLong(Reading::span))
                        .orElseThrow();
        dataset.guess(TableOptions.DATE_ORDER.name(), Words.id(best.order()));
        orderly.stream()
                .filter(other -> !dotted && !Arrays.equals(other.micros(), best.micros()))
                .findFirst()
                .ifPresent(other -> dataset.warning("Dates such as " + Words.quoted(firstDate)
                        + " can be read in two ways. That one was taken to be " + Clock.DATE.format(best.micros()[0])
                        + " (" + Words.id(best.order()) + "); if it is not, add --date-order " + Words.id(other.order())
                        + "."));
        return best.micros();
    }

    private NonstatException noOrderFits() {
        Map.Entry<WrittenDate.Order, Tally> nearest = Collections.min(
                misfits.entrySet(),
                Comparator.comparingInt(entry -> entry.getValue().count()));
        return NonstatException.badData(
                        "the date " + nearest.getValue().example() + " does not fit the order "
                                + Words.id(nearest.getKey()) + (given ? "" : " of the other dates"),
                        given ? "Give another --date-order" : "Write all dates alike, or add --time-column none")
                .atLine(nearest.getValue().line());
    }

    /** The longest step over the mean one, in powers of four: weekends and short months do not count. */
    private static double unevenness(Reading reading) {
        long[] micros = reading.micros();
        long[] steps = IntStream.range(1, micros.length)
                .mapToLong(i -> Math.abs(micros[i] / Clock.DAY - micros[i - 1] / Clock.DAY))
                .filter(step -> step > 0)
                .toArray();
        return Math.floor(Math.log(Arrays.stream(steps).max().orElse(1)
                        / Arrays.stream(steps).average().orElse(1))
                / Math.log(4));
    }

    private static Reading read(WrittenDate.Order order, long[] dates, long[] times) {
        int[] years = fullYears(Arrays.stream(dates).mapToInt(order::year).toArray());
        long[] micros = new long[dates.length];
        long rises = 0;
        long falls = 0;
        for (int i = 0; i < dates.length; i++) {
            micros[i] = (LocalDate.of(years[i], order.month(dates[i]), 1).toEpochDay() + order.day(dates[i]) - 1)
                            * Clock.DAY
                    + times[i];
            rises += i > 0 && micros[i] > micros[i - 1] ? 1 : 0;
            falls += i > 0 && micros[i] < micros[i - 1] ? 1 : 0;
        }
        return new Reading(order, micros, Math.min(rises, falls), Math.abs(micros[micros.length - 1] - micros[0]));
    }

    /** Two-digit years run on across a century, and the latest of them falls in 1950–2049. */
    private static int[] fullYears(int[] written) {
        if (Arrays.stream(written).anyMatch(year -> year >= 100)) {
            return Arrays.stream(written)
                    .map(year -> year >= 100 ? year : year + (year < 50 ? 2000 : 1900))
                    .toArray();
        }
        int[] years = written.clone();
        for (int i = 1; i < years.length; i++) {
            years[i] += 100 * (int) Math.round((years[i - 1] - years[i]) / 100.0);
        }
        int century = -100 * Math.floorDiv(Arrays.stream(years).max().orElse(0) - 1950, 100);
        return Arrays.stream(years).map(year -> Math.max(0, year + century)).toArray();
    }
}
