package org.nonstat.recording.drawing;

import java.awt.Color;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.nonstat.api.Timeline;
import org.nonstat.desktop.plot.Raster;
import org.nonstat.desktop.plot.Scene;
import org.nonstat.desktop.plot.Slots;
import org.nonstat.desktop.plot.Span;
import org.nonstat.desktop.ui.Theme;
import org.nonstat.recording.events.Markers;
import org.nonstat.recording.signals.Channel;
import org.nonstat.recording.signals.TimeAxis;
import org.nonstat.recording.signals.Traces;

/**
 * The stacked channels of a span, with their names, the time and the markers.
 *
 * @param first the first channel on the screen
 * @param wanted the number of channels on the screen, or 0 for as many as can be read
 * @param chosen the name of the channel that stands out, or an empty string
 */
public record TraceScene(Traces traces, Markers markers, Span span, int first, int wanted, double gain, String chosen)
        implements Scene<Lanes> {
    private static final int WIDEST_NAME = 120;
    private static final int TICK_DISTANCE = 70;
    /** A taller lane can spare room for what is larger than usual. */
    private static final int TALL = 50;
    /** The samples in a column of pixels up to which a trace is a line. */
    private static final double CLEAR = 6;

    /** The height of a line of text, and so the least of a lane that can be read. */
    static int line() {
        return Theme.font(Font.PLAIN, 0.82).getSize() + 1;
    }

    private static int top() {
        return 2 * (line() + 2) + 1;
    }

    private static int bottom(int height) {
        return height - line() - 6;
    }

    /** Returns how many of some channels are on a screen of a height. */
    public static int lanes(int height, int wanted, int channels) {
        return Math.max(1, Math.min(channels, wanted > 0 ? wanted : (bottom(height) - top()) / line()));
    }

    @Override
    public Lanes draw(Raster raster, Graphics2D graphics) {
        List<Channel> all = traces.shown();
        int count = Math.min(all.size(), lanes(raster.height(), wanted, all.size()));
        int from = Math.max(0, Math.min(first, all.size() - count));
        int bottom = bottom(raster.height());
        int columns = count * line() > bottom - top() ? 2 : 1;
        FontMetrics font = graphics.getFontMetrics();
        int widest = all.stream()
                .mapToInt(one -> Legends.width(one, (bottom - top()) / count > 3 * line(), font))
                .max()
                .orElse(0);
        int name = Math.min(Theme.scaled(WIDEST_NAME), widest) + Theme.GAP;
        Lanes lanes = new Lanes(
                span,
                new Span(columns * name + Theme.TIGHT, raster.width() - Theme.TIGHT),
                top(),
                bottom,
                all.subList(from, from + count));
        int edge = raster.dense(lanes.pixels().from());
        int width = raster.dense(lanes.pixels().width());
        raster.wipeAround(edge, raster.dense(top()) + 1, edge + width, raster.dense(bottom));
        if (width > 0 && bottom > top()) {
            TimeAxis axis = traces.axis();
            double step = axis.roundStep(span.width()
                    * Theme.scaled(TICK_DISTANCE)
                    * (axis.dated() ? 1.7 : 1)
                    / lanes.pixels().width());
            double[] ticks = axis.ticks(span, step);
            Map<Timeline, Slots> slots = new HashMap<>();
            Function<Timeline, Slots> slotsOf =
                    times -> slots.computeIfAbsent(times, same -> axis.slots(times, span, width));
            Slots fastest = slotsOf.apply(axis.fastest());
            MarkerLayer layer = new MarkerLayer(markers, lanes, raster);
            Legends legends = new Legends(this, lanes, graphics);
            TraceLayer lines = new TraceLayer(
                    this,
                    lanes,
                    raster,
                    lanes.channels().stream()
                            .map(one -> slotsOf.apply(one.series().timeline()))
                            .toList());
            lines.measure(() -> {
                layer.ground(fastest, ticks);
                layer.labels(graphics);
                legends.names(name, columns);
                legends.times(ticks, step, raster.width());
            });
            lines.draw(raster.row(raster.dense(lanes.top())));
            layer.inLanes();
            legends.scaleBar();
        }
        return lanes;
    }

    /** It is 1 while single waves can be made out, and grows as a column of pixels holds more samples, up to 2.5. */
    double crowding(Channel channel, Lanes lanes) {
        double samples = span.width()
                / lanes.pixels().width()
                / TimeAxis.step(
                        channel.common()
                                ? traces.axis().fastest()
                                : channel.series().timeline());
        return Math.max(1, Math.min(2.5, 1 + 0.5 * Math.log(samples / CLEAR)));
    }

    /** The range of values that a channel's lane holds. Crowded traces are bands, which would run into each other at the same gain. */
    double range(Channel channel, Lanes lanes) {
        return channel.spread()
                / gain
                * (Double.isNaN(channel.centre()) ? crowding(channel, lanes) * (lanes.height() > TALL ? 1.6 : 1) : 1);
    }

    /** Neighbours differ, so that traces which cross can be followed. */
    Color colour(Channel channel, int lane) {
        return channel.name().equals(chosen) ? Theme.caution() : (lane + first) % 2 == 0 ? Theme.ink() : Theme.accent();
    }
}
