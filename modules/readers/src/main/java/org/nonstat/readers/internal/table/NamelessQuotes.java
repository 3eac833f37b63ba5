package org.nonstat.readers.internal.table;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.nonstat.api.Values;

/** Recognises quotes in a table with times and no header, by the relations that their columns must keep. */
final class NamelessQuotes {
    private final List<Values> columns;
    private final int rows;

    NamelessQuotes(List<Values> columns, int rowsChecked) {
        this.columns = columns;
        this.rows = Math.min(rowsChecked, columns.get(0).size());
    }

    /** Fills in the names if the columns are quotes. Trading software is alone in writing dates as 20180103. */
    void name(List<String> names, boolean compactDates) {
        for (int first = 0; first < Math.min(3, columns.size()); first++) {
            List<String> found = layoutFrom(first, compactDates);
            for (int i = 0; i < found.size() && first + i < names.size(); i++) {
                names.set(first + i, found.get(i));
            }
            if (!found.isEmpty()) {
                return;
            }
        }
    }

    private List<String> layoutFrom(int at, boolean compactDates) {
        int left = columns.size() - at;
        if (left >= 4 && areBars(at, at + 1, at + 2, at + 3)) {
            return List.of("open", "high", "low", "close", "volume");
        }
        if (left >= 4 && areBars(at, at + 3, at + 2, at + 1)) {
            return List.of("open", "close", "low", "high", "volume");
        }
        if (left >= 3
                && mostly(row -> get(at, row) > 0
                        && get(at + 1, row) > 0
                        && Math.abs(get(at, row) * get(at + 1, row) / get(at + 2, row) - 1) < 1e-4)
                && varies(at + 1)) {
            return List.of("price", "volume", "amount");
        }
        if (left >= 4
                && isSpread(at + 1, at + 2)
                && mostly(row -> Math.abs(get(at, row) / get(at + 1, row) - 1) < 0.01)) {
            return List.of("last", "bid", "ask", "volume");
        }
        if (left >= 2 && isSpread(at, at + 1)) {
            return List.of("bid", "ask");
        }
        if (left >= 2 && isSpread(at + 1, at)) {
            return List.of("ask", "bid");
        }
        boolean ticks = compactDates
                && left == 2
                && mostly(row -> get(at, row) > 0 && get(at + 1, row) >= 0 && get(at + 1, row) % 1 == 0);
        return ticks ? List.of("last", "volume") : List.of();
    }

    private boolean areBars(int open, int high, int low, int close) {
        return mostly(row -> get(high, row) >= Math.max(get(open, row), get(close, row))
                && get(low, row) <= Math.min(get(open, row), get(close, row))
                && get(high, row) < 3 * get(low, row));
    }

    private boolean isSpread(int bid, int ask) {
        return varies(bid) && mostly(row -> get(ask, row) >= get(bid, row) && get(ask, row) < 1.005 * get(bid, row));
    }

    private boolean varies(int column) {
        return IntStream.range(1, rows).anyMatch(row -> get(column, row) != get(column, 0));
    }

    /** Real quotes have a few bad rows. */
    private boolean mostly(IntPredicate holds) {
        return IntStream.range(0, rows).filter(holds.negate()).count() <= rows / 50;
    }

    private double get(int column, int row) {
        return columns.get(column).get(row);
    }
}
