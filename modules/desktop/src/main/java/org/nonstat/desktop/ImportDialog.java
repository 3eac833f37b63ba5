package org.nonstat.desktop;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.swing.JButton;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.Timer;
import org.nonstat.api.Arguments;
import org.nonstat.api.Context;
import org.nonstat.api.Dataset;
import org.nonstat.api.Datasets;
import org.nonstat.api.Words;
import org.nonstat.workspace.Item;
import org.nonstat.workspace.Workspace;
import org.openide.DialogDescriptor;
import org.openide.DialogDisplayer;

/** Shows how a file is read, and lets the user correct the reader's guesses. */
final class ImportDialog {
    private static final int ROWS_SHOWN = 200;

    private final Path file;
    private final ParameterForm form;
    private final JTextArea notes = PlainText.paragraph("");
    private final JPanel preview = new JPanel(new BorderLayout());
    private final JButton accept = new JButton("Import");
    private final Timer pause = new Timer(600, event -> read());
    private Context reading = Context.create();

    private ImportDialog(Path file, Arguments usual) {
        this.file = file;
        this.form = new ParameterForm(Datasets.parameters(), usual, () -> {
            accept.setEnabled(false);
            pause.restart();
        });
        pause.setRepeats(false);
        accept.setName("Import");
        notes.setRows(4);
    }

    /** Returns the options to read the file by, unless the user gives up. */
    static Optional<Arguments> ask(Path file, Arguments usual) {
        ImportDialog dialog = new ImportDialog(file, usual);
        JScrollPane fields = Ui.scrolled(dialog.form);
        fields.setPreferredSize(new Dimension(310, 0));
        JPanel content = Ui.padded(new JPanel(new BorderLayout(12, 0)), 12);
        content.add(fields, BorderLayout.WEST);
        content.add(Ui.framed(Ui.scrolled(dialog.notes), dialog.preview, null));
        content.setPreferredSize(new Dimension(920, 480));
        DialogDescriptor descriptor = new DialogDescriptor(
                content,
                "Import " + file.getFileName(),
                true,
                new Object[] {dialog.accept, DialogDescriptor.CANCEL_OPTION},
                dialog.accept,
                DialogDescriptor.DEFAULT_ALIGN,
                null,
                null);
        dialog.read();
        boolean accepted = dialog.accept.equals(DialogDisplayer.getDefault().notify(descriptor));
        dialog.pause.stop();
        dialog.reading.cancel();
        return accepted ? Optional.of(dialog.form.arguments()) : Optional.empty();
    }

    private void read() {
        reading.cancel();
        accept.setEnabled(false);
        notes.setText("Reading…");
        Arguments arguments = form.arguments();
        reading = Background.run(
                "Reading " + file.getFileName(),
                (task, fraction) -> {},
                context -> OpenWorkspace.INSTANCE
                        .studies()
                        .dataset(Workspace.empty(), Item.data(file, arguments), context),
                this::show,
                failure -> {
                    if (!(failure instanceof CancellationException)) {
                        notes.setText(Background.explain(failure));
                        Ui.replace(preview, new JPanel());
                    }
                });
    }

    private void show(Dataset dataset) {
        form.suggest(dataset.guesses());
        Sheet sheet = new Sheet(dataset);
        notes.setText(Words.count(dataset.series().size()) + " series of " + Words.count(sheet.rows(), "row")
                + (dataset.series().isEmpty()
                        ? "."
                        : "; the main one is " + dataset.main().name() + ".")
                + " Correct any of these guesses on the left: "
                + dataset.guesses().entrySet().stream()
                        .map(guess -> guess.getKey() + " " + guess.getValue())
                        .collect(Collectors.joining("; "))
                + ".\n" + String.join("\n", dataset.warnings()));
        notes.setCaretPosition(0);
        Ui.replace(
                preview,
                ResultView.table(sheet.table(
                        0,
                        Math.min(ROWS_SHOWN, sheet.rows()),
                        IntStream.range(0, Math.min(100, sheet.columns())).toArray())));
        accept.setEnabled(true);
    }
}
