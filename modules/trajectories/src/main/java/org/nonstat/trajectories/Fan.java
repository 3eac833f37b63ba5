package org.nonstat.trajectories;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.nonstat.api.Clock;
import org.nonstat.api.Context;
import org.nonstat.api.Distribution;
import org.nonstat.api.Layer;
import org.nonstat.api.Table;
import org.nonstat.api.Values;

/** The quantiles of a bundle along its steps, and the law of its final value, in bounded memory. */
public final class Fan {
    private static final int MOST_STEPS = 200;

    /** Paths are independent, so the first ones are a fair sample of all. */
    private static final int MOST_PATHS = 20_000;

    private static final int PATHS_DRAWN = 5;
    private static final int PATHS_PER_TASK = 64;

    private final Bundle bundle;
    private final int[] steps;
    private final List<Distribution> laws;

    private Fan(Bundle bundle, int[] steps, List<Distribution> laws) {
        this.bundle = bundle;
        this.steps = steps;
        this.laws = laws;
    }

    /** Summarises a bundle: the final value over all its paths, and up to 200 earlier steps over the first 20,000. */
    public static Fan of(Bundle bundle, Context context) {
        int[] steps = IntStream.rangeClosed(0, MOST_STEPS)
                .map(k -> (int) ((long) bundle.steps() * k / MOST_STEPS))
                .distinct()
                .toArray();
        double[][] samples = new double[steps.length][];
        Arrays.setAll(
                samples,
                k -> new double[k + 1 == steps.length ? bundle.paths() : Math.min(bundle.paths(), MOST_PATHS)]);
        context.forEach("Drawing paths", (bundle.paths() - 1) / PATHS_PER_TASK + 1, task -> {
            double[] values = new double[bundle.steps() + 1];
            for (int path = task * PATHS_PER_TASK;
                    path < Math.min(bundle.paths(), (task + 1) * PATHS_PER_TASK);
                    path++) {
                context.checkCancelled();
                bundle.fill(path, values);
                for (int k = path < MOST_PATHS ? 0 : steps.length - 1; k < steps.length; k++) {
                    samples[k][path] = values[steps[k]];
                }
            }
        });
        return new Fan(
                bundle,
                steps,
                context.map("Sorting paths", steps.length, k -> Distribution.ofSample(Values.wrap(samples[k]))));
    }

    /** Returns the law of the value at the last step. */
    public Distribution finalValue() {
        return laws.get(laws.size() - 1);
    }

    /** Returns the 5%, 25%, 50%, 75% and 95% quantiles and the mean, step by step. */
    public Table table(String name) {
        Table.Builder<Integer> table = Table.of(name, steps.length).column("step", k -> steps[k]);
        if (bundle.timeline().clock() != Clock.NONE) {
            table.column("time", k -> bundle.timeline().timeText(steps[k]));
        }
        for (int percent : new int[] {5, 25, 50, 75, 95}) {
            table.column(
                    percent == 50 ? "median" : String.format(Locale.ROOT, "q%02d", percent),
                    k -> laws.get(k).quantile(percent / 100.0));
        }
        return table.column("mean", k -> laws.get(k).mean()).build();
    }

    /** Returns the layers of a fan chart over the steps: two bands, a few paths and the median. */
    public List<Layer> layers() {
        Values x = Values.computed(steps.length, k -> steps[k]);
        List<Layer> layers = new ArrayList<>();
        layers.add(Layer.band("90% of paths", x, quantile(0.05), quantile(0.95)));
        layers.add(Layer.band("50% of paths", x, quantile(0.25), quantile(0.75)).as(Layer.Tone.SAME));
        for (int path = 0; path < Math.min(PATHS_DRAWN, bundle.paths()); path++) {
            layers.add(Layer.line(
                            path == 0 ? "single paths" : "",
                            Values.computed(bundle.steps() + 1, t -> t),
                            bundle.path(path).values())
                    .as(Layer.Tone.FAINT));
        }
        layers.add(Layer.line("median", x, quantile(0.5)).as(Layer.Tone.SAME));
        return layers;
    }

    private Values quantile(double p) {
        return Values.wrap(laws.stream().mapToDouble(law -> law.quantile(p)).toArray());
    }
}
