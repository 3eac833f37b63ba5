package org.nonstat.transforms;

import org.nonstat.api.Descriptor;
import org.nonstat.api.Series;
import org.nonstat.api.Transform;
import org.openide.util.lookup.ServiceProvider;

/** x(t) − x(t − 1), snapped to the series' {@link Lattice}. */
@ServiceProvider(service = Transform.class, position = 10)
public final class Diff implements Transform {
    public static final Diff INSTANCE = new Diff();

    /** For Lookup; use {@link #INSTANCE}. */
    public Diff() {}

    @Override
    public Descriptor descriptor() {
        return Descriptor.of("diff", "The change from each value to the next").withTitle("Differences");
    }

    @Override
    public Series apply(Series series) {
        return Increments.of(series, Increments.differences(series));
    }

    @Override
    public Inverse inverse() {
        return Inverse.SUM;
    }
}
