package org.nonstat.patterns.internal.model;

import java.util.function.DoubleToLongFunction;

/** An alphabet of numbers, which can code a stream of them one by one. */
public sealed interface Numeric extends Alphabet permits Binned, Shaped {
    /** The bins of the values themselves. */
    Binned bins();

    /** A new coder that has seen nothing. It gives the symbols that {@link #encode} gives of a series with no gap. */
    DoubleToLongFunction coder();
}
