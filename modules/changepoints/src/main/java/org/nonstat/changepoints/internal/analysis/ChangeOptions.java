package org.nonstat.changepoints.internal.analysis;

import java.util.List;
import org.nonstat.api.Arguments;
import org.nonstat.api.Length;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Parameter;
import org.nonstat.api.Quantity;
import org.nonstat.changepoints.ChangePoints;
import org.nonstat.transforms.Marks;

/** The options of the search for changes, and the engine that they give. */
final class ChangeOptions {
    private enum Scores {
        WILCOXON,
        MOOD,
        BOTH,
        POLYNOMIAL
    }

    private enum Rule {
        CALIBRATED,
        PUBLISHED
    }

    private static final String SEARCH = "Search";
    private static final Parameter<Scores> SCORE = Parameter.choice(
                    "score",
                    "What to look for: wilcoxon sees changes of level, and mood changes of spread.",
                    Scores.class)
            .orElse("both")
            .withTitle("Rank score")
            .inGroup(SEARCH);
    private static final Parameter<double[]> COEFFICIENTS = Parameter.numbers(
                    "coefficients", "For a polynomial score: the four coefficients of u, u², u³ and u⁴.")
            .withTitle("Coefficients")
            .inGroup(SEARCH)
            .onlyWith(SCORE, "polynomial")
            .advanced();
    private static final Parameter<Rule> RULE = Parameter.choice(
                    "rule",
                    "How a change is judged. The published rule finds one in half of all pure noise.",
                    Rule.class)
            .orElse("calibrated")
            .withTitle("Threshold rule")
            .inGroup(SEARCH)
            .advanced();
    static final Parameter<Double> ALPHA = Parameter.number(
                    "alpha", "The chance of any false change in a series.", 1e-12, 1)
            .orElse("0.05")
            .withTitle("Chance of a false change")
            .withQuantity(Quantity.SHARE)
            .inGroup(SEARCH);
    static final Parameter<Integer> MOST = Parameter.integer(
                    "max-changes", "Stop at the strongest so many.", 0, Integer.MAX_VALUE)
            .withTitle("Most changes")
            .inGroup(SEARCH);
    static final Parameter<Marks> EVENTS = Marks.parameter(
                    "events", "Events, such as earthquakes, that changes may come before.")
            .withTitle("Events")
            .inGroup("Events");
    static final Parameter<Length> LEAD = Parameter.length(
                    "lead", "How long before an event a change counts. Default: a twentieth of the series.")
            .withTitle("Time before an event")
            .inGroup("Events")
            .onlyWith(EVENTS);
    static final List<Parameter<?>> ALL = List.of(SCORE, COEFFICIENTS, RULE, ALPHA, MOST, EVENTS, LEAD);

    private ChangeOptions() {}

    static ChangePoints engine(Arguments arguments) {
        ChangePoints engine = byScore(arguments)
                .withAlpha(arguments.get(ALPHA))
                .withMostChanges(arguments.find(MOST).orElse(Integer.MAX_VALUE));
        return isPublished(arguments) ? engine.asPublished() : engine;
    }

    static boolean isPublished(Arguments arguments) {
        return arguments.get(RULE) == Rule.PUBLISHED;
    }

    private static ChangePoints byScore(Arguments arguments) {
        return switch (arguments.has(COEFFICIENTS) && !arguments.has(SCORE)
                ? Scores.POLYNOMIAL
                : arguments.get(SCORE)) {
            case WILCOXON -> ChangePoints.ofLevel();
            case MOOD -> ChangePoints.ofSpread();
            case BOTH -> ChangePoints.ofLevelAndSpread();
            case POLYNOMIAL -> polynomial(arguments.find(COEFFICIENTS).orElse(new double[0]));
        };
    }

    private static ChangePoints polynomial(double[] g) {
        if (g.length != 4) {
            throw NonstatException.badUsage(
                            "a polynomial score needs four coefficients", "Give them as --coefficients 1,0,0,0")
                    .about(COEFFICIENTS.name());
        }
        return ChangePoints.ofPolynomial(g[0], g[1], g[2], g[3]);
    }
}
