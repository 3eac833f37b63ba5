package org.nonstat.desktop;

import java.awt.BorderLayout;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;
import org.nonstat.api.Result;
import org.nonstat.api.Words;

/** Shows what a live analysis announces: its latest chart above its latest lines. */
final class LiveView implements Consumer<Result> {
    private static final int MOST_CHARACTERS = 100_000;
    private static final long BETWEEN_CHARTS = TimeUnit.MILLISECONDS.toNanos(250);

    private final JTextArea lines =
            Plain.paragraph("Following the file. Each alarm shows here as it is raised; Cancel stops.\n");
    private final JPanel chart = new JPanel(new BorderLayout());
    private final JPanel view = Ui.framed(null, chart, Ui.padded(Ui.scrolled(lines), 8));
    private final Consumer<JComponent> display;
    private long nextChart = System.nanoTime();

    LiveView(Consumer<JComponent> display) {
        this.display = display;
        lines.setName("live");
        lines.setRows(8);
    }

    @Override
    public void accept(Result news) {
        Optional<ChartView.Drawn> drawn = news.charts().stream()
                .filter(any -> System.nanoTime() - nextChart >= 0)
                .findFirst()
                .map(ChartView.Drawn::of);
        drawn.ifPresent(any -> nextChart = System.nanoTime() + BETWEEN_CHARTS);
        SwingUtilities.invokeLater(() -> {
            if (view.getParent() == null) {
                display.accept(view);
            }
            Stream.concat(news.findings().stream(), news.warnings().stream())
                    .forEach(line -> lines.append(Words.printable(line) + "\n"));
            lines.replaceRange("", 0, Math.max(0, lines.getDocument().getLength() - MOST_CHARACTERS));
            lines.setCaretPosition(lines.getDocument().getLength());
            drawn.ifPresent(made -> Ui.replace(chart, new ChartView(made)));
        });
    }
}
