package org.nonstat.api;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** A probability law on finitely many points, its atoms. It keeps ties and tails exactly. */
public final class Distribution {
    private final double[] atoms;
    private final double[] cumulative;

    private Distribution(double[] atoms, double[] cumulative) {
        this.atoms = atoms;
        this.cumulative = cumulative;
    }

    /** Returns the empirical distribution of a sample that is not empty and has no missing value. */
    public static Distribution ofSample(Values sample) {
        double[] sorted = sample.toArray();
        Arrays.sort(sorted);
        if (sorted.length == 0 || Double.isNaN(sorted[sorted.length - 1])) {
            throw new IllegalArgumentException("the sample is empty or has missing values");
        }
        double[] cumulative = new double[sorted.length];
        int distinct = 0;
        for (int i = 0; i < sorted.length; i++) {
            if (i + 1 == sorted.length || sorted[i + 1] != sorted[i]) {
                sorted[distinct] = sorted[i] + 0.0; // -0.0 and 0.0 are one atom
                cumulative[distinct++] = (i + 1.0) / sorted.length;
            }
        }
        return new Distribution(Arrays.copyOf(sorted, distinct), Arrays.copyOf(cumulative, distinct));
    }

    /** Returns the law with P(X ≤ atoms[i]) = cumulative[i]. The atoms rise strictly, and the last probability is 1. */
    public static Distribution of(double[] atoms, double[] cumulative) {
        if (atoms.length == 0 || atoms.length != cumulative.length) {
            throw new IllegalArgumentException("every atom needs one probability");
        }
        for (int i = 1; i < atoms.length; i++) {
            if (!(atoms[i] > atoms[i - 1])) {
                throw new IllegalArgumentException("the atoms must rise");
            }
        }
        return new Distribution(atoms.clone(), cumulative).withCumulative(i -> cumulative[i]);
    }

    /** Returns the mixture of laws with weights that are not negative, and not all zero. */
    public static Distribution mixture(List<Distribution> laws, double... weights) {
        if (weights.length != laws.size()
                || !Arrays.stream(weights).allMatch(weight -> weight >= 0)
                || !(Arrays.stream(weights).sum() > 0)) {
            throw new IllegalArgumentException("every distribution needs a weight, none negative and not all zero");
        }
        double[] atoms = laws.stream()
                .map(law -> law.atoms)
                .distinct()
                .flatMapToDouble(Arrays::stream)
                .sorted()
                .toArray();
        int distinct = 0;
        for (double atom : atoms) {
            if (distinct == 0 || atom != atoms[distinct - 1]) {
                atoms[distinct++] = atom;
            }
        }
        double[] cumulative = new double[distinct];
        double total = Arrays.stream(weights).sum();
        for (int k = 0; k < laws.size(); k++) {
            Distribution law = laws.get(k);
            for (int i = 0, reached = 0; i < distinct; i++) {
                reached += reached < law.size() && law.atoms[reached] == atoms[i] ? 1 : 0;
                cumulative[i] += reached == 0 ? 0 : law.cumulative[reached - 1] * weights[k] / total;
            }
        }
        return of(Arrays.copyOf(atoms, distinct), cumulative);
    }

    /** Returns the law on the same atoms with other cumulative probabilities. Rounding errors in them are removed. */
    public Distribution withCumulative(IntToDoubleFunction cumulativeAt) {
        double tolerance = 1e-6;
        double[] cleaned = new double[atoms.length];
        double reached = 0;
        for (int i = 0; i < cleaned.length; i++) {
            double given = cumulativeAt.applyAsDouble(i);
            if (!(given >= (i + 1 == cleaned.length ? 1 : reached) - tolerance && given <= 1 + tolerance)) {
                throw new IllegalArgumentException(
                        "probabilities must rise to 1, but reach " + given + " at atom " + i);
            }
            reached = Math.min(1, Math.max(reached, given));
            cleaned[i] = reached;
        }
        cleaned[cleaned.length - 1] = 1;
        return new Distribution(atoms, cleaned);
    }

    /** Returns the number of atoms. */
    public int size() {
        return atoms.length;
    }

    public double atom(int index) {
        return atoms[index];
    }

    /** Returns P(X ≤ atom). */
    public double cumulative(int index) {
        return cumulative[index];
    }

    /** Returns P(X = atom). */
    public double mass(int index) {
        return cumulative[index] - (index == 0 ? 0 : cumulative[index - 1]);
    }

    /** Returns F(x) = P(X ≤ x). */
    public double cdf(double x) {
        int found = Arrays.binarySearch(atoms, x + 0.0);
        int last = found >= 0 ? found : -found - 2;
        return last < 0 ? 0 : cumulative[last];
    }

    /** Returns the least x with F(x) ≥ p and F(x) > 0. */
    public double quantile(double p) {
        // A sum of masses may pass 1 by a rounding error.
        if (!(p >= -1e-9 && p <= 1 + 1e-9)) {
            throw new IllegalArgumentException("a probability cannot be " + p);
        }
        int low = 0;
        int high = atoms.length - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (cumulative[middle] >= p && cumulative[middle] > 0) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return atoms[low];
    }

    public double mean() {
        return IntStream.range(0, size()).mapToDouble(i -> mass(i) * atoms[i]).sum();
    }

    /** Returns the standard deviation of the law. */
    public double deviation() {
        double mean = mean();
        return Math.sqrt(IntStream.range(0, size())
                .mapToDouble(i -> mass(i) * (atoms[i] - mean) * (atoms[i] - mean))
                .sum());
    }

    /** Returns the distance in the C norm, sup |F₁ − F₂|. */
    public double distanceTo(Distribution other) {
        double largest = 0;
        int i = 0;
        int j = 0;
        while (i < size() && j < other.size()) {
            double x = Math.min(atoms[i], other.atoms[j]);
            i += atoms[i] == x ? 1 : 0;
            j += other.atoms[j] == x ? 1 : 0;
            largest = Math.max(
                    largest, Math.abs((i == 0 ? 0 : cumulative[i - 1]) - (j == 0 ? 0 : other.cumulative[j - 1])));
        }
        return largest;
    }
}
