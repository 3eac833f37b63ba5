package org.nonstat.forecast.internal.models;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.nonstat.api.Arguments;
import org.nonstat.api.Descriptor;
import org.nonstat.api.Distribution;
import org.nonstat.api.Evolution;
import org.nonstat.api.EvolutionModel;
import org.nonstat.api.Series;
import org.nonstat.binning.Bins;
import org.nonstat.forecast.FokkerPlanck;
import org.nonstat.forecast.Forecast;
import org.nonstat.forecast.internal.evolution.Evolutions;
import org.nonstat.forecast.internal.evolution.StepMoments;
import org.openide.util.lookup.ServiceProvider;

/**
 * The published model (Fedorov 2017, §3.3): u(x) = E[v | x] and λ = Var v over the last window. Whenever the law has moved
 * further than the series' own level since they were estimated, λ is estimated again under the law reached.
 */
@ServiceProvider(service = EvolutionModel.class, position = 20)
public final class MomentsModel implements EvolutionModel {
    private static final int CELLS = 1000;

    /** The law settles, so each time step may be this share of the time gone by. */
    private static final int GROWTH = 12;

    @Override
    public Descriptor descriptor() {
        return Descriptor.of("moments", "Drift and diffusion from the steps of the last window, as published")
                .withTitle("Drift and diffusion");
    }

    @Override
    public Evolution forecast(Series history, int window, int horizon, Arguments arguments) {
        Distribution last = Evolutions.ofLatest(history, window);
        if (last.size() == 1) {
            return new NaiveModel().forecast(history, window, horizon, arguments);
        }
        double[] x = history.tail(window + 1).toArray();
        StepMoments moments = new StepMoments(x);
        double margin = 2 * last.deviation();
        Bins grid = Bins.of(last.atom(0) - margin, last.atom(last.size() - 1) + margin, CELLS);
        FokkerPlanck solver =
                FokkerPlanck.on(grid.edge(0), grid.edge(CELLS), CELLS).withDrift((place, time) -> moments.drift(place));
        double level = Forecast.level(history, window);
        double first = StatUtils.populationVariance(
                IntStream.range(1, x.length).mapToDouble(t -> x[t] - x[t - 1]).toArray());

        double[] masses = grid.shares(last);
        Distribution anchor = law(solver, masses);
        double diffusion = first;
        NavigableMap<Integer, Distribution> laws = new TreeMap<>();
        List<Double> weights = new ArrayList<>();
        int estimates = 0;
        for (int time = 0; time < horizon; time = laws.lastKey()) {
            int duration = Math.min(horizon - time, 1 + time / GROWTH);
            double lambda = diffusion;
            masses = solver.withDiffusion((place, t) -> lambda).step(masses, time, duration);
            Distribution reached = law(solver, masses);
            laws.put(time + duration, reached);
            weights.add((double) duration);
            if (reached.distanceTo(anchor) > level) {
                anchor = reached;
                diffusion = moments.diffusion(reached);
                estimates++;
            }
        }
        return Evolutions.of(
                horizon,
                step -> laws.tailMap(step, true).firstEntry().getValue(),
                () -> Distribution.mixture(
                        List.copyOf(laws.values()),
                        weights.stream().mapToDouble(w -> w).toArray()),
                new TreeMap<>(Map.of("diffusion", first, "reestimates", (double) estimates)));
    }

    private static Distribution law(FokkerPlanck solver, double[] masses) {
        double[] cumulative = masses.clone();
        for (int i = 1; i < CELLS; i++) {
            cumulative[i] += cumulative[i - 1];
        }
        // Far from 0, neighbouring centres may be one double.
        int[] kept = IntStream.range(0, CELLS)
                .filter(i -> i + 1 == CELLS || solver.centre(i + 1) > solver.centre(i))
                .toArray();
        return Distribution.of(
                Arrays.stream(kept).mapToDouble(solver::centre).toArray(),
                Arrays.stream(kept).mapToDouble(i -> cumulative[i]).toArray());
    }
}
