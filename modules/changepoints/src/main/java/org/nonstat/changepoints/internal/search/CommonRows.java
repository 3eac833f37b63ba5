package org.nonstat.changepoints.internal.search;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Series;
import org.nonstat.api.Words;

/** Lines several series up for a joint search. */
public final class CommonRows {
    /** In all the series together, since all are held in memory. */
    private static final int MOST_VALUES = 10_000_000;

    private CommonRows() {}

    /** Returns the series on the rows that all of them have. Increments begin a row late, so they are matched from the end. */
    public static List<Series> of(List<Series> channels) {
        Series first = channels.get(0);
        for (Series other : channels) {
            if (other.size() != first.size() && lastRow(other) != lastRow(first)) {
                throw NonstatException.badData(
                        Words.quoted(other.name()) + " has " + Words.count(other.size(), "value") + " and "
                                + Words.quoted(first.name()) + " has " + Words.count(first.size())
                                + ", so they cannot be cut at the same places",
                        "Choose series of one rate");
            }
        }
        int size = channels.stream().mapToInt(Series::size).min().orElseThrow();
        if ((long) size * channels.size() > MOST_VALUES) {
            throw NonstatException.badData(
                    "a joint search takes " + Words.count(MOST_VALUES) + " values at most, and these series hold "
                            + Words.count((long) size * channels.size()),
                    "Choose fewer series or a shorter range");
        }
        List<Series> tails = channels.stream()
                .map(one -> one.slice(one.size() - size, one.size()))
                .toList();
        BitSet missing = new BitSet();
        for (Series channel : tails) {
            double[] values = channel.toArray();
            IntStream.range(0, size).filter(i -> Double.isNaN(values[i])).forEach(missing::set);
            if (missing.cardinality() > size / 2) {
                throw NonstatException.badData(
                        "with " + Words.quoted(channel.name()) + ", most rows lack a value in some of the series",
                        "Choose series that cover the same rows, or a range that all cover");
            }
        }
        int[] rows = IntStream.range(0, size).filter(i -> !missing.get(i)).toArray();
        return missing.isEmpty()
                ? tails
                : tails.stream().map(one -> one.pick(rows)).toList();
    }

    private static int lastRow(Series series) {
        return series.size() == 0 ? -1 : series.timeline().row(series.size() - 1);
    }
}
