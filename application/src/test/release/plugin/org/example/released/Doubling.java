package org.example.released;

import org.nonstat.api.Descriptor;
import org.nonstat.api.Series;
import org.openide.util.lookup.ServiceProvider;
import org.nonstat.api.Transform;
import org.nonstat.api.Values;

@ServiceProvider(service = Transform.class)
public final class Doubling implements Transform {
    @Override
    public Descriptor descriptor() {
        return Descriptor.of("doubled", "Twice each value");
    }

    @Override
    public Series apply(Series series) {
        return series.with(Values.of(series.values().stream().map(value -> 2 * value).toArray()), series.timeline());
    }
}
