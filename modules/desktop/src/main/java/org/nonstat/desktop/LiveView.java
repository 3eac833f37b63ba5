package org.nonstat.desktop;

import static java.util.Objects.requireNonNull;

import java.awt.BorderLayout;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;
import org.nonstat.api.Chart;
import org.nonstat.api.Result;
import org.nonstat.api.Words;
import org.openide.util.RequestProcessor;

/** Shows what a live analysis announces: its latest chart above its latest lines. */
final class LiveView implements Consumer<Result> {
    private static final int MOST_CHARACTERS = 100_000;
    private static final int MILLISECONDS_BETWEEN_CHARTS = 200;
    private static final RequestProcessor PAINTER = new RequestProcessor("Nonstat live chart");

    private final JTextArea lines =
            PlainText.paragraph("Following the file. Each alarm shows here as it is raised; Cancel stops.\n");
    private final JPanel chart = new JPanel(new BorderLayout());
    private final JPanel view = Ui.framed(null, chart, Ui.padded(Ui.scrolled(lines), 8));
    private final Consumer<JComponent> display;
    private final AtomicReference<Chart> waiting = new AtomicReference<>();

    LiveView(Consumer<JComponent> display) {
        this.display = display;
        lines.setName("live");
        lines.setRows(8);
    }

    @Override
    public void accept(Result news) {
        // Charts may come faster than they can be drawn, so only the latest is.
        if (!news.charts().isEmpty() && waiting.getAndSet(news.charts().get(0)) == null) {
            PAINTER.post(this::drawLatest, MILLISECONDS_BETWEEN_CHARTS);
        }
        SwingUtilities.invokeLater(() -> {
            if (view.getParent() == null) {
                display.accept(view);
            }
            Stream.concat(news.findings().stream(), news.warnings().stream())
                    .forEach(line -> lines.append(Words.printable(line) + "\n"));
            lines.replaceRange("", 0, Math.max(0, lines.getDocument().getLength() - MOST_CHARACTERS));
            lines.setCaretPosition(lines.getDocument().getLength());
        });
    }

    private void drawLatest() {
        ChartView.Drawn drawn = ChartView.Drawn.of(requireNonNull(waiting.getAndSet(null)));
        SwingUtilities.invokeLater(() -> Ui.replace(chart, new ChartView(drawn)));
    }
}
