package org.nonstat.changepoints.internal.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.nonstat.api.Arguments;
import org.nonstat.api.Length;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Parameter;
import org.nonstat.api.Quantity;
import org.nonstat.api.Words;
import org.nonstat.changepoints.Change;
import org.nonstat.changepoints.ChangePoints;
import org.nonstat.transforms.Marks;

/** The options of the search for changes, and the engine that they give. */
final class ChangeOptions {
    private enum Scores {
        NONE,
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
    private static final List<Change.Kind> ALL_KINDS =
            List.of(Change.Kind.LEVEL, Change.Kind.SPREAD, Change.Kind.TREND, Change.Kind.SHAPE);
    private static final Parameter<List<Change.Kind>> KINDS = Parameter.of(
                    "kinds",
                    "KIND,…",
                    "What to look for: some of level, spread, trend and shape.",
                    ChangeOptions::kinds)
            .orElse("level,spread,trend,shape")
            .withTitle("Kinds of change")
            .inGroup(SEARCH)
            .suggesting("level,spread,trend,shape", "level", "spread", "trend", "shape", "level,trend");
    static final Parameter<Boolean> JOINT = Parameter.flag(
                    "joint",
                    "Cut the chosen series at the same places, by their evidence together. With no --column, all but triggers and labels are chosen.")
            .withTitle("Search the series together")
            .inGroup(SEARCH);
    private static final Parameter<Scores> SCORE = Parameter.choice(
                    "score",
                    "Search by a score of the ranks instead of by kinds: wilcoxon sees changes of level, and mood changes of spread.",
                    Scores.class)
            .orElse("none")
            .withTitle("Rank score")
            .inGroup(SEARCH)
            .advanced();
    private static final Parameter<double[]> COEFFICIENTS = Parameter.numbers(
                    "coefficients", "For a polynomial score: the four coefficients of u, u², u³ and u⁴.")
            .withTitle("Coefficients")
            .inGroup(SEARCH)
            .onlyWith(SCORE, "polynomial")
            .advanced()
            .whenEmpty("Required");
    private static final Parameter<Rule> RULE = Parameter.choice(
                    "rule",
                    "How a change is judged. The published rule finds one in half of all pure noise.",
                    Rule.class)
            .orElse("calibrated")
            .withTitle("Threshold rule")
            .inGroup(SEARCH)
            .advanced();
    private static final Parameter<Double> ALPHA = Parameter.number(
                    "alpha", "The chance of any false change in a series.", 1e-12, 1)
            .orElse("0.05")
            .withTitle("Chance of a false change")
            .withQuantity(Quantity.SHARE)
            .inGroup(SEARCH);
    private static final Parameter<Integer> MOST = Parameter.integer(
                    "max-changes", "Stop at the strongest so many.", 0, Integer.MAX_VALUE)
            .withTitle("Most changes")
            .inGroup(SEARCH)
            .whenEmpty("No limit");
    static final Parameter<Marks> EVENTS = Marks.parameter(
                    "events", "Events, such as earthquakes, that changes may come before.")
            .withTitle("Events")
            .inGroup("Events")
            .whenEmpty("None");
    static final Parameter<Length> LEAD = Parameter.length(
                    "lead", "How long before an event a change counts. Default: a twentieth of the series.")
            .withTitle("Time before an event")
            .inGroup("Events")
            .onlyWith(EVENTS);
    static final List<Parameter<?>> ALL = List.of(KINDS, JOINT, SCORE, COEFFICIENTS, RULE, ALPHA, MOST, EVENTS, LEAD);

    private ChangeOptions() {}

    private static List<Change.Kind> kinds(String text) {
        List<String> words = Arrays.stream(text.split(",", -1))
                .map(word -> word.strip().toLowerCase(Locale.ROOT))
                .distinct()
                .toList();
        List<Change.Kind> kinds = ALL_KINDS.stream()
                .filter(kind -> words.contains(Words.id(kind)))
                .toList();
        if (kinds.size() < words.size()) {
            throw new IllegalArgumentException("some of level, spread, trend and shape, with commas between them");
        }
        return kinds;
    }

    static Search search(Arguments arguments) {
        Scores scores = scores(arguments);
        boolean joint = arguments.find(JOINT).orElse(false);
        if (scores != Scores.NONE && (joint || !arguments.get(KINDS).equals(ALL_KINDS))) {
            throw NonstatException.badUsage(
                            (joint ? "--joint" : "--kinds") + " does not go with the search by ranks",
                            "Leave out --score, --coefficients and --rule")
                    .about((joint ? JOINT : KINDS).name());
        }
        List<Change.Kind> kinds = switch (scores) {
            case NONE -> arguments.get(KINDS);
            case WILCOXON -> List.of(Change.Kind.LEVEL);
            case MOOD -> List.of(Change.Kind.SPREAD);
            case BOTH -> List.of(Change.Kind.LEVEL, Change.Kind.SPREAD);
            case POLYNOMIAL -> List.of(Change.Kind.SCORE);
        };
        return new Search(
                kinds,
                scores != Scores.NONE,
                arguments.get(RULE) == Rule.PUBLISHED,
                joint,
                arguments.get(ALPHA),
                arguments.find(MOST).orElse(Integer.MAX_VALUE));
    }

    /** Coefficients and the published rule belong to the search by ranks, so either chooses it. */
    private static Scores scores(Arguments arguments) {
        return arguments.get(SCORE) != Scores.NONE
                ? arguments.get(SCORE)
                : arguments.has(COEFFICIENTS)
                        ? Scores.POLYNOMIAL
                        : arguments.get(RULE) == Rule.PUBLISHED ? Scores.BOTH : Scores.NONE;
    }

    static ChangePoints engine(Arguments arguments, Search search) {
        ChangePoints chosen = switch (scores(arguments)) {
            case NONE -> ChangePoints.ofKinds(Set.copyOf(search.kinds()));
            case WILCOXON -> ChangePoints.ofLevel();
            case MOOD -> ChangePoints.ofSpread();
            case BOTH -> ChangePoints.ofLevelAndSpread();
            case POLYNOMIAL -> polynomial(arguments.find(COEFFICIENTS).orElse(new double[0]));
        };
        return (search.published() ? chosen.asPublished() : chosen)
                .withAlpha(search.alpha())
                .withMostChanges(search.most());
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
