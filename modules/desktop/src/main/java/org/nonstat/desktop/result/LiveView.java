package org.nonstat.desktop.result;

import static org.nonstat.desktop.ui.Texts.text;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javax.swing.DefaultListModel;
import javax.swing.JComponent;
import javax.swing.JList;
import javax.swing.JScrollPane;
import javax.swing.SwingUtilities;
import javax.swing.Timer;
import org.nonstat.api.Axis;
import org.nonstat.api.Chart;
import org.nonstat.api.Result;
import org.nonstat.desktop.chart.ChartView;
import org.nonstat.desktop.ui.Controls;
import org.nonstat.desktop.ui.Paragraph;
import org.nonstat.desktop.ui.PlainText;
import org.nonstat.desktop.ui.Stack;
import org.nonstat.desktop.ui.Theme;

/** Shows what a live analysis announces: its latest chart above its latest lines. */
public final class LiveView implements Consumer<Result> {

    private static final int MOST_LINES = 1000;
    private static final int MILLISECONDS_BETWEEN_CHARTS = 400;

    private final DefaultListModel<String> lines = new DefaultListModel<>();
    private final UnaryOperator<String> words;
    private final Consumer<JComponent> display;
    private final AtomicReference<Chart> waiting = new AtomicReference<>();
    private boolean opened;

    /** The display is given the view when the first news come. */
    public LiveView(UnaryOperator<String> words, Consumer<JComponent> display) {
        this.words = words;
        this.display = display;
    }

    @Override
    public void accept(Result news) {
        news.charts().stream().findFirst().ifPresent(waiting::set);
        SwingUtilities.invokeLater(() -> {
            if (!opened) {
                opened = true;
                open();
            }
            // The latest line stands first, where it is seen without scrolling.
            Stream.concat(news.findings().stream(), news.warnings().stream())
                    .forEach(line -> lines.add(0, PlainText.of(words.apply(line))));
            lines.setSize(Math.min(MOST_LINES, lines.size()));
        });
    }

    private void open() {
        ChartView view = new ChartView(Chart.of("", Axis.of("")).withPanel(Axis.of("")));

        JList<String> list = Controls.named(new JList<>(lines), text("live.lines"));
        list.setVisibleRowCount(7);
        Stack whole = new Stack(Theme.GAP, Paragraph.heading(text("live.title"), 1), view, new JScrollPane(list))
                .growing(view);
        whole.setOpaque(true);
        whole.setBackground(Theme.paper());
        // Charts may come faster than they can be drawn, so only the latest is.
        Timer clock = new Timer(
                MILLISECONDS_BETWEEN_CHARTS,
                event -> Optional.ofNullable(waiting.getAndSet(null)).ifPresent(view::setChart));
        Controls.whileShowing(whole, clock::start, clock::stop);
        display.accept(Controls.padded(whole, Theme.MARGIN));
    }
}
