package org.nonstat.api;

import java.util.Arrays;
import java.util.function.UnaryOperator;

/** One series as an analysis gets it: cut to the user's range, without missing values, and transformed. */
public final class Selection {
    private final Dataset dataset;
    private final Series cut;
    private final Series original;
    private final Series later;
    private final Transform transform;
    private final Series series;

    Selection(Dataset dataset, Series cut, Series later, Transform transform) {
        this.dataset = dataset;
        this.cut = cut;
        this.original = cut.withoutMissing();
        this.later = later;
        this.transform = transform;
        this.series = transform.apply(original);
    }

    /** Returns this selection as it stood when only the first {@code count} of its original values were known. */
    public Selection upTo(int count) {
        return new Selection(dataset, original.slice(0, count), original.slice(count, original.size()), transform);
    }

    /** Returns this selection with another transform, after a change to its original values and to those that follow. */
    public Selection with(UnaryOperator<Series> change, Transform newTransform) {
        return new Selection(dataset, change.apply(original), change.apply(later), newTransform);
    }

    /** Returns the dataset that the series is from. */
    public Dataset dataset() {
        return dataset;
    }

    /** Returns the series to analyse. */
    public Series series() {
        return series;
    }

    /** Returns the series before the transform. */
    public Series original() {
        return original;
    }

    /** Returns the untransformed values after {@code --to}: for comparison with a forecast, never for making one. */
    public Series continuation() {
        return later.withoutMissing();
    }

    public Transform transform() {
        return transform;
    }

    /** Returns the number of missing values in the range, which were left out. */
    public int missing() {
        return cut.size() - original.size();
    }

    /** The series on the rows of the whole range, less those at the start that a transform uses up. */
    Series aligned() {
        if (transform.inverse() == Transform.Inverse.IDENTITY) {
            return cut;
        }
        Timeline rows = cut.timeline()
                .slice(
                        series.size() == 0
                                ? 0
                                : original.timeline()
                                        .indexAtRow(series.timeline().row(0)),
                        cut.size());
        double[] values = new double[rows.size()];
        Arrays.fill(values, Double.NaN);
        for (int i = 0; i < series.size(); i++) {
            values[rows.indexAtRow(series.timeline().row(i))] = series.get(i);
        }
        return series.with(Values.wrap(values), rows).withName(title());
    }

    /** Returns whether all the values to analyse are equal. */
    public boolean isConstant() {
        return series.values().stream().allMatch(value -> value == series.get(0));
    }

    /**
     * Returns this selection, for an analysis that needs a distribution.
     *
     * @throws NonstatException if it has fewer than two values, or all are equal
     */
    public Selection requireVariation() {
        if (series.size() < 2) {
            throw NonstatException.badData(
                    title() + " has " + Words.count(series.size(), "value") + ", too few to analyse",
                    "Give a longer series, or another with --column");
        }
        if (isConstant()) {
            throw NonstatException.badData(
                            title() + " is constant at " + Words.rounded(series.get(0), 9)
                                    + ", so it has no distribution to study",
                            "Choose a series that varies with --column")
                    .about("column");
        }
        return this;
    }

    /** Returns the series' name as a sentence would have it: {@code close}, or {@code log-return of close}. */
    public String title() {
        return transform.inverse() == Transform.Inverse.IDENTITY
                ? series.name()
                : transform.id() + " of " + original.name();
    }
}
