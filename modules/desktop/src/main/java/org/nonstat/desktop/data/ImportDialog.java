package org.nonstat.desktop.data;

import static org.nonstat.desktop.ui.Texts.text;

import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.KeyboardFocusManager;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.Timer;
import org.nonstat.api.Arguments;
import org.nonstat.api.Clock;
import org.nonstat.api.Context;
import org.nonstat.api.DataReader;
import org.nonstat.api.Dataset;
import org.nonstat.api.Extensions;
import org.nonstat.api.Parameter;
import org.nonstat.api.Quantity;
import org.nonstat.api.Timeline;
import org.nonstat.api.Words;
import org.nonstat.desktop.form.FormModel;
import org.nonstat.desktop.form.FormPanel;
import org.nonstat.desktop.result.TableView;
import org.nonstat.desktop.ui.Background;
import org.nonstat.desktop.ui.Card;
import org.nonstat.desktop.ui.Controls;
import org.nonstat.desktop.ui.FieldWords;
import org.nonstat.desktop.ui.Glyph;
import org.nonstat.desktop.ui.Paragraph;
import org.nonstat.desktop.ui.Stack;
import org.nonstat.desktop.ui.Theme;
import org.nonstat.desktop.workspace.WorkspaceController;
import org.nonstat.workspace.Item;
import org.nonstat.workspace.Studies;
import org.nonstat.workspace.Workspace;
import org.openide.DialogDescriptor;
import org.openide.DialogDisplayer;

/** Shows how a file is read, and lets the user correct the reader's guesses. */
final class ImportDialog {

    private static final int ROWS_SHOWN = 200;
    private static final int COLUMNS_SHOWN = 40;
    private static final int MOST_WARNINGS = 3;

    private final Path file;
    private final FormPanel form;
    private final JScrollPane fields;
    private final Stack notes = new Stack(Theme.GAP, new Paragraph(text("data.reading", "…")));
    private final JPanel preview = new JPanel(new BorderLayout());
    private final JButton accept = new JButton(text("import.accept"));
    private final Timer pause = new Timer(600, event -> read());
    private List<Parameter<?>> options = List.of();
    private Arguments arguments;
    private Context reading = Context.create();

    private ImportDialog(Path file, Arguments usual) {
        this.file = file;
        arguments = usual;
        form = new FormPanel(FormModel.plain(() -> options), new HashMap<>(), (field, edited) -> edit(edited));
        fields = Controls.scrolled(form.component());
        form.component().setBorder(BorderFactory.createEmptyBorder(0, 0, 0, Theme.GAP));
        fields.setPreferredSize(new Dimension(Theme.scaled(310), 0));
        fields.setVisible(false);
        pause.setRepeats(false);
    }

    /** Returns the options to read the file by, unless the user gives up. */
    static Optional<Arguments> ask(Path file, Arguments usual) {
        ImportDialog dialog = new ImportDialog(file, usual);
        JPanel content = Controls.padded(new JPanel(new BorderLayout(Theme.GAP, 0)), Theme.MARGIN);
        content.add(dialog.fields, BorderLayout.WEST);
        content.add(new Stack(Theme.GAP, dialog.notes, dialog.preview).growing(dialog.preview));
        content.setPreferredSize(new Dimension(Theme.scaled(940), Theme.scaled(480)));
        DialogDescriptor descriptor = new DialogDescriptor(
                content,
                text("import.title", String.valueOf(file.getFileName())),
                true,
                new Object[] {dialog.accept, DialogDescriptor.CANCEL_OPTION},
                dialog.accept,
                DialogDescriptor.DEFAULT_ALIGN,
                null,
                null);
        Controls.key(content, "ENTER", dialog.accept::doClick);
        dialog.read();
        boolean accepted = dialog.accept.equals(DialogDisplayer.getDefault().notify(descriptor));
        dialog.pause.stop();
        dialog.reading.cancel();
        return accepted ? Optional.of(dialog.arguments) : Optional.empty();
    }

    private void edit(Arguments edited) {
        arguments = edited;
        form.blame(Optional.empty());
        form.show(edited);
        accept.setEnabled(false);
        pause.restart();
    }

    private void read() {
        reading.cancel();
        accept.setEnabled(false);
        Arguments asked = arguments;
        Studies studies = WorkspaceController.get().studies();
        reading = Background.start(
                text("data.reading", String.valueOf(file.getFileName())),
                (task, fraction) -> {},
                context -> Reading.of(
                        file, asked, () -> studies.dataset(Workspace.empty(), Item.data(file, asked), context)),
                read -> {
                    if (asked.equals(arguments)) {
                        options = read.options();
                        form.show(arguments);
                        fields.setVisible(
                                !options.isEmpty() || !arguments.asText().isEmpty());
                        read.dataset().ifPresent(dataset -> Background.inTurns(List.of(() -> show(dataset))));
                        read.failure().ifPresent(this::fail);
                    }
                },
                this::fail);
    }

    private void fail(Throwable failure) {
        if (!(failure instanceof CancellationException)) {
            form.blame(Optional.of(failure));
            notes.hold(List.of(Card.callout(
                    Glyph.ALERT,
                    Theme.alert(),
                    new Paragraph(FieldWords.common().explain(failure)),
                    List.of())));
            Controls.replace(preview, new JPanel());
        }
    }

    private void show(Dataset dataset) {
        form.suggest(dataset.guesses());
        Sheet sheet = new Sheet(dataset);
        List<Component> parts = new ArrayList<>(List.of(Paragraph.heading(
                text("import.holds", Words.count(dataset.series().size()), Words.count(sheet.rows())), 1.15)));
        List<String> facts = new ArrayList<>();
        Extensions.find(DataReader.class, dataset.guesses().getOrDefault("reader", ""))
                .ifPresent(reader ->
                        facts.add(text("import.kind", reader.descriptor().title())));
        if (!dataset.series().isEmpty()) {
            Timeline times = dataset.main().timeline();
            facts.add(text("import.main", dataset.main().name()));
            facts.add(
                    times.clock() == Clock.NONE || times.size() == 0
                            ? text("import.untimed")
                            : text(
                                    "import.span",
                                    Quantity.placeOn(times).spell(times.row(0), times.row(times.size() - 1))));
        }
        // The annotations of a large file are not waited for.
        List<String> warnings = dataset.isScanned() ? dataset.warnings() : List.of();
        if (dataset.isScanned() && !dataset.events().isEmpty()) {
            facts.add(text("import.annotations", Words.count(dataset.events().size())));
        }
        if (warnings.size() > MOST_WARNINGS) {
            facts.add(text("import.warnings", Words.count(warnings.size())));
        }
        parts.add(new Paragraph(String.join(" ", facts)));
        warnings.stream()
                .limit(MOST_WARNINGS)
                .forEach(warning -> parts.add(Card.callout(
                        Glyph.CAUTION,
                        Theme.caution(),
                        new Paragraph(FieldWords.common().of(warning)),
                        List.of())));
        notes.hold(parts);
        Controls.replace(
                preview,
                new TableView(
                        sheet.table(
                                0,
                                Math.min(ROWS_SHOWN, sheet.rows()),
                                IntStream.range(0, Math.min(COLUMNS_SHOWN, sheet.columns()))
                                        .toArray()),
                        true,
                        words -> words));
        accept.setEnabled(!pause.isRunning());
        // While Import could not be pressed the focus went to Cancel, where Enter would throw the file away.
        if (!fields.isAncestorOf(
                KeyboardFocusManager.getCurrentKeyboardFocusManager().getFocusOwner())) {
            accept.requestFocusInWindow();
        }
    }
}
