package org.nonstat.trajectories.internal.files;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.nonstat.api.Bars;
import org.nonstat.api.Series;
import org.nonstat.api.Values;

/** The columns that a run of bars has in a bundle's file: the closes, then any opens, highs and lows, then any volumes. */
record BarLayout(boolean range, boolean volume) {
    static final BarLayout CLOSES = new BarLayout(false, false);

    static BarLayout of(Bars bars) {
        return new BarLayout(bars.hasRange(), bars.volume().isPresent());
    }

    static BarLayout read(DataInputStream in) throws IOException {
        return new BarLayout(in.readBoolean(), in.readBoolean());
    }

    void write(DataOutputStream out) throws IOException {
        out.writeBoolean(range);
        out.writeBoolean(volume);
    }

    int columns() {
        return 1 + (range ? 3 : 0) + (volume ? 1 : 0);
    }

    /** Puts the columns one after another, from a place on. */
    void put(Bars bars, DoubleBuffer into, int place) {
        List<Values> columns = new ArrayList<>(List.of(bars.close().values()));
        if (range) {
            columns.addAll(List.of(bars.open(), bars.high(), bars.low()));
        }
        if (volume) {
            columns.add(bars.volume().orElseThrow());
        }
        for (int k = 0; k < columns.size(); k++) {
            into.put(place + k * bars.size(), columns.get(k).toArray());
        }
    }

    /** The bars around some closes, whose column begins at a place. */
    Bars get(Series closes, DoubleBuffer from, int place) {
        int size = closes.size();
        IntFunction<Values> column = k -> Values.computed(size, t -> from.get(place + k * size + t));
        Bars bars = Bars.of(closes);
        bars = range ? bars.withRange(column.apply(1), column.apply(2), column.apply(3)) : bars;
        return volume ? bars.withVolume(column.apply(columns() - 1)) : bars;
    }
}
