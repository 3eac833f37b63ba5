package org.nonstat.recording.drawing;

import java.util.List;
import java.util.Optional;
import org.nonstat.desktop.plot.MovingCanvas;
import org.nonstat.desktop.plot.Span;
import org.nonstat.recording.signals.Channel;

/**
 * Where the traces were drawn.
 *
 * @param top the upper edge of the first lane
 */
public record Lanes(Span span, Span pixels, int top, int bottom, List<Channel> channels) implements MovingCanvas.Frame {
    public double height() {
        return (bottom - top) / (double) Math.max(1, channels.size());
    }

    public double middle(int lane) {
        return top + (lane + 0.5) * height();
    }

    public Optional<Channel> at(int y) {
        return y < top || y >= bottom || channels.isEmpty()
                ? Optional.empty()
                : Optional.of(channels.get((int) ((y - top) / height())));
    }
}
