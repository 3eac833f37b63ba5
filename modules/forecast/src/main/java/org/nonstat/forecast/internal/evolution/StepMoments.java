package org.nonstat.forecast.internal.evolution;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.nonstat.api.Distribution;
import org.nonstat.api.Values;

/** The mean and the variance of the step v = x(t + 1) − x(t), given x, in groups of about equally many values. */
public final class StepMoments {
    private final double[] places;
    private final double[] means;
    private final double[] variances;

    public StepMoments(double[] x) {
        int[] order = IntStream.range(0, x.length - 1)
                .boxed()
                .sorted(Comparator.comparingDouble(t -> x[t]))
                .mapToInt(t -> t)
                .toArray();
        int least = (int) Math.ceil(Math.pow(order.length, 2.0 / 3));
        List<double[]> groups = new ArrayList<>();
        for (int from = 0, to; from < order.length; from = to) {
            to = order.length - from < 2 * least ? order.length : from + least;
            while (to < order.length && x[order[to]] == x[order[to - 1]]) {
                to++;
            }
            double[] steps = Arrays.stream(order, from, to)
                    .mapToDouble(t -> x[t + 1] - x[t])
                    .toArray();
            groups.add(new double[] {
                Arrays.stream(order, from, to).mapToDouble(t -> x[t]).average().orElseThrow(),
                StatUtils.mean(steps),
                StatUtils.populationVariance(steps)
            });
        }
        places = groups.stream().mapToDouble(group -> group[0]).toArray();
        means = groups.stream().mapToDouble(group -> group[1]).toArray();
        variances = groups.stream().mapToDouble(group -> group[2]).toArray();
    }

    public Values places() {
        return Values.wrap(places);
    }

    /** u(x) = E[v | x]: a broken line through the groups, which goes on at its overall slope. */
    public double drift(double x) {
        int last = places.length - 1;
        double inside = Math.max(places[0], Math.min(places[last], x));
        return between(means, inside)
                + (last == 0 ? 0 : (x - inside) * (means[last] - means[0]) / (places[last] - places[0]));
    }

    /** Var(v | x). */
    public double spread(double x) {
        return between(variances, Math.max(places[0], Math.min(places[places.length - 1], x)));
    }

    /** λ = Var v, where x has a given law. */
    public double diffusion(Distribution law) {
        double mean = 0;
        double square = 0;
        for (int i = 0; i < law.size(); i++) {
            double drift = drift(law.atom(i));
            mean += law.mass(i) * drift;
            square += law.mass(i) * (drift * drift + spread(law.atom(i)));
        }
        return Math.max(0, square - mean * mean);
    }

    private double between(double[] values, double x) {
        int found = Arrays.binarySearch(places, x);
        int above = -found - 1;
        return found >= 0 || above == 0 || above == places.length
                ? values[Math.min(places.length - 1, found >= 0 ? found : above)]
                : values[above - 1]
                        + (values[above] - values[above - 1])
                                * (x - places[above - 1])
                                / (places[above] - places[above - 1]);
    }
}
