package org.nonstat.api;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Finds the columns of a file that belong to one close. A file may hold several instruments, or a bid and an ask. */
record BarColumns(Dataset quotes, Series close) {
    /** Exports have a few faulty bars, and a settlement price may lie outside the range of the trades. */
    private static final double LEAST_HELD = 0.8;

    private static final double ROUNDING = 1e-6;

    Bars bars() {
        List<Series> opens = having(Series.Role.OPEN);
        List<Series> highs = having(Series.Role.HIGH);
        List<Series> lows = having(Series.Role.LOW);
        int sets = Math.min(opens.size(), Math.min(highs.size(), lows.size()));
        boolean adjusted = close.name().toLowerCase(Locale.ROOT).contains("adj") && sets == 1;
        Values scale = adjusted ? adjustment() : Values.computed(close.size(), t -> 1);
        double[] held = new double[sets];
        Arrays.setAll(held, k -> held(scaled(highs.get(k), scale), scaled(lows.get(k), scale)));
        OptionalInt set =
                IntStream.range(0, sets).filter(k -> held[k] >= LEAST_HELD).reduce((a, b) -> held[b] > held[a] ? b : a);
        Bars bars = Bars.of(close);
        if (set.isPresent()) {
            int k = set.getAsInt();
            bars = bars.withRange(scaled(opens.get(k), scale), scaled(highs.get(k), scale), scaled(lows.get(k), scale));
        }
        List<Series> volumes = having(Series.Role.VOLUME);
        return (sets > 1 && volumes.size() == sets ? set.stream().mapToObj(volumes::get) : volumes.stream())
                .map(this::onRows)
                .filter(volume -> volume.stream().anyMatch(amount -> amount > 0))
                .findFirst()
                .map(bars::withVolume)
                .orElse(bars);
    }

    private List<Series> having(Series.Role role) {
        return quotes.kind() != Dataset.Kind.QUOTES
                ? List.of()
                : quotes.series().stream().filter(one -> one.role() == role).toList();
    }

    /** The adjusted close over the plain one. */
    private Values adjustment() {
        Values plain = onRows(quotes.main());
        return Values.computed(close.size(), t -> close.get(t) / plain.get(t));
    }

    private Values scaled(Series column, Values scale) {
        Values values = onRows(column);
        return Values.computed(close.size(), t -> values.get(t) * scale.get(t));
    }

    /** The share of the closes that lie within their range, of those that have one. */
    private double held(Values high, Values low) {
        return IntStream.range(0, close.size())
                .filter(t -> high.get(t) > 0 && low.get(t) > 0)
                .map(t -> close.get(t) <= high.get(t) * (1 + ROUNDING) && close.get(t) >= low.get(t) * (1 - ROUNDING)
                        ? 1
                        : 0)
                .average()
                .orElse(0);
    }

    /** A column's values in the rows of the close. */
    private Values onRows(Series column) {
        Timeline rows = column.timeline();
        boolean whole = rows.size() > 0 && rows.row(rows.size() - 1) == rows.size() - 1;
        return Values.computed(close.size(), t -> {
            int row = close.timeline().row(t);
            int index = whole ? row : rows.indexAtRow(row);
            return index < rows.size() && rows.row(index) == row ? column.get(index) : Double.NaN;
        });
    }
}
