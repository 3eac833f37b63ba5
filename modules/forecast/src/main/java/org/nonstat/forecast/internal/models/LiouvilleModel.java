package org.nonstat.forecast.internal.models;

import org.nonstat.api.Arguments;
import org.nonstat.api.Descriptor;
import org.nonstat.api.Distribution;
import org.nonstat.api.Evolution;
import org.nonstat.api.EvolutionModel;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Series;
import org.nonstat.api.Values;
import org.nonstat.api.Words;
import org.nonstat.binning.BinCount;
import org.nonstat.binning.Bins;
import org.nonstat.forecast.internal.evolution.Evolutions;
import org.openide.util.lookup.ServiceProvider;

/**
 * No diffusion: the flux uf = −∂F/∂t between the last two windows goes on, so each bin's mass changes at a steady rate
 * until it is empty. Within a bin the last window keeps its own values.
 */
@ServiceProvider(service = EvolutionModel.class, position = 30)
public final class LiouvilleModel implements EvolutionModel {
    @Override
    public Descriptor descriptor() {
        return Descriptor.of("liouville", "The change between the last two windows goes on")
                .withTitle("Continued change");
    }

    @Override
    public Evolution forecast(Series history, int window, int horizon, Arguments arguments) {
        if (history.size() / window < 2) {
            throw NonstatException.badData(
                            "the liouville model needs two windows, and has " + Words.count(history.size(), "value"),
                            "Give a shorter window")
                    .about("window");
        }
        Values both = history.tail(2 * window).values();
        Bins bins = Bins.over(both, Math.max(2, BinCount.optimal(both)));
        Distribution last = Evolutions.ofLatest(history, window);
        double[] now = bins.shares(last);
        double[] before = bins.shares(both.slice(0, window));
        return Evolutions.of(horizon, step -> {
            double[] cumulative = new double[last.size()];
            double total = 0;
            for (int i = 0; i < cumulative.length; i++) {
                int bin = bins.indexOf(last.atom(i));
                total += last.mass(i) * Math.max(0, 1 + (1 - before[bin] / now[bin]) * step / window);
                cumulative[i] = total;
            }
            return last.withCumulative(i -> cumulative[i] / cumulative[cumulative.length - 1]);
        });
    }
}
