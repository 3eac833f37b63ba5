package org.nonstat.api;

/** Makes the series that an analysis looks at from the series in the file. */
public interface Transform extends Extension {
    /** How transformed values lead back to the original ones, so that a bundle can be given in the input's units. */
    enum Inverse {
        /** They are the original values. */
        IDENTITY,
        /** x(t) = x(t − 1) + value. */
        SUM,
        /** x(t) = x(t − 1) · exp(value). */
        EXP_SUM,
        /** They do not lead back. */
        NONE
    }

    /** Transforms a series that has no missing values. */
    Series apply(Series series);

    default Inverse inverse() {
        return Inverse.NONE;
    }
}
