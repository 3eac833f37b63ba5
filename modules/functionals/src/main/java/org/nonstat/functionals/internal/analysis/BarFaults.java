package org.nonstat.functionals.internal.analysis;

import java.util.stream.IntStream;
import org.nonstat.api.Bars;
import org.nonstat.api.Result;
import org.nonstat.api.Timeline;
import org.nonstat.api.Values;
import org.nonstat.api.Words;
import org.nonstat.functionals.internal.market.Quotes;

/** Tells of bars that lack a range or a volume. Each warning begins with the prefix. */
record BarFaults(Bars bars, String prefix, Result.Builder result) {
    private static final double FLAT_SHARE = 0.1;
    private static final double FAULTY_SHARE = 0.02;

    void noteRanges() {
        if (!bars.hasRange()) {
            return;
        }
        if (bars.repaired() > 0) {
            result.warning(
                    bars.repaired() > FAULTY_SHARE * bars.size() ? Result.Severity.SERIOUS : Result.Severity.NOTE,
                    prefix + "In " + among(bars.repaired())
                            + " the open, high or low is missing or impossible, and was"
                            + " rebuilt from the rest. Stops miss what such a bar hides; --fill next-close trades the closes alone.");
        }
        long flat = Quotes.flatBars(bars);
        if (flat > FLAT_SHARE * bars.size()) {
            result.warning(
                    Result.Severity.NOTE,
                    prefix + among(flat)
                            + " have one price for open, high, low and close, so their orders and stops fill at that price.");
        }
    }

    void noteVolumes() {
        Values volume = bars.volume().orElse(Values.wrap(new double[0]));
        int[] none = IntStream.range(0, volume.size())
                .filter(t -> volume.get(t) == 0)
                .toArray();
        if (none.length > FAULTY_SHARE * bars.size()) {
            Timeline times = bars.timeline().slice(none[0], none[none.length - 1] + 1);
            result.warning(prefix + among(none.length) + " have no volume"
                    + Wording.period(times).map(period -> ", from " + period).orElse("")
                    + ". The rule reads it as 0 there.");
        }
    }

    private String among(long count) {
        return Words.count(count) + " of the " + Words.count(bars.size(), "bar");
    }
}
