package org.nonstat.forecast.internal.models;

import java.util.List;
import java.util.Map;
import org.nonstat.api.Arguments;
import org.nonstat.api.Descriptor;
import org.nonstat.api.Distribution;
import org.nonstat.api.Evolution;
import org.nonstat.api.EvolutionModel;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Parameter;
import org.nonstat.api.Series;
import org.nonstat.forecast.internal.evolution.Evolutions;
import org.nonstat.transforms.Marks;
import org.openide.util.lookup.ServiceProvider;

/** f = (1 − t/H) f₀ + (t/H) f₁: the stable solution of the Liouville equation between two fixed ends. */
@ServiceProvider(service = EvolutionModel.class, position = 60)
public final class BridgeModel implements EvolutionModel {
    private static final Parameter<Marks> START = Parameter.of(
                    "start-law",
                    "FROM:TO",
                    "The stretch whose distribution the bridge begins with. Default: the last window.",
                    Marks::parse)
            .withTitle("Begins like")
            .whenEmpty("Last window");
    private static final Parameter<Marks> END = Parameter.of(
                    "end-law",
                    "FROM:TO",
                    "The stretch whose distribution the bridge ends with. Default: the last 20 windows.",
                    Marks::parse)
            .withTitle("Ends like")
            .whenEmpty("Last 20 windows");

    @Override
    public Descriptor descriptor() {
        return Descriptor.of("bridge", "A steady passage from the distribution of one stretch to that of another")
                .withTitle("Bridge between two stretches")
                .with(START, END);
    }

    @Override
    public Evolution forecast(Series history, int window, int horizon, Arguments arguments) {
        List<Distribution> ends =
                List.of(law(START, window, history, arguments), law(END, 20L * window, history, arguments));
        return Evolutions.of(
                horizon,
                step -> Distribution.mixture(ends, horizon - step, step),
                () -> Distribution.mixture(ends, horizon - 1, horizon + 1),
                Map.of());
    }

    private static Distribution law(Parameter<Marks> option, long latest, Series history, Arguments arguments) {
        return MarkedStretch.of(option, history, arguments)
                .map(stretch -> {
                    if (stretch.to() == stretch.from()) {
                        throw NonstatException.badUsage("a stretch of the bridge holds no value", "Give it as FROM:TO")
                                .about(option.name());
                    }
                    return Distribution.ofSample(history.values().slice(stretch.from(), stretch.to()));
                })
                .orElseGet(() -> Evolutions.ofLatest(history, latest));
    }
}
