package org.nonstat.functionals.internal;

import java.util.Arrays;
import org.nonstat.api.Arguments;
import org.nonstat.api.Descriptor;
import org.nonstat.api.Functional;
import org.nonstat.api.Series;
import org.openide.util.lookup.ServiceProvider;

/** The default functional for a series that is not a price. */
@ServiceProvider(service = Functional.class, position = 100)
public final class Mean implements Functional {
    @Override
    public Descriptor descriptor() {
        return Descriptor.of("mean", "The mean of the values after step 0");
    }

    @Override
    public double evaluate(Series path, Arguments arguments) {
        return Arrays.stream(path.toArray(), 1, path.size()).average().orElse(Double.NaN);
    }
}
