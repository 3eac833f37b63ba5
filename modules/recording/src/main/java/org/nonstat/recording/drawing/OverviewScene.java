package org.nonstat.recording.drawing;

import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import org.nonstat.api.Timeline;
import org.nonstat.api.Words;
import org.nonstat.desktop.plot.Extremes;
import org.nonstat.desktop.plot.Raster;
import org.nonstat.desktop.plot.Scene;
import org.nonstat.desktop.plot.Slots;
import org.nonstat.desktop.plot.Span;
import org.nonstat.desktop.plot.Tags;
import org.nonstat.desktop.ui.Theme;
import org.nonstat.recording.events.Marker;
import org.nonstat.recording.events.Markers;
import org.nonstat.recording.signals.Channel;
import org.nonstat.recording.signals.Traces;

/**
 * The whole recording: its markers and, once it is summarised, how far its channels swing at each time.
 *
 * @param summarised whether all of it has been read, which a very long one is only if the user zooms out
 */
public record OverviewScene(Traces traces, Markers markers, boolean summarised) implements Scene<Span> {
    private static final int BAND = 7;

    @Override
    public Span draw(Raster raster, Graphics2D graphics) {
        raster.wipe();
        Span pixels = new Span(Theme.TIGHT, raster.width() - Theme.TIGHT);
        Span whole = new Span(0, traces.axis().length());
        int left = raster.dense(pixels.from());
        int columns = Math.max(1, raster.dense(pixels.width()));
        int bottom = raster.dense(raster.height());
        if (summarised && !traces.shown().isEmpty()) {
            double[] swings = swings(whole, columns, raster);
            double most = Arrays.stream(swings).max().orElse(0);
            for (int x = 0; x < columns && most > 0; x++) {
                raster.tint(
                        left + x,
                        bottom - (int) Math.ceil(swings[x] / most * raster.dense(raster.height() - BAND - 2)),
                        left + x + 1,
                        bottom,
                        Theme.quiet(),
                        0.5);
            }
        }
        FontMetrics font = graphics.getFontMetrics();
        for (Marker marker : markers.within(whole).stream()
                .sorted(Comparator.comparing(Marker::kind))
                .toList()) {
            int from = left + (int) (columns * Math.max(0, whole.share(marker.from())));
            int to = Math.max(from + raster.dense(2), left + (int) (columns * Math.min(1, whole.share(marker.to()))));
            raster.tint(
                    from,
                    0,
                    to,
                    raster.dense(BAND),
                    markers.colour(marker),
                    marker.channel().isEmpty() ? 1 : 0.4);
            if (marker.kind().compareTo(Marker.Kind.GAP) >= 0
                    && marker.channel().isEmpty()) {
                raster.tint(from, raster.dense(BAND), to, bottom, markers.colour(marker), 0.25);
                graphics.setColor(Theme.ink());
                graphics.drawString(
                        Tags.cut(Words.printable(marker.label()), (int) ((to - from) / raster.density()) - 6, font),
                        (int) (from / raster.density()) + 3,
                        BAND + font.getAscent());
            }
        }
        return pixels;
    }

    /** The mean over the channels of their range in each column, as a share of their lanes. */
    private double[] swings(Span whole, int columns, Raster raster) {
        double[] swings = new double[columns];
        Extremes extremes = Extremes.of(columns);
        Map<Timeline, Slots> slots = new HashMap<>();
        for (Channel channel : traces.shown()) {
            channel.envelope()
                    .fill(
                            slots.computeIfAbsent(
                                    channel.series().timeline(),
                                    times -> traces.axis().slots(times, whole, columns)),
                            extremes,
                            raster::isLate);
            for (int x = 0; x < columns; x++) {
                swings[x] += Math.max(0, extremes.high()[x] - extremes.low()[x]) / channel.spread();
            }
        }
        return swings;
    }
}
