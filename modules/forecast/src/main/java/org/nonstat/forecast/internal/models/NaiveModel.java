package org.nonstat.forecast.internal.models;

import java.util.Map;
import org.nonstat.api.Arguments;
import org.nonstat.api.Descriptor;
import org.nonstat.api.Distribution;
import org.nonstat.api.Evolution;
import org.nonstat.api.EvolutionModel;
import org.nonstat.api.Series;
import org.nonstat.forecast.internal.evolution.Evolutions;
import org.openide.util.lookup.ServiceProvider;

/** The baseline of every forecast. */
@ServiceProvider(service = EvolutionModel.class, position = 40)
public final class NaiveModel implements EvolutionModel {
    @Override
    public Descriptor descriptor() {
        return Descriptor.of("naive", "The last window, unchanged").withTitle("No change");
    }

    @Override
    public Evolution forecast(Series history, int window, int horizon, Arguments arguments) {
        Distribution last = Evolutions.ofLatest(history, window);
        return Evolutions.of(horizon, step -> last, () -> last, Map.of());
    }
}
