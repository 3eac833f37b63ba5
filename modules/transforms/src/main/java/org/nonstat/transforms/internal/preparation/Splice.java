package org.nonstat.transforms.internal.preparation;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.nonstat.api.Clock;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Series;
import org.nonstat.api.Timeline;
import org.nonstat.api.Values;
import org.nonstat.transforms.Lattice;

/** A way to join parts into one series, by what becomes of the jump from each to the next. */
public enum Splice {
    KEEP,
    /** The later part is shifted, which keeps its differences. */
    SHIFT,
    /** The later part is scaled, which keeps its returns. */
    SCALE;

    /**
     * Joins parts, none of which is empty. Where a jump is removed, the first value of the later part falls on the last of
     * the earlier, and is left out. The result has times only if the parts follow each other.
     */
    public Series join(List<Series> parts) {
        DoubleStream.Builder values = DoubleStream.builder();
        LongStream.Builder times = LongStream.builder();
        double last = parts.get(0).get(0);
        for (int k = 0; k < parts.size(); k++) {
            Series part = parts.get(k);
            DoubleUnaryOperator moved = move(part, last);
            for (int i = k == 0 || this == KEEP ? 0 : 1; i < part.size(); i++) {
                last = moved.applyAsDouble(part.get(i));
                values.add(last);
                times.add(part.timeline().time(i));
            }
        }
        double[] all = values.build().toArray();
        Clock clock = parts.get(0).timeline().clock();
        boolean timed = clock != Clock.NONE
                && IntStream.range(1, parts.size())
                        .allMatch(k -> follows(
                                parts.get(k - 1).timeline(), parts.get(k).timeline()));
        return parts.get(0)
                .with(
                        Values.wrap(all),
                        timed ? Timeline.stamped(clock, times.build().toArray()) : Timeline.indexed(all.length));
    }

    private static boolean follows(Timeline earlier, Timeline later) {
        return earlier.clock() == later.clock() && earlier.time(earlier.size() - 1) <= later.time(0);
    }

    /** The map that takes the first value of a part to {@code last}. */
    private DoubleUnaryOperator move(Series part, double last) {
        double first = part.get(0);
        if (this == KEEP || first == last) {
            return value -> value;
        }
        if (this == SCALE) {
            if (!(first > 0 && last > 0)) {
                throw NonstatException.badData("only positive values can be scaled to meet", "Choose shift instead")
                        .about("gaps");
            }
            return value -> value * (last / first);
        }
        return Lattice.of(Values.computed(part.size() + 1, i -> i == 0 ? last : part.get(i - 1)))
                .<DoubleUnaryOperator>map(grid -> value -> grid.move(last, grid.difference(first, value)))
                .orElse(value -> last + (value - first));
    }
}
