package org.nonstat.stationarity.internal.scan;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** The maxima of a grid of heights, which is stored row by row and has NaN where there is none. */
public final class Peaks {
    /** A maximum is as broad as the cells round it that reach this share of it. */
    private static final double SHOULDER = 0.8;

    private final double[] heights;
    private final int width;

    public Peaks(double[] heights, int width) {
        this.heights = heights;
        this.width = width;
    }

    /** The place of the highest value of a line that is above both its neighbours. */
    public static Optional<Integer> highest(double[] line) {
        return IntStream.range(1, line.length - 1)
                .filter(i -> line[i] > Math.max(line[i - 1], line[i + 1]))
                .boxed()
                .max(Comparator.comparingDouble(i -> line[i]));
    }

    /** The place of the broadest maximum that has a lower height on every side on which the grid has a choice. */
    public Optional<Integer> broadest() {
        double highest = Arrays.stream(heights).filter(Double::isFinite).max().orElse(0);
        // A ripple in a valley is no maximum worth the name.
        return IntStream.range(0, heights.length)
                .filter(place -> 2 * heights[place] >= highest && isInteriorMaximum(place))
                .boxed()
                .max(Comparator.comparingInt(this::breadth).thenComparingDouble(place -> heights[place]));
    }

    private boolean isInteriorMaximum(int place) {
        int sides = (heights.length > width ? 2 : 0) + (width > 1 ? 2 : 0);
        return sides > 0
                && neighbours(place)
                                .filter(other -> heights[other] < heights[place])
                                .count()
                        == sides;
    }

    private IntStream neighbours(int place) {
        return IntStream.of(
                        place - width,
                        place + width,
                        place % width == 0 ? -1 : place - 1,
                        (place + 1) % width == 0 ? -1 : place + 1)
                .filter(other -> other >= 0 && other < heights.length);
    }

    private int breadth(int peak) {
        Set<Integer> reached = new HashSet<>(Set.of(peak));
        for (Deque<Integer> edge = new ArrayDeque<>(reached); !edge.isEmpty(); ) {
            int place = edge.pop();
            neighbours(place)
                    .filter(other -> heights[other] <= heights[place] && heights[other] >= SHOULDER * heights[peak])
                    .filter(reached::add)
                    .forEach(edge::add);
        }
        return reached.size();
    }
}
