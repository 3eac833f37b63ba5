package org.nonstat.forecast.internal.relaxation;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.nonstat.api.Distribution;
import org.nonstat.api.Values;

/**
 * Evolutions as gaps from a long-run law G, on the scale y = G(x). A gap F − G vanishes at both ends, so it is a sine series,
 * 2 Σ mₖ sin(kπy)/(kπ), whose coefficient mₖ is the mean of cos(kπy) under F. These are the modes of diffusion on y with
 * no flux through the ends: each simply decays.
 */
final class Modes {
    static final int COUNT = 24;
    private static final int CELLS = 256;
    private static final int BODY_ATOMS = 4096;

    /** sin(kπy)/(kπ) at each node, for each mode. */
    private static final double[][] SINES = IntStream.rangeClosed(1, COUNT)
            .mapToObj(k -> IntStream.rangeClosed(0, CELLS)
                    .mapToDouble(node -> Math.sin(k * Math.PI * node / CELLS) / (k * Math.PI))
                    .toArray())
            .toArray(double[][]::new);

    private final Distribution longRun;
    private final double[] atoms;

    Modes(Distribution law) {
        longRun = thinned(law);
        atoms = IntStream.range(0, longRun.size()).mapToDouble(longRun::atom).toArray();
    }

    /** Merges light atoms of the body into the middle one of each group. Heavy atoms and the outer 1% stay as they are. */
    private static Distribution thinned(Distribution law) {
        DoubleStream.Builder atoms = DoubleStream.builder();
        DoubleStream.Builder cumulative = DoubleStream.builder();
        for (int first = 0, last; first < law.size(); first = last + 1) {
            last = first;
            double below = law.cumulative(first) - law.mass(first);
            while (below > 0.01
                    && law.cumulative(last) < 0.99
                    && law.cumulative(last + 1) - below <= 1.0 / BODY_ATOMS) {
                last++;
            }
            // Rounding up and down in turn leaves the mean where it was.
            atoms.add(law.atom((first + last + (first / (last - first + 1) & 1)) / 2));
            cumulative.add(law.cumulative(last));
        }
        return Distribution.of(atoms.build().toArray(), cumulative.build().toArray());
    }

    /** The atom that stands for each value. */
    int[] places(Values values) {
        return values.stream()
                .mapToInt(value -> {
                    int found = Arrays.binarySearch(atoms, value + 0.0);
                    int above = Math.min(atoms.length - 1, -found - 1);
                    return found >= 0
                            ? found
                            : above > 0 && value - atoms[above - 1] < atoms[above] - value ? above - 1 : above;
                })
                .toArray();
    }

    /** For each atom, the mean of cos(kπy) over the stretch of y that it holds. */
    double[] cosines(int mode) {
        double[] cosines = new double[atoms.length];
        for (int i = 0; i < cosines.length; i++) {
            double to = longRun.cumulative(i);
            double mass = Math.max(1e-9, longRun.mass(i));
            cosines[i] = (between(SINES[mode], to) - between(SINES[mode], Math.max(0, to - mass))) / mass;
        }
        return cosines;
    }

    /** The law with given coefficients. Where a cut series dips, sorting its values makes it a distribution function again. */
    Distribution law(IntToDoubleFunction coefficient) {
        double[] cdf = new double[CELLS + 1];
        Arrays.setAll(cdf, node -> node / (double) CELLS);
        for (int mode = 0; mode < COUNT; mode++) {
            double size = 2 * coefficient.applyAsDouble(mode);
            for (int node = 1; node < CELLS; node++) {
                cdf[node] += size * SINES[mode][node];
            }
        }
        Arrays.setAll(cdf, node -> Math.max(0, Math.min(1, cdf[node])));
        Arrays.sort(cdf);
        return longRun.withCumulative(i -> between(cdf, longRun.cumulative(i)));
    }

    private static double between(double[] nodes, double y) {
        int cell = Math.min(CELLS - 1, (int) (y * CELLS));
        return nodes[cell] + (nodes[cell + 1] - nodes[cell]) * (y * CELLS - cell);
    }
}
