package org.nonstat.patterns.internal.recognition;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.math3.stat.StatUtils;
import org.nonstat.api.Context;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Timeline;
import org.nonstat.api.Values;
import org.nonstat.api.Words;
import org.nonstat.patterns.internal.model.Library;

/** Every window of a series, read against a library. It is filled once, by {@link #follow}. */
public final class StateTrack {
    private static final int MOST_CELLS = 200_000_000;

    /** Names where a window is going from the current state, or gives −1. */
    public interface Destinations {
        int of(int from, WindowClassifier.Reading reading);
    }

    private final Library library;
    private final Timeline timeline;
    private final int window;
    private final int step;
    private final int[] ends;
    private final int[] nearest;
    private final int[] states;
    private final int[] destinations;
    private final double[] distances;
    private final double[] posteriors;
    private final double[][] weights;

    public StateTrack(Library library, Timeline timeline, int[] ends, int window, int step) {
        this.library = library;
        this.timeline = timeline;
        this.ends = ends;
        this.window = window;
        this.step = step;
        nearest = new int[ends.length];
        states = new int[ends.length];
        destinations = new int[ends.length];
        distances = new double[ends.length];
        posteriors = new double[ends.length];
        weights = new double[library.size()][ends.length];
    }

    /** The index after each window. None spans a gap. */
    public static int[] ends(Timeline timeline, int window, int step, int states) {
        int[] bounds = timeline.pieceBounds();
        int[] ends = IntStream.range(1, bounds.length)
                .flatMap(piece -> LongStream.iterate(
                                (long) bounds[piece - 1] + window, end -> end <= bounds[piece], end -> end + step)
                        .mapToInt(end -> (int) end))
                .toArray();
        if (ends.length == 0) {
            throw NonstatException.badData(
                            "a window of " + Words.count(window) + " is longer than "
                                    + (bounds.length > 2 ? "every unbroken piece of " : "") + "the series",
                            "Give a shorter window")
                    .about("window");
        }
        if ((long) ends.length * states > MOST_CELLS) {
            throw NonstatException.badData("there are too many windows", "Give a longer step")
                    .about("step");
        }
        return ends;
    }

    public void follow(Values codes, Destinations destination, Context context) {
        WindowClassifier classifier = new WindowClassifier(library, window);
        ToDoubleFunction<WindowClassifier.Reading> posterior = classifier.posterior();
        int current = -1;
        for (int k = 0, t = 0, since = 0; k < ends.length; k++) {
            if (k % 1024 == 0) {
                context.progress("Recognising", k / (double) ends.length);
            }
            for (t = Math.max(t, ends[k] - window); t < ends[k]; t++) {
                classifier.add((long) codes.get(t));
            }
            WindowClassifier.Reading reading = classifier.read();
            nearest[k] = reading.nearest();
            states[k] = reading.state();
            distances[k] = reading.distances()[nearest[k]];
            posteriors[k] = posterior.applyAsDouble(reading);
            for (int state = 0; state < weights.length; state++) {
                weights[state][k] = reading.weights()[state];
            }
            // A transition may pass by a third pattern, so a state is current only once it has held for half a window.
            since = k > 0 && states[k] == states[k - 1] ? since : ends[k];
            current = states[k] >= 0 && (current < 0 || 2L * (ends[k] - since + step) >= window) ? states[k] : current;
            destinations[k] = current >= 0 && states[k] != current && states[k] != WindowClassifier.Reading.UNKNOWN
                    ? destination.of(current, reading)
                    : -1;
        }
    }

    /** The gain of the destination's weight per step, over the last quarter of a window. */
    public double speed(int k) {
        int before = Math.max(0, k - Math.max(1, window / 4 / step));
        return destinations[k] < 0
                ? Double.NaN
                : (weights[destinations[k]][k] - weights[destinations[k]][before]) / (ends[k] - ends[before]);
    }

    public int size() {
        return ends.length;
    }

    public int window() {
        return window;
    }

    public int step() {
        return step;
    }

    public int firstRow(int k) {
        return timeline.row(ends[k] - window);
    }

    public int lastRow(int k) {
        return timeline.row(ends[k] - 1);
    }

    public Timeline lastValues() {
        return timeline.pick(Arrays.stream(ends).map(end -> end - 1).toArray());
    }

    /** The latest window that had ended by a row, or −1. */
    public int latestAt(int row) {
        int found = Arrays.binarySearch(ends, timeline.indexAtRow(row + 1L));
        return found >= 0 ? found : -found - 2;
    }

    public int state(int k) {
        return states[k];
    }

    public int nearest(int k) {
        return nearest[k];
    }

    public int destination(int k) {
        return destinations[k];
    }

    public double distance(int k) {
        return distances[k];
    }

    public double posterior(int k) {
        return posteriors[k];
    }

    public double weight(int state, int k) {
        return weights[state][k];
    }

    public double meanWeight(int state) {
        return StatUtils.mean(weights[state]);
    }

    public double share(int state) {
        return share(states, one -> one == state);
    }

    public double recognisedShare() {
        return share(states, one -> one >= 0);
    }

    public double nearestShare(int state) {
        return share(nearest, one -> one == state);
    }

    private static double share(int[] all, IntPredicate counted) {
        return Arrays.stream(all).filter(counted).count() / (double) all.length;
    }
}
