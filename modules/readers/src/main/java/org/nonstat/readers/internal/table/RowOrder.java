package org.nonstat.readers.internal.table;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;
import org.nonstat.api.Arguments;
import org.nonstat.api.Clock;
import org.nonstat.api.Dataset;
import org.nonstat.api.Quantity;
import org.nonstat.api.Words;

/**
 * The one rule for the order of rows. A file that runs newest first is reversed, and a catalogue is sorted. Otherwise rows
 * stay as they are, also where times repeat or step back: a clock that is put back does not reorder what happened.
 */
public final class RowOrder {
    private RowOrder() {}

    /** Returns the row of the file that goes at each place, unless all stay where they are. */
    static Optional<int[]> of(long[] micros, Dataset.Kind kind, Arguments arguments, Dataset.Builder dataset) {
        long rises = steps(micros, step -> step > 0).count();
        long falls = steps(micros, step -> step < 0).count();
        TableOptions.Order found = kind == Dataset.Kind.CATALOGUE && rises > 0 && falls > 0
                ? TableOptions.Order.TIME
                : falls > rises ? TableOptions.Order.REVERSED : TableOptions.Order.FILE;
        TableOptions.Order order = arguments.find(TableOptions.ORDER).orElse(found);
        dataset.guess(TableOptions.ORDER.name(), Words.id(order));
        if (order == TableOptions.Order.FILE) {
            return Optional.empty();
        }
        int[] rows = IntStream.range(0, micros.length)
                .map(i -> order == TableOptions.Order.REVERSED || falls > rises ? micros.length - 1 - i : i)
                .toArray();
        if (order == TableOptions.Order.REVERSED) {
            dataset.warning("Reversed the " + Words.count(rows.length, "row") + ", so that the oldest comes first.");
            return Optional.of(rows);
        }
        int[] sorted = Arrays.stream(rows)
                .boxed()
                .sorted(Comparator.comparingLong(row -> micros[row]))
                .mapToInt(row -> row)
                .toArray();
        long moved =
                IntStream.range(0, sorted.length).filter(i -> sorted[i] != i).count();
        if (moved > 0) {
            dataset.warning("Sorted the rows by time, which moved " + Words.count(moved) + " of them.");
        }
        return Optional.of(sorted);
    }

    /** Counts the times that step back or repeat. Ticks and events may share a time; bars should not. */
    public static void warnOfDisorder(Clock clock, long[] micros, boolean repeatsAreUsual, Dataset.Builder dataset) {
        steps(micros, step -> step < 0)
                .findFirst()
                .ifPresent(first -> dataset.warning("Time steps back at "
                        + Words.count(steps(micros, step -> step < 0).count(), "place") + " (first from "
                        + Quantity.TIME.spell(clock.format(micros[first - 1])) + " to "
                        + Quantity.TIME.spell(clock.format(micros[first]))
                        + "). The rows stay in the order of the file; --order time sorts them."));
        long[] sorted = steps(micros, step -> step < 0).findAny().isPresent()
                ? Arrays.stream(micros).sorted().toArray()
                : micros;
        long repeats = steps(sorted, step -> step == 0).count();
        if (repeats > 0 && repeatsAreUsual) {
            dataset.guess("repeated times", Words.count(repeats, "row") + ", all kept");
        } else if (repeats > 0) {
            dataset.warning("The time of " + Words.count(repeats, "row") + " repeats that of another. All are kept.");
        }
    }

    private static IntStream steps(long[] micros, LongPredicate kind) {
        return IntStream.range(1, micros.length).filter(i -> kind.test(micros[i] - micros[i - 1]));
    }
}
