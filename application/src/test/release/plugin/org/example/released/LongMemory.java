package org.example.released;

import org.nonstat.api.Arguments;
import org.nonstat.api.Descriptor;
import org.nonstat.api.Distribution;
import org.nonstat.api.Evolution;
import org.nonstat.api.EvolutionModel;
import org.nonstat.api.Parameter;
import org.nonstat.api.Series;
import org.openide.util.lookup.ServiceProvider;

@ServiceProvider(service = EvolutionModel.class)
public final class LongMemory implements EvolutionModel {
    private static final Parameter<Integer> REACH =
            Parameter.integer("reach", "The windows to remember.", 1, 100).orElse("2");

    @Override
    public Descriptor descriptor() {
        return Descriptor.of("long-memory", "The last few windows, unchanged").with(REACH);
    }

    @Override
    public Evolution forecast(Series history, int window, int horizon, Arguments arguments) {
        Distribution past = Distribution.ofSample(
                history.tail(Math.min(history.size(), window * arguments.get(REACH))).values());
        return new Evolution() {
            @Override
            public int horizon() {
                return horizon;
            }

            @Override
            public Distribution at(int step) {
                return past;
            }
        };
    }
}
