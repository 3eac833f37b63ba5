package org.nonstat.trajectories.internal.sampling;

import org.nonstat.api.Bars;
import org.nonstat.api.Series;
import org.nonstat.api.Timeline;
import org.nonstat.api.Values;

/**
 * The shape of each bar of a history: its gap from the close before, its two wicks and its volume. A step of a path takes
 * the shape of the bar that it was drawn from, scaled as its return was.
 */
public final class BarShapes {
    /** Each is a ratio above 1, less 1. A gap down is the negative of its reciprocal's, so no scale takes a price to 0. */
    private final double[] gaps;

    private final double[] upperWicks;
    private final double[] lowerWicks;
    private final double[] volumes;
    private final Bars last;

    /** The rows are those of the increments that paths draw on. */
    public BarShapes(Bars history, Timeline rows) {
        last = history.tail(1);
        gaps = new double[rows.size()];
        upperWicks = new double[gaps.length];
        lowerWicks = new double[gaps.length];
        volumes = new double[gaps.length];
        for (int age = 0; age < gaps.length; age++) {
            int t = history.timeline().indexAtRow(rows.row(gaps.length - 1 - age));
            double before = history.close().get(Math.max(0, t - 1));
            double open = history.open().get(t);
            double close = history.close().get(t);
            gaps[age] = open >= before ? open / before - 1 : 1 - before / open;
            upperWicks[age] = history.high().get(t) / Math.max(open, close) - 1;
            lowerWicks[age] = Math.min(open, close) / history.low().get(t) - 1;
            volumes[age] = history.volume().map(amounts -> amounts.get(t)).orElse(0.0);
        }
    }

    /** The bars of a path. The first is the last real one. */
    public Bars around(Series path, Trace trace) {
        double[] close = path.toArray();
        Bars bars = Bars.of(path);
        if (last.hasRange()) {
            double[] open = new double[close.length];
            double[] high = new double[close.length];
            double[] low = new double[close.length];
            open[0] = last.open().get(0);
            high[0] = last.high().get(0);
            low[0] = last.low().get(0);
            for (int t = 1; t < close.length; t++) {
                int age = trace.ages[t];
                double gap = trace.scales[t] * gaps[age];
                open[t] = gap >= 0 ? close[t - 1] * (1 + gap) : close[t - 1] / (1 - gap);
                high[t] = Math.max(open[t], close[t]) * (1 + trace.scales[t] * upperWicks[age]);
                low[t] = Math.min(open[t], close[t]) / (1 + trace.scales[t] * lowerWicks[age]);
            }
            bars = bars.withRange(Values.wrap(open), Values.wrap(high), Values.wrap(low));
        }
        if (last.volume().isPresent()) {
            double first = last.volume().get().get(0);
            bars = bars.withVolume(Values.computed(close.length, t -> t == 0 ? first : volumes[trace.ages[t]]));
        }
        return bars;
    }
}
