package org.nonstat.api;

import java.util.stream.DoubleStream;

/** One series of a stream. It keeps the last value alone, which an increment needs. */
final class Feed {
    private final Transform transform;
    private Series last;
    private int rows;

    Feed(Series like, Transform transform) {
        this.transform = transform;
        this.last = like.with(Values.of(), Timeline.indexed(0));
    }

    /** Returns the new values, present and transformed, on their rows in the whole stream. */
    Series next(Dataset arrived) {
        Series fresh = arrived.series(last.name());
        if (fresh.size() >= Integer.MAX_VALUE - rows) {
            throw NonstatException.badData(
                    "the stream has more than the limit of " + Words.count(Integer.MAX_VALUE) + " rows",
                    "Start it anew");
        }
        double[] values = DoubleStream.concat(last.values().stream(), fresh.values().stream())
                .toArray();
        Series present = last.with(Values.wrap(values), fresh.timeline().resumed(rows, last.timeline()))
                .withoutMissing();
        Series made = transform.apply(present);
        made = made.slice(made.timeline().indexAtRow(rows), made.size());
        if (present.size() > 0) {
            last = last.with(Values.of(present.last()), present.timeline().detached(present.size() - 1));
        }
        rows += fresh.size();
        return made;
    }
}
