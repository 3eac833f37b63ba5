package org.nonstat.forecast.internal.relaxation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.apache.commons.math3.util.MathArrays;
import org.nonstat.api.Arguments;
import org.nonstat.api.Clock;
import org.nonstat.api.Descriptor;
import org.nonstat.api.Distribution;
import org.nonstat.api.Evolution;
import org.nonstat.api.EvolutionModel;
import org.nonstat.api.Series;
import org.nonstat.api.Timeline;
import org.nonstat.forecast.internal.evolution.Evolutions;
import org.openide.util.lookup.ServiceProvider;

/**
 * The recent law relaxes towards the long-run one and its daily rhythm: sampling noise dies at once, and the recent
 * volatility slowly. Each of the {@link Modes} of the gap between them gets its own {@link Relaxation}.
 */
@ServiceProvider(service = EvolutionModel.class, position = 10)
public final class RelaxationModel implements EvolutionModel {
    private static final int PAST_WINDOWS = 20;
    private static final int RHYTHM_DAYS = 42;
    private static final int MOST_RHYTHM_VALUES = 500_000;

    @Override
    public Descriptor descriptor() {
        return Descriptor.of(
                        "relaxation", "The recent distribution diffuses towards the long-run one and its daily rhythm")
                .withTitle("Relaxation");
    }

    @Override
    public Evolution forecast(Series history, int window, int horizon, Arguments arguments) {
        int memory = (int) Math.min(history.size(), (long) PAST_WINDOWS * window);
        Modes modes = new Modes(Evolutions.ofLatest(history, memory));
        Series past =
                history.tail((int) Math.min(history.size(), Math.max(2L * memory, valuesInRhythm(history.timeline()))));
        Optional<DailyRhythm> rhythm = DailyRhythm.of(past.timeline());
        int[] places = modes.places(past.values());
        double[] values = new double[places.length];
        List<double[]> profiles = new ArrayList<>();
        List<Relaxation> relaxations = new ArrayList<>();
        for (int mode = 0; mode < Modes.COUNT; mode++) {
            double[] cosines = modes.cosines(mode);
            for (int t = 0; t < values.length; t++) {
                values[t] = cosines[places[t]];
            }
            rhythm.ifPresent(daily -> profiles.add(daily.extract(values)));
            relaxations.add(new Relaxation(values, window, memory));
        }
        BiFunction<Integer, Integer, Distribution> over = (from, to) -> {
            Optional<double[]> shares = rhythm.map(daily -> daily.shares(from, to));
            return modes.law(mode -> relaxations.get(mode).mean(from, to)
                    + shares.map(share -> MathArrays.linearCombination(share, profiles.get(mode)))
                            .orElse(0.0));
        };
        return Evolutions.of(horizon, step -> over.apply(step - 1, step), () -> over.apply(0, horizon), Map.of());
    }

    private static int valuesInRhythm(Timeline timeline) {
        return timeline.clock().hasDates()
                ? Math.min(
                        MOST_RHYTHM_VALUES,
                        timeline.size()
                                - timeline.indexAtTime(timeline.time(timeline.size() - 1) - RHYTHM_DAYS * Clock.DAY))
                : 0;
    }
}
