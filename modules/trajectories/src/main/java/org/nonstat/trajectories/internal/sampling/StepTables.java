package org.nonstat.trajectories.internal.sampling;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.nonstat.api.Distribution;
import org.nonstat.api.Evolution;
import org.nonstat.api.Series;
import org.nonstat.api.Transform;

/**
 * The forecast as look-up tables. The horizon is cut into stages within which the law hardly moves; a stage's table holds
 * F⁻¹(y) for the rank y of each value of the history, in order of time. A block of a path is then a plain copy. Stages
 * with nearly the same law share a table.
 */
public final class StepTables {
    /** In the C norm, between the laws that share a table. */
    private static final double TOLERANCE = 0.003;

    private static final int MOST_STAGES = 400;
    private static final int MOST_CELLS = 4_000_000;
    private static final int PROBES = 64;

    private final int[] lastSteps;
    private final double[][] tables;

    private final double[] means;
    private final double[] scales;

    /** The ranks are those of the stretch. */
    public StepTables(Evolution evolution, Series stretch, Ranks ranks, Accumulator accumulator) {
        int horizon = evolution.horizon();
        // A law moves fastest at first, so the stages begin short.
        int longest = Math.max(1, Math.min(horizon / 100, 15 + horizon / MOST_STAGES));
        lastSteps = IntStream.concat(
                        IntStream.iterate(1, step -> step < horizon, step -> step + Math.min(longest, 1 + step / 4)),
                        IntStream.of(horizon))
                .toArray();
        tables = new double[lastSteps.length][];
        Distribution mean = evolution.average();
        double[] probes = IntStream.range(1, PROBES)
                .mapToDouble(k -> mean.quantile(k / (double) PROBES))
                .toArray();
        double[][] marks = new double[tables.length][];
        Arrays.setAll(
                marks,
                stage -> Arrays.stream(probes).map(law(evolution, stage)::cdf).toArray());
        int[] leaders = leaders(marks, TOLERANCE);
        for (double tolerance = TOLERANCE;
                Arrays.stream(leaders).distinct().count() > Math.max(32, MOST_CELLS / ranks.size());
                tolerance *= 1.3) {
            leaders = leaders(marks, tolerance);
        }
        means = new double[tables.length];
        scales = new double[tables.length];
        boolean factors = accumulator.inverse() == Transform.Inverse.EXP_SUM;
        double size = stretch.values().stream().map(Math::abs).sum();
        for (int stage = 0; stage < tables.length; stage++) {
            int leader = leaders[stage];
            if (leader == stage) {
                tables[stage] = table(law(evolution, stage), ranks, accumulator);
                double moves = 0;
                for (double value : tables[stage]) {
                    means[stage] += value / ranks.size();
                    // 2(f − 1)/(f + 1) is ln f to the third order.
                    moves += Math.abs(factors ? 2 * (value - 1) / (value + 1) : value);
                }
                scales[stage] = size > 0 ? moves / size : 1;
            }
            tables[stage] = tables[leader];
            means[stage] = means[leader];
            scales[stage] = scales[leader];
        }
    }

    private Distribution law(Evolution evolution, int stage) {
        return evolution.at(stage == 0 ? 1 : (lastSteps[stage - 1] + 1 + lastSteps[stage]) / 2);
    }

    /** For each stage, the first one whose law is within the tolerance of its own and has a table to itself. */
    private static int[] leaders(double[][] marks, double tolerance) {
        int[] leaders = new int[marks.length];
        for (int s = 0; s < marks.length; s++) {
            int stage = s;
            leaders[s] = IntStream.range(0, s)
                    .filter(other ->
                            leaders[other] == other && MathArrays.distanceInf(marks[other], marks[stage]) <= tolerance)
                    .findFirst()
                    .orElse(s);
        }
        return leaders;
    }

    private static double[] table(Distribution law, Ranks ranks, Accumulator accumulator) {
        int[] counts = new int[law.size()];
        double[] values = new double[law.size()];
        for (int atom = 0, taken = 0; atom < counts.length; taken += counts[atom++]) {
            counts[atom] = (int) Math.round(law.cumulative(atom) * ranks.size()) - taken;
            values[atom] = law.atom(atom);
        }
        accumulator.prepare(values, counts);
        double[] table = new double[ranks.size()];
        for (int atom = 0, rank = 0; atom < counts.length; atom++) {
            for (int end = rank + counts[atom]; rank < end; rank++) {
                table[ranks.byRank()[rank]] = values[atom];
            }
        }
        return table;
    }

    int horizon() {
        return lastSteps[lastSteps.length - 1];
    }

    public int historySize() {
        return tables[0].length;
    }

    int lastStep(int stage) {
        return lastSteps[stage];
    }

    double mean(int stage) {
        return means[stage];
    }

    /** The mean size of a stage's increments over that of the history's. */
    double scale(int stage) {
        return scales[stage];
    }

    double[] table(int stage) {
        return tables[stage];
    }
}
