package org.nonstat.trajectories;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.nonstat.api.Context;
import org.nonstat.api.Distribution;
import org.nonstat.api.Layer;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Table;
import org.nonstat.api.Values;
import org.nonstat.api.Words;
import org.nonstat.trajectories.internal.analysis.FanViews;

/** The quantiles of a bundle along its steps, and the distribution of its final value, in bounded memory. */
public final class Fan {
    private static final int MOST_STEPS = 200;

    /** Paths are independent, so the first ones are a fair sample of all. */
    private static final int MOST_PATHS = 20_000;

    private static final int PATHS_PER_TASK = 64;

    private final Bundle bundle;
    private final int[] steps;
    private final List<Distribution> distributions;

    private Fan(Bundle bundle, int[] steps, List<Distribution> distributions) {
        this.bundle = bundle;
        this.steps = steps;
        this.distributions = distributions;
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

    public Bundle bundle() {
        return bundle;
    }

    /** Returns the steps that were summarised, from 0 to the last. */
    public List<Integer> steps() {
        return Arrays.stream(steps).boxed().toList();
    }

    /**
     * Returns the distribution of the paths' values at a step.
     *
     * @throws NonstatException unless it is one of the {@link #steps}
     */
    public Distribution at(int step) {
        int index = Arrays.binarySearch(steps, step);
        if (index < 0) {
            throw NonstatException.badUsage("the fan has no step " + Words.count(step), "Take one of its steps");
        }
        return distributions.get(index);
    }

    /** Returns the distribution of the value at the last step. */
    public Distribution finalValue() {
        return distributions.get(distributions.size() - 1);
    }

    /**
     * Returns the 5%, 25%, 50%, 75% and 95% quantiles and the mean, step by step.
     *
     * @deprecated make a table from {@link #steps} and {@link #at}
     */
    @Deprecated
    @SuppressWarnings("InlineMeSuggester")
    public Table table(String name) {
        return FanViews.table(this, name);
    }

    /**
     * Returns the layers of a fan chart over the steps: two bands, a few paths and the median.
     *
     * @deprecated make layers from {@link #steps} and {@link #at}
     */
    @Deprecated
    @SuppressWarnings("InlineMeSuggester")
    public List<Layer> layers() {
        return FanViews.layers(this);
    }

    @Override
    public String toString() {
        return "90% of " + Words.count(bundle.paths(), "path") + " end from "
                + Words.rounded(finalValue().quantile(0.05), 5) + " to "
                + Words.rounded(finalValue().quantile(0.95), 5);
    }
}
