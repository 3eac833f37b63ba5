package org.nonstat.transforms.internal.filtering;

import java.util.ArrayList;
import java.util.List;
import org.nonstat.api.Series;

/**
 * A channel through a filter. Only the filter's state at the start of each block is kept, so any block can be computed
 * again, bit for bit, once a pass has reached it.
 */
public final class FilteredValues extends BlockValues {
    private final Series source;
    private final double rate;
    private final List<Recursion> starts = new ArrayList<>();

    public FilteredValues(Series source, Design design) {
        super(source.size());
        this.source = source;
        this.rate = design.rate();
        starts.add(design.start());
    }

    @Override
    synchronized double[] compute(int block) {
        while (starts.size() <= block) {
            filter(starts.size() - 1);
        }
        return filter(block);
    }

    private double[] filter(int block) {
        int from = block * BLOCK;
        double[] values = new double[length(block)];
        source.values().read(from, values, 0, values.length);
        Recursion recursion = starts.get(block).copy();
        boolean unbroken = Gaps.noneWithin(source.timeline(), Math.max(0, from - 1), from + values.length - 1, rate);
        for (int i = 0; i < values.length; i++) {
            if (!unbroken && Gaps.before(source.timeline(), from + i, rate)) {
                recursion.restart();
            }
            values[i] = recursion.next(values[i]);
        }
        if (block + 1 == starts.size()) {
            starts.add(recursion);
        }
        return values;
    }
}
