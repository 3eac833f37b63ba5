package org.nonstat.recording.drawing;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.nonstat.desktop.plot.Extremes;
import org.nonstat.desktop.plot.Raster;
import org.nonstat.desktop.plot.Slots;
import org.nonstat.desktop.ui.Theme;
import org.nonstat.recording.signals.Channel;
import org.nonstat.recording.signals.TimeAxis;

/** The lines of a picture of traces. They are measured and drawn on several threads. */
final class TraceLayer {
    /** How many lanes a trace may reach into, to either side. */
    private static final double REACH = 2.5;
    /** Samples that are this many pixels apart are shown as dots. */
    private static final int DOTTED = 9;

    private static final int THREADS = 2;

    private final TraceScene scene;
    private final Lanes lanes;
    private final Raster raster;
    private final List<Slots> slots;
    private final int columns;
    private final List<Extremes> lines;
    private final Raster.Pen[] pens;

    /** There are slots for each lane. */
    TraceLayer(TraceScene scene, Lanes lanes, Raster raster, List<Slots> slots) {
        this.scene = scene;
        this.lanes = lanes;
        this.raster = raster;
        this.slots = slots;
        columns = raster.dense(lanes.pixels().width());
        lines = raster.extremes(slots.size(), columns);
        pens = new Raster.Pen[slots.size()];
    }

    private double samplesInAColumn(Channel channel) {
        return lanes.span().width() / columns / TimeAxis.step(channel.series().timeline());
    }

    /** Finds what each line covers. One thread first does some other work, and then joins in. */
    void measure(Runnable meanwhile) {
        scene.traces()
                .summarise(
                        lanes.channels().stream()
                                .filter(one -> one.envelope().summarises(samplesInAColumn(one)))
                                .toList(),
                        lanes.span(),
                        raster::isLate);
        AtomicInteger next = new AtomicInteger();
        IntStream.range(0, THREADS).parallel().forEach(thread -> {
            if (thread == 0) {
                meanwhile.run();
            }
            for (int lane = next.getAndIncrement(); lane < pens.length; lane = next.getAndIncrement()) {
                lanes.channels().get(lane).envelope().fill(slots.get(lane), lines.get(lane), raster::isLate);
                pens[lane] = pen(lane);
            }
        });
    }

    private Raster.Pen pen(int lane) {
        Channel channel = lanes.channels().get(lane);
        double height = lanes.height() * raster.density();
        double middle = lanes.middle(lane) * raster.density();
        double factor = height / scene.range(channel, lanes);
        double centre = Double.isNaN(channel.centre()) || scene.gain() != 1
                ? lines.get(lane).middle()
                : channel.centre();
        return new Raster.Pen(
                middle + centre * factor,
                -factor,
                (int) Math.max(raster.dense(lanes.top()), middle - REACH * height),
                (int) Math.min(raster.dense(lanes.bottom()), middle + REACH * height),
                Theme.blend(scene.colour(channel, lane), Math.max(0.55, 1 / scene.crowding(channel, lanes))));
    }

    /** Draws the lines on a ground whose rows are all alike. Lanes overlap, so the threads share the picture out by its columns. */
    void draw(int[] ground) {
        int left = raster.dense(lanes.pixels().from());
        int bottom = raster.dense(lanes.bottom());
        IntStream.range(0, THREADS).parallel().forEach(strip -> {
            int from = columns * strip / THREADS;
            int to = columns * (strip + 1) / THREADS;
            int painted = raster.dense(lanes.top());
            for (int lane = 0; lane < pens.length; lane++) {
                // The ground is laid just ahead of the traces, which then find it in the processor's cache.
                int needed = Math.min(bottom, pens[lane].bottom() + 3);
                raster.repeat(ground, left + from, painted, left + to, needed);
                painted = needed;
                Channel channel = lanes.channels().get(lane);
                if (scene.crowding(channel, lanes) > 1) {
                    raster.band(left, lines.get(lane), pens[lane], from, to);
                } else {
                    raster.trace(left, lines.get(lane), pens[lane], from, to);
                }
                if (samplesInAColumn(channel) * DOTTED * raster.density() < 1) {
                    dots(lane, from, to);
                }
            }
            raster.repeat(ground, left + from, painted, left + to, bottom);
        });
    }

    /** A column that holds a sample gets a dot in the middle of what the line covers there. */
    private void dots(int lane, int from, int to) {
        int left = raster.dense(lanes.pixels().from());
        int radius = raster.dense(1);
        Extremes line = lines.get(lane);
        for (int x = from; x < to; x++) {
            if (slots.get(lane).count(x) > 0 && line.low()[x] <= line.high()[x]) {
                int y = (int) pens[lane].row((line.low()[x] + line.high()[x]) / 2);
                raster.tint(
                        left + Math.max(from, x - radius),
                        y - radius,
                        left + Math.min(to, x + radius + 1),
                        y + radius + 1,
                        pens[lane].colour(),
                        1);
            }
        }
    }
}
