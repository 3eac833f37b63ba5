package org.nonstat.patterns.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntBiFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.math3.stat.StatUtils;
import org.nonstat.api.Axis;
import org.nonstat.api.Chart;
import org.nonstat.api.Context;
import org.nonstat.api.Labels;
import org.nonstat.api.Layer;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Series;
import org.nonstat.api.Table;
import org.nonstat.api.Values;
import org.nonstat.api.Words;
import org.nonstat.patterns.internal.model.Letters;
import org.nonstat.patterns.internal.model.Library;

/** Every window of a series, read against a library. */
final class Recognition {
    private static final int MOST_CELLS = 200_000_000;

    private final Library library;
    private final Recognizer recognizer;
    private final Series codes;
    private final int window;
    private final int step;
    private final int[] ends;
    private final int[] nearest;
    private final int[] states;
    private final int[] destinations;
    private final double[] distances;
    private final double[] posteriors;
    private final double[][] weights;

    /** {@code destination} names where a window is going from the current state. */
    Recognition(
            Library library,
            Series codes,
            int window,
            int step,
            ToIntBiFunction<Integer, Recognizer.Reading> destination,
            Context context) {
        this.library = library;
        this.codes = codes;
        this.window = window;
        this.step = step;
        int[] bounds = codes.timeline().pieceBounds();
        ends = IntStream.range(1, bounds.length)
                .flatMap(piece -> LongStream.iterate(
                                (long) bounds[piece - 1] + window, end -> end <= bounds[piece], end -> end + step)
                        .mapToInt(end -> (int) end))
                .toArray();
        if (ends.length == 0 || (long) ends.length * library.size() > MOST_CELLS) {
            throw NonstatException.badData(
                            ends.length == 0
                                    ? "a window of " + Words.count(window) + " is longer than the series"
                                    : "there are too many windows",
                            ends.length == 0 ? "Give a shorter --window" : "Give a longer --step")
                    .about("window");
        }
        recognizer = new Recognizer(library, window);
        nearest = new int[ends.length];
        states = new int[ends.length];
        destinations = new int[ends.length];
        distances = new double[ends.length];
        posteriors = new double[ends.length];
        weights = new double[library.size()][ends.length];
        follow(destination, context);
    }

    private void follow(ToIntBiFunction<Integer, Recognizer.Reading> destination, Context context) {
        ToDoubleFunction<Recognizer.Reading> posterior = recognizer.posterior();
        int current = -1;
        for (int k = 0, t = 0, since = 0; k < ends.length; k++) {
            if (k % 1024 == 0) {
                context.progress("Recognising", k / (double) ends.length);
            }
            for (t = Math.max(t, ends[k] - window); t < ends[k]; t++) {
                recognizer.add((int) codes.get(t));
            }
            Recognizer.Reading reading = recognizer.read();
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
            destinations[k] = current >= 0 && states[k] != current && states[k] != Recognizer.Reading.UNKNOWN
                    ? destination.applyAsInt(current, reading)
                    : -1;
        }
    }

    /** The gain of the destination's weight per step, over the last quarter of a window. */
    private double speed(int k) {
        int before = Math.max(0, k - Math.max(1, window / 4 / step));
        return destinations[k] < 0
                ? Double.NaN
                : (weights[destinations[k]][k] - weights[destinations[k]][before]) / (ends[k] - ends[before]);
    }

    Table windows() {
        Table.Builder<Integer> table = Table.of("windows", ends.length)
                .column("start", k -> codes.timeline().row(ends[k] - window))
                .column("end", k -> codes.timeline().row(ends[k] - 1) + 1)
                .column("nearest", k -> library.get(nearest[k]).name())
                .column("distance", k -> distances[k])
                .column("posterior", k -> posteriors[k])
                .column("state", k -> recognizer.name(states[k]))
                .column(
                        "destination",
                        k -> destinations[k] < 0
                                ? null
                                : library.get(destinations[k]).name())
                .column("speed", this::speed);
        IntStream.range(0, library.size())
                .forEach(state -> table.column("weight of " + library.get(state).name(), k -> weights[state][k]));
        return table.build();
    }

    /** The states with the share of windows that each names, the most often nearest first. */
    Table tally() {
        List<Integer> order = IntStream.range(-2, library.size())
                .boxed()
                .sorted(Comparator.comparingDouble(state -> -share(nearest, state)))
                .toList();

        return Table.of("states", order)
                .column("state", recognizer::name)
                .column("nearest", state -> state < 0 ? null : share(nearest, state))
                .column("recognised", state -> share(states, state))
                .column("meanWeight", state -> state < 0 ? null : StatUtils.mean(weights[state]))
                .build();
    }

    private static double share(int[] all, int state) {
        return Arrays.stream(all).filter(one -> one == state).count() / (double) all.length;
    }

    String lastState() {
        return recognizer.name(states[ends.length - 1]);
    }

    Optional<String> lastDestination() {
        return Optional.of(destinations[ends.length - 1])
                .filter(state -> state >= 0)
                .map(recognizer::name);
    }

    /** Each row has the state of the latest window that had ended by then. */
    Labels labels(int rows) {
        return Labels.of("state", rows, row -> {
            int found = Arrays.binarySearch(ends, codes.timeline().indexAtRow(row + 1L));
            return found == -1 ? "" : recognizer.name(states[found >= 0 ? found : -found - 2]);
        });
    }

    Chart chart(Series shown) {
        Values x = Values.computed(ends.length, k -> Axis.position(codes.timeline(), ends[k] - 1));
        boolean text = library.alphabet() instanceof Letters;
        List<Spell> runs = Spell.runs(ends.length, k -> text ? nearest[k] : states[k]);
        List<Layer> top = new ArrayList<>();
        List<Layer> mixed = new ArrayList<>();
        for (int s = 0; s < library.size(); s++) {
            int state = s;
            List<Spell> own = runs.stream().filter(run -> run.state() == state).toList();
            if (!own.isEmpty()) {
                top.add(LibraryView.coloured(
                        Layer.spans(
                                library.get(s).name(),
                                Values.computed(
                                        own.size(), i -> x.get(own.get(i).from())),
                                Values.computed(
                                        own.size(),
                                        i -> x.get(Math.min(
                                                ends.length - 1, own.get(i).to())))),
                        library.get(s)));
            }
            mixed.add(LibraryView.coloured(
                    Layer.line(own.isEmpty() && !text ? library.get(s).name() : "", x, Values.wrap(weights[s])),
                    library.get(s)));
        }
        top.add((text ? Layer.line("", x, Values.wrap(distances)) : Layer.line(shown.withName(""))).inColour(0x6E7781));
        return Chart.of("States", Axis.of(codes.timeline()))
                .withPanel(text ? Axis.of("distance to the nearest") : Axis.of(shown), top)
                .withPanel(Axis.of("weight in the mixture", Axis.Scale.PERCENT), mixed)
                .withCaption(
                        text
                                ? "The colour is the nearest pattern of the window that ends there."
                                : "The colour is the state of the window that ends there; uncoloured stretches are in transition or unknown.");
    }
}
