package org.nonstat.changepoints.internal.lines;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;

/** The stretches in which a channel stands still for far longer than it otherwise does, as a stuck sensor would. */
public final class Freezes {
    private static final int SHORTEST = 8;
    private static final int FEWEST_RUNS = 20;
    private static final int TIMES_USUAL = 5;

    /** So many long runs are a habit of the series, as the nights are of a solar panel. */
    private static final int HABIT = 5;

    /** A run at the least or the greatest value is a clipped peak, unless it has so many values or a 25th of all. */
    private static final int BEYOND_CLIPPING = 100;

    private record Run(int from, int to) {
        int length() {
            return to - from;
        }
    }

    /** The surprise is −ln p. */
    private record Freeze(int channel, int from, int to, double surprise) {}

    private final Channels channels;
    private final List<Freeze> freezes = new ArrayList<>();

    public Freezes(Channels channels, double alpha) {
        this.channels = channels;
        IntStream.range(0, channels.count()).forEach(this::search);
        freezes.removeIf(freeze -> Math.exp(-freeze.surprise()) > alpha);
    }

    /** Of R runs of equal values, whose lengths fall off as exp(−λ·length), the k-th longest is about ln(R/k)/λ long. */
    private void search(int channel) {
        double[] x = channels.get(channel);
        int count = 0;
        IntStream.Builder repeats = IntStream.builder();
        List<Run> longer = new ArrayList<>();
        for (int from = 0, to = 1; to <= x.length; to++) {
            if (to == x.length || x[to] != x[from]) {
                count++;
                if (to - from > 1) {
                    repeats.add(to - from);
                }
                if (to - from >= SHORTEST) {
                    longer.add(new Run(from, to));
                }
                from = to;
            }
        }
        if (count < FEWEST_RUNS) {
            return;
        }
        int[] lengths = repeats.build().sorted().toArray();
        int rank = (int) Math.cbrt(count) + 2;
        int usual = rank <= lengths.length ? lengths[lengths.length - rank] : 1;
        int[] far = beyond(longer, usual).mapToInt(Run::length).sorted().toArray();
        int habit = far.length >= HABIT ? far[far.length / 2] : usual;
        double rate = Math.log(count / (double) rank) / habit;
        double tries = Math.log(count * (double) channels.count());
        double least = StatUtils.min(x);
        double greatest = StatUtils.max(x);
        beyond(longer, habit)
                .filter(run -> (x[run.from()] > least && x[run.from()] < greatest)
                        || run.length() >= Math.min(BEYOND_CLIPPING, x.length / 25))
                .forEach(run -> freezes.add(new Freeze(channel, run.from(), run.to(), rate * run.length() - tries)));
    }

    private static Stream<Run> beyond(List<Run> runs, int usual) {
        return runs.stream().filter(run -> run.length() >= TIMES_USUAL * (long) usual);
    }

    /** Returns where they begin and end. */
    public List<Cut> edges() {
        return Cut.apart(
                freezes.stream()
                        .flatMap(freeze -> Stream.of(freeze.from(), freeze.to())
                                .map(index -> Cut.exact(index, 2 * freeze.surprise(), Math.exp(-freeze.surprise()))))
                        .toList(),
                channels.size());
    }

    /** Returns whether the only channel is frozen on both sides of an index. Among several, the others may change there. */
    public boolean covers(int index) {
        return channels.count() == 1
                && freezes.stream().anyMatch(freeze -> freeze.from() < index && index < freeze.to());
    }

    /** Returns the channels with their cycles carried on through the freezes, where the lack of a cycle would look like its opposite. */
    public Channels thawed() {
        return channels.replace(c -> {
            double[] x = channels.get(c);
            List<Freeze> own =
                    freezes.stream().filter(freeze -> freeze.channel() == c).toList();
            Optional<Cycle> cycle = own.isEmpty() ? Optional.empty() : Cycle.of(x);
            if (cycle.isEmpty()) {
                return x;
            }
            double period = cycle.get().period();
            double[] filled = Arrays.copyOf(x, x.length);
            for (Freeze freeze : own) {
                for (int i = freeze.from(); i < freeze.to(); i++) {
                    long before = Math.round(i - period * Math.ceil((i - freeze.from() + 1) / period));
                    long after = Math.round(i + period * Math.ceil((freeze.to() - i) / period));
                    filled[i] = before >= 0 ? x[(int) before] : after < x.length ? x[(int) after] : x[i];
                }
            }
            return filled;
        });
    }
}
