package org.example.released;

import org.nonstat.api.Arguments;
import org.nonstat.api.Descriptor;
import org.nonstat.api.Functional;
import org.nonstat.api.Series;
import org.openide.util.lookup.ServiceProvider;

@ServiceProvider(service = Functional.class)
public final class LastValue implements Functional {
    @Override
    public Descriptor descriptor() {
        return Descriptor.of("last-value", "The value at the end");
    }

    @Override
    public double evaluate(Series path, Arguments arguments) {
        return path.last();
    }
}
