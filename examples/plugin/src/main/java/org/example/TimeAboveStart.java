package org.example;

import org.nonstat.api.Arguments;
import org.nonstat.api.Descriptor;
import org.nonstat.api.Functional;
import org.nonstat.api.Series;
import org.openide.util.lookup.ServiceProvider;

/** A measure of a path: test, optimize and stress all take it. */
@ServiceProvider(service = Functional.class)
public final class TimeAboveStart implements Functional {
    @Override
    public Descriptor descriptor() {
        return Descriptor.of("time-above-start", "Share of steps above the first value");
    }

    @Override
    public double evaluate(Series path, Arguments arguments) {
        return path.values().stream().filter(value -> value > path.get(0)).count() / (path.size() - 1.0);
    }
}
