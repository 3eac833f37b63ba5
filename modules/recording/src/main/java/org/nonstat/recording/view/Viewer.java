package org.nonstat.recording.view;

import static org.nonstat.recording.text.Texts.text;

import java.awt.Adjustable;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.util.Optional;
import javax.swing.BorderFactory;
import javax.swing.JPanel;
import javax.swing.JScrollBar;
import javax.swing.JSplitPane;
import javax.swing.Timer;
import org.nonstat.api.Words;
import org.nonstat.desktop.plot.Overview;
import org.nonstat.desktop.plot.Span;
import org.nonstat.desktop.ui.Controls;
import org.nonstat.desktop.ui.Paragraph;
import org.nonstat.desktop.ui.Stack;
import org.nonstat.desktop.ui.Theme;
import org.nonstat.recording.drawing.OverviewScene;
import org.nonstat.recording.drawing.TraceScene;
import org.nonstat.recording.signals.Channel;
import org.nonstat.recording.signals.TimeAxis;

/** The viewer of a recording: its controls, its traces above the strip of the whole, and the list of events. */
final class Viewer extends JPanel {
    private static final int LIST_WIDTH = 226;
    private static final int STRIP_HEIGHT = 26;
    private static final int LOOK_MILLISECONDS = 400;

    private final ViewerModel model;
    private final TraceCanvas canvas;
    private final EventList events;
    private final Overview overview;
    private final JScrollBar channels = Controls.named(new JScrollBar(Adjustable.VERTICAL), text("viewer.channels"));
    private final Paragraph note = Paragraph.quiet("");
    private final Timer clock = new Timer(LOOK_MILLISECONDS, event -> follow());
    private long size = -1;
    private boolean adjusting;

    Viewer(ViewerModel model) {
        super(new BorderLayout());
        this.model = model;
        Starter starter = new Starter(model.host(), () -> Optional.of(model));
        Marking marking = new Marking(model, starter);
        canvas = new TraceCanvas(model, marking, channels);
        events = new EventList(
                model, marking, canvas.saving(() -> model.host().item().name()));
        overview = new Overview(
                model.viewport(),
                Theme.scaled(STRIP_HEIGHT),
                () -> new OverviewScene(model.traces(), model.found().markers(), model.isSummarised()));
        JPanel stacked = new JPanel(new BorderLayout());
        stacked.add(canvas);
        stacked.add(channels, BorderLayout.EAST);
        note.setBorder(BorderFactory.createEmptyBorder(1, Theme.GAP, 1, Theme.GAP));
        Stack plots = new Stack(0, stacked, overview, note).growing(stacked);
        events.setPreferredSize(new Dimension(Theme.scaled(LIST_WIDTH), 0));
        JSplitPane split = new JSplitPane(JSplitPane.HORIZONTAL_SPLIT, plots, events);
        split.setResizeWeight(1);
        events.setMinimumSize(events.getPreferredSize());
        plots.setMinimumSize(new Dimension());
        add(new Stack(0, new ViewerBar(model, starter).component(), split).growing(split));
        channels.addAdjustmentListener(event -> {
            if (!adjusting) {
                model.setFirstChannel(event.getValue());
            }
        });
        canvas.addComponentListener(new ComponentAdapter() {
            @Override
            public void componentResized(ComponentEvent event) {
                refresh();
            }
        });
        model.onChange(this::refresh);
        model.host().watch(this, model::findMarkers);
        model.host().routeStudies(this, starter::begin);

        refresh();
    }

    /** A file is followed for as long as its window is open, also behind another. */
    @Override
    public void addNotify() {
        super.addNotify();
        clock.start();
    }

    @Override
    public void removeNotify() {
        clock.stop();
        super.removeNotify();
    }

    /** A reading that takes long is let finish, with its alarms, before the next. */
    private void follow() {
        if (model.isFollowing()
                && !model.isBusy()
                && model.host().workspace().find(model.host().item().id()).isPresent()) {
            long now = model.host()
                    .workspace()
                    .chain(model.host().item())
                    .get(0)
                    .file()
                    .toFile()
                    .length();
            if (now != size) {
                size = now;
                model.reread();
            }
        }
    }

    private void refresh() {
        int all = model.traces().shown().size();
        int lanes = TraceScene.lanes(canvas.getHeight(), model.lanes(), all);
        adjusting = true;
        channels.setValues(Math.max(0, Math.min(model.firstChannel(), all - lanes)), lanes, 0, Math.max(all, lanes));
        channels.setBlockIncrement(lanes);
        channels.setVisible(lanes < all);
        adjusting = false;
        note.in(model.problem().isPresent() ? Theme.alert() : Theme.quiet())
                .say(model.problem().orElseGet(this::note));
        putClientProperty(Controls.BUSY, model.isBusy());
        canvas.update();
        canvas.repaint();
        overview.update();
    }

    private String note() {
        if (model.traces().spared() > 0) {
            return text("viewer.spared", Words.count(model.traces().spared()));
        }
        if (model.isFollowing()) {
            return model.found().studies().isEmpty() ? text("viewer.unwatched") : text("viewer.watched");
        }
        boolean mixed =
                model.traces().shown().stream().map(Channel::common).distinct().count() > 1;
        return mixed ? text("viewer.starred") : text("viewer.hint");
    }

    /** Goes to a stretch of the same recording, which is given on the axis of what a study took. */
    void reveal(Optional<Span> stretch, TimeAxis axis) {
        double shift = (double) (axis.origin() - model.axis().origin());
        stretch.ifPresent(span -> model.reveal(new Span(span.from() + shift, span.to() + shift)));
        canvas.requestFocusInWindow();
    }
}
