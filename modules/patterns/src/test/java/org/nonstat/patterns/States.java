package org.nonstat.patterns;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.util.Arrays;
import java.util.Random;
import org.nonstat.api.Arguments;
import org.nonstat.api.Context;
import org.nonstat.api.Dataset;
import org.nonstat.api.Datasets;
import org.nonstat.api.Series;
import org.nonstat.api.Source;
import org.nonstat.testkit.Synthetic;

/** Libraries and series whose states are known. */
final class States {
    /** Version 1 of the format, as a user would write it. */
    static final String THREE = """
            {"version": 1, "window": 300, "transitionTime": 600,
             "transitions": [[0, 0.8, 0.2], [0.5, 0, 0.5], [0.9, 0.1, 0]],
             "patterns": [
              {"name": "narrow", "dwell": 1200, "law": {"type": "normal", "deviation": 0.5}},
              {"name": "high", "dwell": {"type": "uniform", "low": 900, "high": 1500}, "law": {"type": "student", "mean": 1.5, "scale": 1, "degrees": 5}},
              {"name": "low", "colour": "#aa00aa", "dwell": 1200, "law": {"type": "histogram", "edges": [-4, -1, 1], "shares": [7, 3]}}]}
            """;

    private States() {}

    static Dataset read(String json) {
        return Datasets.read(
                Source.of("library.json", () -> new ByteArrayInputStream(json.getBytes(UTF_8))),
                Arguments.none(),
                Context.create());
    }

    static PatternLibrary library(String json) {
        return PatternLibrary.in(read(json)).orElseThrow();
    }

    /** Normal noise whose deviation is 1 and 5 by turns, for 2,000 values each. */
    static Series calmAndWild(int size, long seed) {
        double[] x = Synthetic.normal(size, seed);
        Arrays.setAll(x, i -> x[i] * (isWild(i) ? 5 : 1));
        return Series.of("x", x);
    }

    static boolean isWild(int row) {
        return row / 2000 % 2 == 1;
    }

    /** Letters drawn independently from a pool. */
    static Series text(String pool, int size, long seed) {
        return Series.of(
                        "letters",
                        new Random(seed)
                                .ints(size, 0, pool.length())
                                .mapToDouble(pool::charAt)
                                .toArray())
                .withRole(Series.Role.LETTER);
    }
}
