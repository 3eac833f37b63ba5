package org.nonstat.forecast.internal;

import java.util.Map;
import org.nonstat.api.Arguments;
import org.nonstat.api.Descriptor;
import org.nonstat.api.Distribution;
import org.nonstat.api.Evolution;
import org.nonstat.api.EvolutionModel;
import org.nonstat.api.Series;
import org.openide.util.lookup.ServiceProvider;

/** The baseline of every forecast. */
@ServiceProvider(service = EvolutionModel.class, position = 40)
public final class NaiveModel implements EvolutionModel {
    @Override
    public Descriptor descriptor() {
        return Descriptor.of("naive", "The last window, unchanged");
    }

    @Override
    public Evolution forecast(Series history, int window, int horizon, Arguments arguments) {
        Distribution last = Laws.ofLatest(history, window);
        return new Laws(horizon, step -> last, () -> last, Map.of());
    }
}
