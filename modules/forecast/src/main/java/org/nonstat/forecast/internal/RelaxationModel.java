package org.nonstat.forecast.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.nonstat.api.Arguments;
import org.nonstat.api.Descriptor;
import org.nonstat.api.Distribution;
import org.nonstat.api.Evolution;
import org.nonstat.api.EvolutionModel;
import org.nonstat.api.Series;
import org.openide.util.lookup.ServiceProvider;

/** The last window's law relaxes to the long-run one: sampling noise dies fast, and the recent volatility slowly. */
@ServiceProvider(service = EvolutionModel.class, position = 10)
public final class RelaxationModel implements EvolutionModel {
    private static final int PAST_WINDOWS = 20;

    /** Candidates for κπ²N, the decay of the slowest mode over one window. */
    private static final double[] DECAYS = {0.05, 0.1, 0.2, 0.4, 0.8, 1.6, 3.2, 6.4, 25};

    private static final double DECAY_WITHOUT_EVIDENCE = 0.4;

    @Override
    public Descriptor descriptor() {
        return Descriptor.of("relaxation", "The last window diffuses towards the long-run distribution");
    }

    @Override
    public Evolution forecast(Series history, int window, int horizon, Arguments arguments) {
        Distribution longRun =
                Distribution.ofSample(history.tail((int) Math.min(history.size(), (long) PAST_WINDOWS * window))
                        .values());
        Distribution recent = Distribution.ofSample(history.tail(window).values());
        Gap gap = Gap.between(at(longRun, longRun), at(recent, longRun));
        double kappa = bestDecay(history, window, longRun) / (Math.PI * Math.PI * window);
        return new Evolution() {
            @Override
            public int horizon() {
                return horizon;
            }

            @Override
            public Distribution at(int step) {
                return law(gap.at(kappa, step));
            }

            @Override
            public Distribution average() {
                return law(gap.average(kappa, horizon));
            }

            @Override
            public Map<String, Double> estimates() {
                return Map.of("kappa", kappa);
            }

            private Distribution law(DoubleUnaryOperator forecast) {
                return longRun.withCumulative(i -> forecast.applyAsDouble(longRun.cumulative(i)));
            }
        };
    }

    /** A law's distribution function at the atoms of another. */
    private static double[] at(Distribution law, Distribution points) {
        return IntStream.range(0, points.size())
                .mapToDouble(i -> law.cdf(points.atom(i)))
                .toArray();
    }

    /** The decay that best forecast each of the earlier windows from those before it. */
    private static double bestDecay(Series history, int window, Distribution longRun) {
        int windows = Math.min(history.size() / window, 2 * PAST_WINDOWS);
        if (windows < 4) {
            return DECAY_WITHOUT_EVIDENCE;
        }
        double[] points = IntStream.rangeClosed(1, 256)
                .mapToDouble(k -> k == 256 ? Double.POSITIVE_INFINITY : longRun.quantile(k / 256.0))
                .distinct()
                .toArray();
        double[][] cdf = new double[windows][];
        for (int w = 0; w < windows; w++) {
            int start = history.size() - (windows - w) * window;
            cdf[w] = Arrays.stream(points)
                    .map(Distribution.ofSample(history.values().slice(start, start + window))::cdf)
                    .toArray();
        }
        double[] errors = new double[DECAYS.length];
        for (int target = Math.max(2, windows - PAST_WINDOWS); target < windows; target++) {
            double[][] past = Arrays.copyOfRange(cdf, Math.max(0, target - PAST_WINDOWS), target);
            double[] mean = IntStream.range(0, points.length)
                    .mapToDouble(i -> Arrays.stream(past)
                            .mapToDouble(one -> one[i])
                            .average()
                            .orElse(1))
                    .toArray();
            Gap gap = Gap.between(mean, cdf[target - 1]);
            double[] truth = cdf[target];
            for (int d = 0; d < DECAYS.length; d++) {
                DoubleUnaryOperator forecast = gap.average(DECAYS[d] / (Math.PI * Math.PI * window), window);
                errors[d] += IntStream.range(0, points.length)
                        .mapToDouble(i -> Math.abs(forecast.applyAsDouble(mean[i]) - truth[i]))
                        .max()
                        .orElse(0);
            }
        }
        return DECAYS[
                IntStream.range(0, DECAYS.length)
                        .boxed()
                        .min(Comparator.comparingDouble(d -> errors[d]))
                        .orElse(0)];
    }
}
