package org.nonstat.changepoints.internal.ranks;

import java.util.stream.IntStream;

/** J(u) = γ₁u + γ₂u² + γ₃u³ + γ₄u⁴. */
public record Score(String name, double g1, double g2, double g3, double g4) {
    public static final Score WILCOXON = new Score("wilcoxon", 1, 0, 0, 0);
    public static final Score MOOD = new Score("mood", -1, 1, 0, 0);

    public static Score polynomial(double g1, double g2, double g3, double g4) {
        return new Score("polynomial", g1, g2, g3, g4);
    }

    double of(double u) {
        return u * (g1 + u * (g2 + u * (g3 + u * g4)));
    }

    /** A = ∫J. */
    double mean() {
        return g1 / 2 + g2 / 3 + g3 / 4 + g4 / 5;
    }

    /** C = ∫J² − A². */
    double variance() {
        double[] g = {g1, g2, g3, g4};
        return IntStream.range(0, 16)
                        .mapToDouble(k -> g[k / 4] * g[k % 4] / (k / 4 + k % 4 + 3))
                        .sum()
                - mean() * mean();
    }
}
