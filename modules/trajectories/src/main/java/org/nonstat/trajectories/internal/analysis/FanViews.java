package org.nonstat.trajectories.internal.analysis;

import java.util.ArrayList;
import java.util.List;
import org.nonstat.api.Clock;
import org.nonstat.api.Layer;
import org.nonstat.api.Quantity;
import org.nonstat.api.Table;
import org.nonstat.api.Timeline;
import org.nonstat.api.Values;
import org.nonstat.api.Variable;
import org.nonstat.forecast.internal.analysis.QuantileColumn;
import org.nonstat.trajectories.Bundle;
import org.nonstat.trajectories.Fan;

/** A fan as a table, and as the layers of a chart. */
public final class FanViews {
    private static final int PATHS_DRAWN = 5;

    private FanViews() {}

    /** The 5%, 25%, 50%, 75% and 95% quantiles and the mean, step by step. */
    public static Table table(Fan fan, String name) {
        return table(fan, name, Quantity.PRICE);
    }

    static Table table(Fan fan, String name, Quantity quantity) {
        List<Integer> steps = fan.steps();
        Timeline timeline = fan.bundle().timeline();
        Table.Builder<Integer> table = Table.of(name, steps)
                .title("The paths, step by step")
                .column(
                        "step",
                        Variable.of("Step", Quantity.COUNT, "How many values ahead; 0 is the last known one."),
                        step -> step);
        // Programs know no column of times for irregular data, such as ticks.
        boolean regular = fan.bundle()
                .history()
                .map(past -> past.timeline().rate().isPresent())
                .orElse(true);
        if (timeline.clock() != Clock.NONE && regular) {
            table.column(
                            "time",
                            Variable.of(
                                    "Time",
                                    Quantity.TIME,
                                    "The time of the step. Prices keep the usual sessions of their history, with no holidays."),
                            timeline::timeText)
                    .detail();
        }
        for (double p : new double[] {0.05, 0.25, 0.5, 0.75, 0.95}) {
            QuantileColumn.add(table, p, quantity, step -> fan.at(step).quantile(p));
        }
        return table.column(
                        "mean",
                        Variable.of("Mean", quantity, "The mean over the paths."),
                        step -> fan.at(step).mean())
                .build();
    }

    /** Two bands, a few paths and the median, over the steps. */
    public static List<Layer> layers(Fan fan) {
        Bundle bundle = fan.bundle();
        Values x = Values.wrap(fan.steps().stream().mapToDouble(step -> step).toArray());
        List<Layer> layers = new ArrayList<>();
        layers.add(Layer.band("90% of paths", x, quantile(fan, 0.05), quantile(fan, 0.95)));
        layers.add(Layer.band("50% of paths", x, quantile(fan, 0.25), quantile(fan, 0.75))
                .as(Layer.Tone.SAME));
        for (int path = 0; path < Math.min(PATHS_DRAWN, bundle.paths()); path++) {
            layers.add(Layer.line(
                            path == 0 ? "single paths" : "",
                            Values.computed(bundle.steps() + 1, t -> t),
                            bundle.path(path).values())
                    .as(Layer.Tone.FAINT));
        }
        layers.add(Layer.line("median", x, quantile(fan, 0.5)).as(Layer.Tone.SAME));
        return layers;
    }

    private static Values quantile(Fan fan, double p) {
        return Values.wrap(fan.steps().stream()
                .mapToDouble(step -> fan.at(step).quantile(p))
                .toArray());
    }
}
