package org.nonstat.forecast.internal.models;

import org.nonstat.api.Arguments;
import org.nonstat.api.Descriptor;
import org.nonstat.api.Evolution;
import org.nonstat.api.EvolutionModel;
import org.nonstat.api.Parameter;
import org.nonstat.api.Quantity;
import org.nonstat.api.Series;
import org.nonstat.forecast.internal.evolution.Evolutions;
import org.nonstat.transforms.Marks;
import org.nonstat.transforms.Stretch;
import org.openide.util.lookup.ServiceProvider;

/** Replays how the distribution really moved over a past stretch. */
@ServiceProvider(service = EvolutionModel.class, position = 50)
public final class HistoricalModel implements EvolutionModel {
    private static final Parameter<Marks> REPLAY = Parameter.of(
                    "replay-from",
                    "PLACE",
                    "Where the replayed stretch begins. Default: one horizon before the end.",
                    Marks::parse)
            .withQuantity(Quantity.PLACE);

    @Override
    public Descriptor descriptor() {
        return Descriptor.of("historical", "The sliding window of a past stretch, replayed")
                .withTitle("Replay of the past")
                .with(REPLAY);
    }

    /** At step t the window ends t values into the stretch. It stops at the ends of the history. */
    @Override
    public Evolution forecast(Series history, int window, int horizon, Arguments arguments) {
        long start = MarkedStretch.of(REPLAY, history, arguments)
                .map(Stretch::from)
                .orElse(Math.max(window, history.size() - horizon));
        return Evolutions.of(
                horizon,
                step -> Evolutions.ofLatest(
                        history.slice(0, (int) Math.max(window, Math.min(history.size(), start + step))), window));
    }
}
