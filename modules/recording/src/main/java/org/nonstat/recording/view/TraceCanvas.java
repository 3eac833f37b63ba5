package org.nonstat.recording.view;

import static org.nonstat.recording.text.Texts.text;

import java.awt.Graphics2D;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.swing.JScrollBar;
import javax.swing.SwingUtilities;
import org.nonstat.api.Quantity;
import org.nonstat.api.Series;
import org.nonstat.api.Words;
import org.nonstat.desktop.plot.Extremes;
import org.nonstat.desktop.plot.MovingCanvas;
import org.nonstat.desktop.plot.Scene;
import org.nonstat.desktop.plot.Slots;
import org.nonstat.desktop.plot.Span;
import org.nonstat.desktop.plot.Tags;
import org.nonstat.desktop.ui.Controls;
import org.nonstat.desktop.ui.Theme;
import org.nonstat.recording.drawing.Lanes;
import org.nonstat.recording.drawing.TraceScene;
import org.nonstat.recording.signals.Channel;

/** The traces under the pointer: it reads their values, drags a stretch, and chooses a channel by its name. */
final class TraceCanvas extends MovingCanvas<Lanes> {
    private static final int LEAST_DRAG = 5;
    /** Up to so many samples in a column of pixels the middle one is told, and beyond that their range. */
    private static final int FEW = 3;
    /** Beyond so many, their range is taken from the summary. */
    private static final int MOST_READ = 8192;

    private final ViewerModel model;
    private final Marking marking;
    private final JScrollBar channels;

    TraceCanvas(ViewerModel model, Marking marking, JScrollBar channels) {
        super(text("view.title"), model.viewport());
        this.model = model;
        this.marking = marking;
        this.channels = channels;
        Dragging dragging = new Dragging();
        addMouseListener(dragging);
        addMouseMotionListener(dragging);
        Controls.key(this, "UP", () -> model.changeGain(1));
        Controls.key(this, "DOWN", () -> model.changeGain(-1));
        Controls.key(this, "S-UP", () -> channels.setValue(channels.getValue() - channels.getVisibleAmount()));
        Controls.key(this, "S-DOWN", () -> channels.setValue(channels.getValue() + channels.getVisibleAmount()));
        Controls.key(this, "ENTER", () -> offer(model.viewport().span(), getWidth() / 2, getHeight() / 3));
    }

    @Override
    protected Scene<Lanes> scene() {
        Span span = model.viewport().span();
        getAccessibleContext()
                .setAccessibleDescription(text(
                        "viewer.inView",
                        Words.count(Math.min(model.traces().shown().size(), channels.getVisibleAmount())),
                        Words.count(model.traces().names().size()),
                        model.axis().spell(span.from(), span.width() / 100),
                        model.axis().spell(span.to(), span.width() / 100)));
        return new TraceScene(
                model.traces(),
                model.found().markers(),
                span,
                channels.getValue(),
                model.lanes(),
                model.gain(),
                model.chosenChannel());
    }

    @Override
    protected boolean pans(MouseEvent event) {
        return event.isShiftDown() || SwingUtilities.isMiddleMouseButton(event);
    }

    /** Over the names the wheel goes through the channels. */
    @Override
    protected void turned(MouseWheelEvent event) {
        if (drawn().filter(lanes -> event.getX() < lanes.pixels().from()).isPresent()) {
            channels.setValue(channels.getValue() + 3 * event.getWheelRotation());
        } else {
            scroll(event);
        }
    }

    @Override
    protected void paintOver(Graphics2D graphics, Lanes lanes) {
        model.highlight()
                .filter(span -> span.to() >= lanes.span().from()
                        && span.from() <= lanes.span().to())
                .ifPresent(span -> {
                    int left = (int) Math.max(lanes.pixels().from() - 1, lanes.pixel(span.from()));
                    int width = (int) Math.min(lanes.pixels().to(), lanes.pixel(span.to())) - left;
                    // A marker has a tint of its own.
                    boolean marked = model.found().markers().within(span).stream()
                            .anyMatch(marker -> marker.from() == span.from() && marker.to() == span.to());
                    graphics.setColor(Theme.tint(Theme.caution(), marked ? 0 : 0.2));
                    graphics.fillRect(left, lanes.top(), width, lanes.bottom() - lanes.top());
                    graphics.setColor(Theme.accent());
                    graphics.drawRect(left, lanes.top(), width, lanes.bottom() - lanes.top());
                    graphics.fillRect(left, lanes.bottom() - 2, width + 1, 3);
                });
        pointer()
                .filter(at ->
                        at.x >= lanes.pixels().from() && at.x < lanes.pixels().to())
                .ifPresent(at -> {
                    double grain = lanes.span().width() / lanes.pixels().width();
                    double place = lanes.place(at.x);
                    graphics.setColor(Theme.tint(Theme.ink(), 0.35));
                    graphics.drawLine(at.x, lanes.top(), at.x, lanes.bottom());
                    Tags.draw(
                            graphics,
                            (model.axis().spell(place, grain) + "   "
                                            + model.axis().clock(place))
                                    .strip(),
                            at.x,
                            (lanes.bottom() + getHeight()) / 2,
                            0.5,
                            getWidth());
                    String words = lanes.at(at.y)
                            .map(channel -> reading(channel, new Span(place - grain / 2, place + grain / 2)))
                            .orElseGet(() ->
                                    model
                                            .found()
                                            .markers()
                                            .within(new Span(place - 3 * grain, place + 3 * grain))
                                            .stream()
                                            .limit(4)
                                            .map(marker -> (marker.title() + " " + marker.detail()).strip())
                                            .collect(Collectors.joining("; ")));
                    if (!words.isEmpty()) {
                        Tags.draw(graphics, words, at.x + 12, at.y + 20, 0, getWidth());
                    }
                });
    }

    /** The nearest sample, or the range of those in a column of pixels. */
    private String reading(Channel channel, Span column) {
        Series series = channel.series();
        Slots slots = model.axis().slots(series.timeline(), column, 1);
        int first = slots.first()[0];
        Quantity quantity = Quantity.PRICE.in(series.unit());
        String value = text("viewer.noValue");
        if (slots.count(0) > MOST_READ) {
            Extremes range = Extremes.of(1);
            channel.envelope().fill(slots, range, () -> true);
            value = range.lowest() <= range.highest()
                    ? text("viewer.about", Quantity.NUMBER.in(series.unit()).spell(range.lowest(), range.highest()))
                    : value;
        } else if (slots.count(0) > FEW) {
            DoubleSummaryStatistics range = series.values().slice(first, first + slots.count(0)).stream()
                    .filter(Double::isFinite)
                    .summaryStatistics();
            value = range.getCount() > 0 ? quantity.spell(range.getMin(), range.getMax()) : value;
        } else if (!slots.isEmpty(0)) {
            double sample =
                    series.get(slots.count(0) == 0 && slots.share()[0] < 0.5 ? first - 1 : first + slots.count(0) / 2);
            value = Double.isFinite(sample) ? quantity.spell(sample) : value;
        }
        return channel.name() + ": " + value
                + series.timeline().rate().stream()
                        .filter(rate -> rate != model.axis().fastest().rate().orElse(rate))
                        .mapToObj(rate -> text("viewer.rate", Words.brief(rate)))
                        .findFirst()
                        .orElse("");
    }

    private void offer(Span span, int x, int y) {
        model.setHighlight(Optional.of(span));
        marking.menu(span, y < 0 ? Optional.empty() : drawn().flatMap(lanes -> lanes.at(y)))
                .show(this, x, y);
    }

    private final class Dragging extends MouseAdapter {
        private int pressedAt = -1;

        /** A place that is as round as the scale allows. */
        private double place(Lanes lanes, int x) {
            double step =
                    model.axis().roundStep(lanes.span().width() / lanes.pixels().width());
            return Math.min(model.axis().length(), step * Math.round(lanes.place(x) / step));
        }

        private Optional<Span> dragged(MouseEvent event) {
            return drawn().filter(any -> pressedAt >= 0 && Math.abs(event.getX() - pressedAt) >= LEAST_DRAG)
                    .map(lanes -> new Span(
                            place(lanes, Math.min(pressedAt, event.getX())),
                            place(lanes, Math.max(pressedAt, event.getX()))))
                    .filter(span -> span.width() > 0);
        }

        @Override
        public void mousePressed(MouseEvent event) {
            pressedAt = SwingUtilities.isLeftMouseButton(event) && !pans(event) ? event.getX() : -1;
            model.setHighlight(Optional.empty());
            if (SwingUtilities.isRightMouseButton(event)) {
                drawn().map(lanes -> place(lanes, event.getX()))
                        .ifPresent(place -> offer(new Span(place, place), event.getX(), event.getY()));
            }
        }

        @Override
        public void mouseDragged(MouseEvent event) {
            if (pressedAt >= 0) {
                model.setHighlight(dragged(event));
            }
        }

        @Override
        public void mouseReleased(MouseEvent event) {
            dragged(event).ifPresent(span -> offer(span, event.getX(), event.getY()));
            pressedAt = -1;
        }

        @Override
        public void mouseClicked(MouseEvent event) {
            drawn().filter(lanes -> event.getX() < lanes.pixels().from() && SwingUtilities.isLeftMouseButton(event))
                    .flatMap(lanes -> lanes.at(event.getY()))
                    .ifPresent(channel ->
                            model.chooseChannel(channel.name().equals(model.chosenChannel()) ? "" : channel.name()));
        }
    }
}
