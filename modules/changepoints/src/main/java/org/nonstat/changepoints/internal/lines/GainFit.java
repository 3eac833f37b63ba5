package org.nonstat.changepoints.internal.lines;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/** Fits the gain of one channel's mean wave, as constant, steadily growing or stepping, by Schwarz's criterion. */
final class GainFit {
    private static final int MOST_PIECES = 12;
    private static final int PLACES = 512;

    /** Splits go on so many times without a gain, since the first edge of an episode helps little. */
    private static final int PATIENCE = 3;

    /** The least ratio of two gains that is a change. */
    private static final double VISIBLE = 1.2;

    private static final int FEWEST_VALUES = 16;

    /** A stretch with the gain that it adds to the mean wave, and its best split. */
    private record Piece(int from, int to, WaveSums sums, int split, double benefit) {}

    private final double[] x;
    private final double[] rest;
    private final int shortest;
    private final int n;
    private final double unit;
    private final double penalty;
    private final double[] work;

    /** The rest is the series without the mean wave of its cycle. */
    GainFit(double[] x, double[] rest, Cycle cycle) {
        this.x = x;
        this.rest = rest;
        shortest = (int) Math.max(FEWEST_VALUES, cycle.period());
        n = x.length;
        unit = Math.sqrt(Line.of(x, 0, n).flat() / n);
        penalty = 3 + Math.log(n);
        work = new double[n];
    }

    private double wave(int i) {
        return x[i] - rest[i];
    }

    /** Takes what the gain explains out of the rest, in place. */
    Swings takeOut() {
        List<Piece> pieces = partition();
        double constant = criterion(rest, pieces);
        double steady = criterion(growing(pieces), pieces) + 2 * penalty;
        if (pieces.size() > 1
                && criterion(stepped(pieces), pieces) + 2 * penalty * (pieces.size() - 1)
                        < Math.min(constant, steady)) {
            System.arraycopy(stepped(pieces), 0, rest, 0, n);
            return new Swings(false, steps(pieces));
        }
        if (steady < constant) {
            System.arraycopy(growing(pieces), 0, rest, 0, n);
        }
        return new Swings(steady >= constant, List.of());
    }

    private List<Piece> partition() {
        List<Piece> pieces = new ArrayList<>(List.of(piece(0, n)));
        List<Piece> best = List.copyOf(pieces);
        double least = criterion(rest, pieces);
        while (pieces.size() < Math.min(MOST_PIECES, best.size() + PATIENCE)) {
            Piece next = pieces.stream()
                    .max(Comparator.comparingDouble(Piece::benefit))
                    .orElseThrow();
            if (next.benefit() <= 0) {
                break;
            }
            int k = pieces.indexOf(next);
            pieces.set(k, piece(next.from(), next.split()));
            pieces.add(k + 1, piece(next.split(), next.to()));
            double value = criterion(stepped(pieces), pieces) + 2 * penalty * (pieces.size() - 1);
            if (value < least) {
                least = value;
                best = List.copyOf(pieces);
            }
        }
        return best;
    }

    private Piece piece(int from, int to) {
        WaveSums all = sums(from, from, to);
        int first = from + Merging.SHORTEST;
        int last = to - Merging.SHORTEST;
        if (first > last) {
            return new Piece(from, to, all, from, 0);
        }
        int stride = 1 + (to - from) / PLACES;
        Piece rough = scan(new Piece(from, to, all, first, 0), first, last, stride);
        return scan(rough, Math.max(first, rough.split() - stride), Math.min(last, rough.split() + stride), 1);
    }

    private Piece scan(Piece known, int first, int last, int stride) {
        Piece best = known;
        WaveSums left = sums(known.from(), known.from(), first);
        for (int i = first; i <= last; i++) {
            if ((i - first) % stride == 0) {
                double benefit = left.explained()
                        + known.sums().minus(left).explained()
                        - known.sums().explained();
                best = benefit > best.benefit() ? new Piece(known.from(), known.to(), known.sums(), i, benefit) : best;
            }
            left.add(i - known.from(), wave(i) / unit, (rest[i] - rest[known.from()]) / unit);
        }
        return best;
    }

    private WaveSums sums(int origin, int from, int to) {
        WaveSums sums = new WaveSums(shortest);
        for (int i = from; i < to; i++) {
            sums.add(i - origin, wave(i) / unit, (rest[i] - rest[origin]) / unit);
        }
        return sums;
    }

    private double[] stepped(List<Piece> pieces) {
        double[] without = new double[n];
        for (Piece piece : pieces) {
            double gain = piece.sums().gain();
            for (int i = piece.from(); i < piece.to(); i++) {
                without[i] = rest[i] - gain * wave(i);
            }
        }
        return without;
    }

    private double[] growing(List<Piece> pieces) {
        double[] e = residual(rest, pieces);
        double[] ramp = IntStream.range(0, n)
                .mapToDouble(i -> wave(i) * (i - n / 2.0) / n)
                .toArray();
        double growth = IntStream.range(0, n).mapToDouble(i -> e[i] * ramp[i]).sum() / StatUtils.sumSq(ramp);
        Arrays.setAll(ramp, i -> rest[i] - growth * ramp[i]);
        return ramp;
    }

    private double[] residual(double[] values, List<Piece> pieces) {
        int[] bounds = IntStream.concat(IntStream.of(0), pieces.stream().mapToInt(Piece::to))
                .toArray();
        return Partition.sloping(bounds, true).residual(values, work);
    }

    /** What is below a hundredth of the series' deviation cannot be seen, and counts as nothing. */
    private double criterion(double[] values, List<Piece> pieces) {
        return Memory.schwarz(residual(values, pieces), 1e-4 * unit * unit);
    }

    private List<Cut> steps(List<Piece> all) {
        double[] e = residual(rest, all);
        List<Piece> pieces =
                all.stream().filter(piece -> piece.sums().hasGain()).toList();
        double noise = (StatUtils.sumSq(e) / n / unit / unit + 1e-10) * Memory.time(e, 0, n, 4 * all.size());
        List<Cut> steps = new ArrayList<>();
        for (int k = 1; k < pieces.size(); k++) {
            WaveSums a = pieces.get(k - 1).sums();
            WaveSums b = pieces.get(k).sums();
            double step = Math.abs(a.gain() - b.gain());
            double deviance = step * step / noise / (1 / a.power() + 1 / b.power());
            if (1 + Math.max(a.gain(), b.gain()) >= VISIBLE * (1 + Math.min(a.gain(), b.gain()))) {
                int index = pieces.get(k).from();
                // The wave's mean power tells how many values it takes to tell the two gains apart.
                int reach = (int) Math.min(
                        2 * shortest,
                        Math.ceil(shortest / 2.0
                                + 2
                                        * Place.PLAUSIBLE
                                        * noise
                                        * (index - pieces.get(k - 1).from())
                                        / a.power()
                                        / step
                                        / step));
                steps.add(new Cut(
                        new Place(index, Math.max(1, index - reach), Math.min(n - 1, index + reach)),
                        deviance,
                        Math.min(1, n * Math.exp(-deviance / 2)),
                        false));
            }
        }
        return steps;
    }
}
