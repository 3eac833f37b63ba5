package org.nonstat.api;

import org.openide.util.lookup.ServiceProvider;

/** The transform that leaves a series as it is. */
@ServiceProvider(service = Transform.class, position = 0)
public final class NoTransform implements Transform {
    @Override
    public Descriptor descriptor() {
        return Descriptor.of("none", "The values themselves");
    }

    @Override
    public Series apply(Series series) {
        return series;
    }

    @Override
    public Inverse inverse() {
        return Inverse.IDENTITY;
    }
}
