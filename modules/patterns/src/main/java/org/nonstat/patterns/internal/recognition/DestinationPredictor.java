package org.nonstat.patterns.internal.recognition;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.nonstat.api.Context;
import org.nonstat.patterns.internal.model.Library;
import org.nonstat.patterns.internal.model.Numeric;
import org.nonstat.patterns.internal.model.Sampling;
import org.nonstat.patterns.internal.model.Shares;

/**
 * Names where a transition is going. The published rule takes the nearest midpoint between the current pattern and one that
 * is separated from it. The learned one is a multinomial logit on a few features of each candidate, fitted on simulated
 * transitions. Both are scored on fresh ones.
 */
public final class DestinationPredictor {
    /** Which rule names the destination. */
    public enum Rule {
        MIDPOINT,
        LEARNED
    }

    /** How often each rule names the destination, beside always naming the likeliest successor. */
    public record Accuracy(double midpoint, double learned, double chance) {
        public double best() {
            return Math.max(midpoint, learned);
        }
    }

    /** A window of a simulated transition. */
    private record Case(int from, int to, WindowClassifier.Reading reading) {}

    private static final int CASES = 1200;
    private static final int FEATURES = 5;

    private final Library library;
    private final int window;
    private final WindowClassifier classifier;
    private final List<Sampling> samplings;
    private final boolean[][] separated;
    private final double noise;
    private final double[] coefficients = new double[FEATURES];
    private final Accuracy accuracy;

    private DestinationPredictor(Library library, int window, Context context) {
        this.library = library;
        this.window = window;
        this.classifier = new WindowClassifier(library, window);
        this.samplings = IntStream.range(0, library.size())
                .mapToObj(state -> library.sampling(state, window))
                .toList();
        this.separated = new boolean[library.size()][library.size()];
        IntStream.range(0, library.size())
                .forEach(i -> IntStream.range(0, library.size())
                        .forEach(j -> separated[i][j] = library.separates(i, j, window)));
        this.noise = Math.max(1e-6, library.level(0, window));
        fit(cases("training", RandomGenerator::nextDouble, context));
        accuracy = accuracy(cases("scoring", RandomGenerator::nextDouble, context));
    }

    /** Fits a predictor, unless the library is of letters or has one state, and so has no transitions. */
    public static Optional<DestinationPredictor> of(Library library, int window, Context context) {
        return library.size() > 1 && library.alphabet() instanceof Numeric
                ? Optional.of(new DestinationPredictor(library, window, context))
                : Optional.empty();
    }

    /** Windows that end when a given share of a transition has gone by. A transition is taken to last at least one window. */
    private List<Case> cases(String purpose, ToDoubleFunction<RandomGenerator> progress, Context context) {
        return context.map("Simulating transitions", CASES, k -> {
            RandomGenerator random = context.random(purpose, k);
            int from = random.nextInt(library.size());
            int to = Shares.pick(prior(from), random);
            double length = Math.max(window, library.transitionTime().draw(random));
            double end = progress.applyAsDouble(random) * length;
            double begin = Math.max(0, end - window);
            double weight = (end * end - begin * begin) / (2 * length * window);
            return new Case(
                    from,
                    to,
                    classifier.read(samplings
                            .get(weight < 0.5 ? from : to)
                            .draw(
                                    Shares.between(
                                            library.get(from).shares(),
                                            library.get(to).shares(),
                                            weight),
                                    random)));
        });
    }

    private double[] prior(int from) {
        return IntStream.range(0, library.size())
                .mapToDouble(to -> to == from ? 0 : library.get(from).next()[to] + 1e-6)
                .toArray();
    }

    private double toMidpoint(int from, int to, WindowClassifier.Reading reading) {
        return Shares.distance(
                Shares.between(library.get(from).shares(), library.get(to).shares(), 0.5), reading.shares());
    }

    /** The weight of a candidate, its distances, how far the window has gone its way in units of noise, and its prior. */
    private double[] features(int from, int to, WindowClassifier.Reading reading) {
        double[] start = library.get(from).shares();
        double[] end = library.get(to).shares();
        double along = 0;
        double length = 1e-12;
        for (int i = 0; i < start.length; i++) {
            double variance = (start[i] + reading.shares()[i]) / 2 + 1.0 / window;
            along += (reading.shares()[i] - start[i]) * (end[i] - start[i]) / variance;
            length += (end[i] - start[i]) * (end[i] - start[i]) / variance;
        }
        return new double[] {
            5 * reading.weights()[to],
            toMidpoint(from, to, reading) / noise,
            reading.distances()[to] / noise,
            window * Math.pow(Math.max(0, along), 2) / length / 10,
            Math.log(library.get(from).next()[to] + 1e-3)
        };
    }

    /** Newton's method on the likelihood, with a slight ridge. */
    private void fit(List<Case> cases) {
        List<double[][]> all = cases.stream()
                .map(one -> IntStream.concat(
                                IntStream.of(one.to()),
                                IntStream.range(0, library.size()).filter(j -> j != one.from() && j != one.to()))
                        .mapToObj(to -> features(one.from(), to, one.reading()))
                        .toArray(double[][]::new))
                .toList();
        for (int round = 0; round < 12; round++) {
            RealMatrix curvature = MatrixUtils.createRealIdentityMatrix(FEATURES);
            RealVector slope = new ArrayRealVector(coefficients).mapMultiply(-1);
            for (double[][] candidates : all) {
                double[] scores =
                        Arrays.stream(candidates).mapToDouble(this::score).toArray();
                double best = StatUtils.max(scores);
                double[] chances = MathArrays.normalizeArray(
                        Arrays.stream(scores)
                                .map(score -> Math.exp(score - best))
                                .toArray(),
                        1);
                double[] mean = new Array2DRowRealMatrix(candidates, false).preMultiply(chances);
                for (int i = 0; i < FEATURES; i++) {
                    slope.addToEntry(i, candidates[0][i] - mean[i]);
                    for (int j = 0; j < FEATURES; j++) {
                        for (int c = 0; c < candidates.length; c++) {
                            curvature.addToEntry(
                                    i, j, chances[c] * (candidates[c][i] - mean[i]) * (candidates[c][j] - mean[j]));
                        }
                    }
                }
            }
            RealVector step = new LUDecomposition(curvature).getSolver().solve(slope);
            Arrays.setAll(coefficients, i -> coefficients[i] + step.getEntry(i) / Math.max(1, step.getNorm()));
        }
    }

    private double score(double[] features) {
        return MathArrays.linearCombination(features, coefficients);
    }

    public Rule winner() {
        return accuracy.learned() > accuracy.midpoint() ? Rule.LEARNED : Rule.MIDPOINT;
    }

    /** On fresh windows from anywhere in a transition. */
    public Accuracy accuracy() {
        return accuracy;
    }

    /** On fresh windows that end when so many tenths of a transition have gone by. */
    public Accuracy accuracyAfter(int tenths, Context context) {
        return accuracy(cases("progress" + tenths, random -> tenths / 10.0, context));
    }

    private Accuracy accuracy(List<Case> cases) {
        return new Accuracy(accuracy(Rule.MIDPOINT, cases), accuracy(Rule.LEARNED, cases), chance());
    }

    /** The destination, or −1 if the midpoint rule has no candidate. */
    public int destination(Rule rule, int from, WindowClassifier.Reading reading) {
        int best = -1;
        double highest = Double.NEGATIVE_INFINITY;
        for (int to = 0; to < library.size(); to++) {
            double score = to == from
                    ? Double.NEGATIVE_INFINITY
                    : rule == Rule.LEARNED
                            ? score(features(from, to, reading))
                            : separated[from][to] ? -toMidpoint(from, to, reading) : Double.NEGATIVE_INFINITY;
            best = score > highest ? to : best;
            highest = Math.max(highest, score);
        }
        return best;
    }

    private double accuracy(Rule rule, List<Case> cases) {
        return cases.stream()
                        .filter(one -> destination(rule, one.from(), one.reading()) == one.to())
                        .count()
                / (double) cases.size();
    }

    /** The accuracy of always naming the likeliest successor. */
    private double chance() {
        return IntStream.range(0, library.size())
                .mapToDouble(from -> StatUtils.max(prior(from)) / StatUtils.sum(prior(from)))
                .average()
                .orElse(1);
    }
}
