package org.nonstat.transforms;

import org.nonstat.api.Clock;
import org.nonstat.api.Descriptor;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Series;
import org.nonstat.api.Timeline;
import org.nonstat.api.Transform;
import org.openide.util.lookup.ServiceProvider;

/** The seconds from each value's time to the next. */
@ServiceProvider(service = Transform.class, position = 40)
public final class Intervals implements Transform {
    public static final Intervals INSTANCE = new Intervals();

    /** For Lookup; use {@link #INSTANCE}. */
    public Intervals() {}

    @Override
    public Descriptor descriptor() {
        return Descriptor.of("intervals", "The seconds between events").withTitle("Intervals");
    }

    @Override
    public Series apply(Series series) {
        Timeline times = series.timeline();
        if (times.clock() == Clock.NONE) {
            throw NonstatException.badData(
                            "intervals need times, and " + series.name() + " has none", "Name the column of times")
                    .about("time-column");
        }
        return Increments.of(series, i -> (times.time(i) - times.time(i - 1)) / (double) Clock.SECOND)
                .withUnit("s");
    }
}
