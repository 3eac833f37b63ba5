package org.nonstat.transforms;

import org.nonstat.api.Descriptor;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Quantity;
import org.nonstat.api.Series;
import org.nonstat.api.Transform;
import org.openide.util.lookup.ServiceProvider;

/** ln(x(t) / x(t − 1)), for positive x. */
@ServiceProvider(service = Transform.class, position = 20)
public final class LogReturn implements Transform {
    public static final LogReturn INSTANCE = new LogReturn();

    /** For Lookup; use {@link #INSTANCE}. */
    public LogReturn() {}

    @Override
    public Descriptor descriptor() {
        return Descriptor.of("log-return", "The logarithm of each value's ratio to the one before")
                .withTitle("Log-returns");
    }

    /**
     * Returns the log-returns.
     *
     * @throws NonstatException if a value is not positive
     */
    @Override
    public Series apply(Series series) {
        for (int i = 0; i < series.size(); i++) {
            if (series.get(i) <= 0) {
                throw NonstatException.badData(
                                "log-returns need positive values, and " + series.name() + " is "
                                        + Quantity.PRICE.spell(series.get(i)) + " at row "
                                        + series.timeline().row(i),
                                "Analyse the differences instead, with the transform diff")
                        .about("transform");
            }
        }
        return Increments.of(series, i -> Math.log(series.get(i) / series.get(i - 1)))
                .withUnit("");
    }

    @Override
    public Inverse inverse() {
        return Inverse.EXP_SUM;
    }
}
