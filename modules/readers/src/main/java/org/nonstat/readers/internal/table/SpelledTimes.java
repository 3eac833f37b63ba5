package org.nonstat.readers.internal.table;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.nonstat.api.Clock;
import org.nonstat.api.Dataset;

/** Times that are spelled as dates and times of day, in one column or two. */
final class SpelledTimes implements TimeColumn {
    private final int dateColumn;
    private final int timeColumn;
    private final int compactDigits;
    private final DateOrders orders;
    private final TimeCell cell = new TimeCell();
    private final NumberCell numbers = new NumberCell();
    private final Longs dates = new Longs();
    private final Longs times = new Longs();
    private int dated;
    private int undated;
    private boolean zoned;

    /** The time column is −1 if there is none; it holds numbers such as 100500 if {@code compactDigits} is not 0. */
    SpelledTimes(
            int dateColumn,
            int timeColumn,
            int compactDigits,
            String firstDate,
            WrittenDate.@Nullable Order givenOrder) {
        this.dateColumn = dateColumn;
        this.timeColumn = timeColumn;
        this.compactDigits = compactDigits;
        this.orders = new DateOrders(firstDate, givenOrder);
    }

    @Override
    public List<Integer> columns() {
        return timeColumn < 0 ? List.of(dateColumn) : List.of(dateColumn, timeColumn);
    }

    @Override
    public boolean add(Row row) {
        if (!cell.parse(row, dateColumn)) {
            return false;
        }
        long date = cell.date;
        boolean hasDate = date != WrittenDate.NONE;
        if ((hasDate ? undated : dated) > 0 || (timeColumn >= 0 && !row.isEmpty(timeColumn) && !parseTime(row))) {
            return false;
        }
        zoned |= cell.zoned;
        times.add(Math.max(0, cell.time) - cell.offset);
        if (hasDate) {
            dated++;
            dates.add(date);
            orders.check(date, row, dateColumn);
        } else {
            undated++;
        }
        return true;
    }

    private boolean parseTime(Row row) {
        if (compactDigits == 0) {
            return cell.parse(row, timeColumn) && cell.time != TimeCell.NO_TIME;
        }
        double value = numbers.parse(row, timeColumn, '.');
        return value >= 0 && cell.setCompactTime((long) value, compactDigits);
    }

    @Override
    public Times finish(Dataset.Builder dataset) {
        long[] micros = times.toArray();
        if (dated > 0) {
            return new Times(zoned ? Clock.UTC : Clock.LOCAL, orders.settle(dates.toArray(), micros, dataset));
        }
        // A time of day that jumps by more than twelve hours has passed midnight.
        for (int i = 1; i < micros.length; i++) {
            micros[i] += Math.round((micros[i - 1] - micros[i]) / (double) Clock.DAY) * Clock.DAY;
        }
        return new Times(Clock.TIME_OF_DAY, micros);
    }
}
