package org.nonstat.transforms;

import java.util.function.IntToDoubleFunction;
import org.nonstat.api.Descriptor;
import org.nonstat.api.Series;
import org.nonstat.api.Transform;
import org.openide.util.lookup.ServiceProvider;

/** |x(t) − x(t − 1)|, snapped to the series' {@link Lattice}. */
@ServiceProvider(service = Transform.class, position = 30)
public final class AbsDiff implements Transform {
    public static final AbsDiff INSTANCE = new AbsDiff();

    /** For Lookup; use {@link #INSTANCE}. */
    public AbsDiff() {}

    @Override
    public Descriptor descriptor() {
        return Descriptor.of("abs-diff", "The size of the change from each value to the next")
                .withTitle("Absolute differences");
    }

    @Override
    public Series apply(Series series) {
        IntToDoubleFunction differences = Increments.differences(series);
        return Increments.of(series, i -> Math.abs(differences.applyAsDouble(i)));
    }
}
