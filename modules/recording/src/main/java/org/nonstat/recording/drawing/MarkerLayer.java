package org.nonstat.recording.drawing;

import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nonstat.api.Words;
import org.nonstat.desktop.plot.Raster;
import org.nonstat.desktop.plot.Slots;
import org.nonstat.desktop.plot.Tags;
import org.nonstat.desktop.ui.Theme;
import org.nonstat.recording.events.Marker;
import org.nonstat.recording.events.Markers;
import org.nonstat.recording.signals.Channel;

/** The markers of a picture of traces: tints below them, and labels above. */
final class MarkerLayer {
    private static final int ROWS = 2;
    /** Markers that are closer than this on average get no lines. */
    private static final int CROWDED = 5;

    private static final int WIDEST_LABEL = 220;

    private final Markers markers;
    private final Lanes lanes;
    private final Raster raster;
    private final List<Marker> inView;

    MarkerLayer(Markers markers, Lanes lanes, Raster raster) {
        this.markers = markers;
        this.lanes = lanes;
        this.raster = raster;
        inView = markers.within(lanes.span());
    }

    private int column(double place) {
        return raster.dense(
                Math.max(lanes.pixels().from(), Math.min(lanes.pixels().to(), lanes.pixel(place))));
    }

    /** Draws the first row of the ground, whose rows are all alike: tints for the stretches and the gaps, the grid, and the starts. */
    void ground(Slots slots, double[] ticks) {
        int left = raster.dense(lanes.pixels().from());
        int top = raster.dense(lanes.top());

        @Nullable Marker[] uppermost = new Marker[slots.columns() + 2];
        for (Marker marker : inView) {
            for (int x = column(marker.from()) - left, end = column(marker.to()) - left;
                    marker.channel().isEmpty() && x < end;
                    x++) {
                Marker below = uppermost[x];
                uppermost[x] = below == null || below.kind().compareTo(marker.kind()) <= 0 ? marker : below;
            }
        }
        for (int x = 0; x < slots.columns(); x++) {
            Marker marker = uppermost[x];
            if (slots.isEmpty(x)) {
                raster.tint(left + x, top, left + x + 1, top + 1, Theme.quiet(), 0.22);
            } else if (marker != null) {
                raster.tint(
                        left + x,
                        top,
                        left + x + 1,
                        top + 1,
                        markers.colour(marker),
                        marker.kind() == Marker.Kind.ALARM ? 0.17 : 0.11);
            }
        }
        DoubleStream.of(ticks)
                .mapToInt(this::column)
                .forEach(x -> raster.tint(x, top, x + raster.dense(1), top + 1, Theme.quiet(), 0.18));
        boolean roomy = inView.size() * CROWDED < lanes.pixels().width();
        for (Marker marker : inView) {
            if (marker.channel().isEmpty()
                    && marker.from() >= lanes.span().from()
                    && (roomy || marker.kind().compareTo(Marker.Kind.MARK) >= 0)) {
                int x = column(marker.from());
                raster.tint(
                        x,
                        top,
                        x + raster.dense(marker.kind().compareTo(Marker.Kind.CHANGE) >= 0 ? 2 : 1),
                        top + 1,
                        markers.colour(marker),
                        0.9);
            }
        }
    }

    /** Tints the markers of single channels. */
    void inLanes() {
        List<String> names = lanes.channels().stream().map(Channel::name).toList();
        for (Marker marker : inView) {
            int lane = marker.channel().isEmpty() ? -1 : names.indexOf(marker.channel());
            if (lane >= 0) {
                int left = column(marker.from());
                raster.tint(
                        left,
                        raster.dense(lanes.middle(lane) - lanes.height() / 2),
                        Math.max(left + raster.dense(2), column(marker.to())),
                        raster.dense(lanes.middle(lane) + lanes.height() / 2),
                        markers.colour(marker),
                        marker.to() > marker.from() ? 0.25 : 0.9);
            }
        }
    }

    /** Writes each label at the start of its marker, in the first row that has room. The gravest kinds choose first. */
    void labels(Graphics2D graphics) {
        FontMetrics font = graphics.getFontMetrics();
        int height = (lanes.top() - 1) / ROWS;
        List<BitSet> taken = Stream.generate(BitSet::new).limit(ROWS).toList();
        int right = (int) lanes.pixels().to();
        for (Marker marker : inView.stream()
                .filter(one -> one.channel().isEmpty())
                .sorted(Comparator.comparing(Marker::kind).reversed())
                .toList()) {
            int start = (int) Math.max(lanes.pixels().from(), lanes.pixel(marker.from()));
            if (taken.stream().allMatch(row -> row.get(start))) {
                continue;
            }
            String words = Tags.cut(
                    Words.printable(
                            marker.kind() == Marker.Kind.ANNOTATION
                                            || marker.detail().isEmpty()
                                    ? marker.label()
                                    : marker.label() + ": " + marker.detail()),
                    WIDEST_LABEL,
                    font);
            int width = font.stringWidth(words) + 6;
            int left = Math.max(0, Math.min(start, right - width));
            IntStream.range(0, ROWS)
                    .filter(row -> taken.get(row).get(left, left + width).isEmpty())
                    .findFirst()
                    .ifPresent(row -> {
                        taken.get(row).set(left, left + width + 1);
                        int top = lanes.top() - (row + 1) * height;
                        graphics.setColor(Theme.blend(markers.colour(marker), 0.28));
                        graphics.fillRect(left, top, width, height - 1);
                        graphics.setColor(markers.colour(marker));
                        graphics.fillRect(start, top, 1, (row + 1) * height);
                        graphics.setColor(Theme.ink());
                        graphics.drawString(words, left + 3, top + font.getAscent());
                    });
        }
    }
}
