package org.nonstat.stationarity.internal.monitor;

import java.util.Arrays;
import org.nonstat.api.Context;
import org.nonstat.api.Series;
import org.nonstat.api.Values;
import org.nonstat.stationarity.internal.distance.Pairs;
import org.nonstat.stationarity.internal.distance.SupDistances;

/** One channel of a stream. It keeps only the values of the pairs that are not yet complete. */
public final class LiveChannel {
    private final Pairs pairs;
    private final ChannelAlarm alarm;
    private double[] values = {};
    private int[] rows = {};
    private int size;

    /** Where the next pair begins. It is past the size while values between two pairs are passed over. */
    private long next;

    private int piece;
    private boolean afterGap;

    public LiveChannel(Plan plan, ChannelAlarm alarm) {
        this.pairs = plan.pairs();
        this.alarm = alarm;
    }

    public void accept(Series fresh, Context context) {
        for (Series part : fresh.pieces()) {
            if (part.size() == 0) {
                continue;
            }
            if (part.timeline().piece(0) != piece) {
                piece = part.timeline().piece(0);
                afterGap = true;
                size = 0;
                next = 0;
            }
            append(part);
            measure(context);
            alarm.reach(part.timeline().row(part.size() - 1) + 1L);
        }
    }

    private void append(Series part) {
        if (size + part.size() > values.length) {
            values = Arrays.copyOf(values, 2 * (size + part.size()));
            rows = Arrays.copyOf(rows, values.length);
        }
        part.values().read(0, values, size, part.size());
        for (int i = 0; i < part.size(); i++) {
            rows[size++] = part.timeline().row(i);
        }
    }

    private void measure(Context context) {
        if (size - next < pairs.span()) {
            return;
        }
        for (double distance : SupDistances.of(Values.wrap(values).slice((int) next, size), pairs, context)) {
            if (afterGap) {
                alarm.interrupt(rows[(int) next]);
                afterGap = false;
            }
            alarm.accept(distance, rows[(int) next], rows[(int) (next + pairs.span() - 1)] + 1L);
            next += pairs.step();
        }
        int used = (int) Math.min(size, next);
        System.arraycopy(values, used, values, 0, size - used);
        System.arraycopy(rows, used, rows, 0, size - used);
        size -= used;
        next -= used;
    }

    public ChannelAlarm alarm() {
        return alarm;
    }
}
