package org.nonstat.desktop;

import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Container;
import java.awt.FlowLayout;
import java.awt.Toolkit;
import java.awt.datatransfer.StringSelection;
import java.awt.event.ActionEvent;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.prefs.Preferences;
import javax.swing.AbstractAction;
import javax.swing.Action;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JFileChooser;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.event.DocumentEvent;
import javax.swing.event.DocumentListener;
import javax.swing.undo.AbstractUndoableEdit;
import javax.swing.undo.UndoableEdit;
import org.jspecify.annotations.Nullable;
import org.openide.DialogDisplayer;
import org.openide.NotifyDescriptor;
import org.openide.awt.StatusDisplayer;
import org.openide.modules.Places;
import org.openide.util.NbPreferences;
import org.openide.util.Utilities;
import org.openide.windows.WindowManager;

/** Small pieces that the windows share. */
final class Ui {
    private static final String LAST_FOLDER = "lastFolder";

    private Ui() {}

    static Preferences preferences() {
        return NbPreferences.forModule(Ui.class);
    }

    /** A folder of our own in the user directory. */
    static Path folder(String name) {
        return Places.getUserDirectory().toPath().resolve(name);
    }

    static Action action(String name, Runnable work) {
        return new AbstractAction(name) {
            @Override
            public void actionPerformed(ActionEvent event) {
                work.run();
            }
        };
    }

    /** A button whose component name is its text, for tests and screen readers. */
    static JButton button(String text, Runnable work) {
        JButton button = new JButton(action(text, work));
        button.setName(text);
        return button;
    }

    static void key(JComponent component, String stroke, Runnable work) {
        component.getInputMap(JComponent.WHEN_ANCESTOR_OF_FOCUSED_COMPONENT).put(Utilities.stringToKey(stroke), stroke);
        component.getActionMap().put(stroke, action(stroke, work));
    }

    static JPanel row(Component... parts) {
        JPanel row = new JPanel(new FlowLayout(FlowLayout.LEADING, 4, 4));
        Arrays.stream(parts).forEach(row::add);
        return row;
    }

    static JPanel framed(@Nullable Component top, Component middle, @Nullable Component bottom) {
        JPanel panel = new JPanel(new BorderLayout(0, 4));
        panel.add(middle);
        Optional.ofNullable(top).ifPresent(part -> panel.add(part, BorderLayout.NORTH));
        Optional.ofNullable(bottom).ifPresent(part -> panel.add(part, BorderLayout.SOUTH));
        return panel;
    }

    static <C extends JComponent> C padded(C component, int margin) {
        component.setBorder(BorderFactory.createEmptyBorder(margin, margin, margin, margin));
        return component;
    }

    static JScrollPane scrolled(Component view) {
        JScrollPane pane = new JScrollPane(view);
        pane.setBorder(BorderFactory.createEmptyBorder());
        return pane;
    }

    static void replace(Container holder, Component content) {
        holder.removeAll();
        holder.add(content);
        holder.revalidate();
        holder.repaint();
    }

    static void onEdit(javax.swing.text.JTextComponent field, Runnable work) {
        field.getDocument().addDocumentListener(new DocumentListener() {
            @Override
            public void insertUpdate(DocumentEvent event) {
                work.run();
            }

            @Override
            public void removeUpdate(DocumentEvent event) {
                work.run();
            }

            @Override
            public void changedUpdate(DocumentEvent event) {
                work.run();
            }
        });
    }

    static void complain(String message) {
        DialogDisplayer.getDefault()
                .notifyLater(new NotifyDescriptor.Message(PlainText.text(message), NotifyDescriptor.ERROR_MESSAGE));
    }

    static void status(String message) {
        StatusDisplayer.getDefault().setStatusText(PlainText.text(message));
    }

    static Optional<String> ask(String title, String label, String usual) {
        NotifyDescriptor.InputLine line = new NotifyDescriptor.InputLine(label, title);
        line.setInputText(usual);
        return Optional.of(line)
                .filter(asked -> NotifyDescriptor.OK_OPTION.equals(
                        DialogDisplayer.getDefault().notify(asked)))
                .map(asked -> asked.getInputText().strip())
                .filter(text -> !text.isEmpty());
    }

    static boolean confirm(String question) {
        return NotifyDescriptor.OK_OPTION.equals(DialogDisplayer.getDefault()
                .notify(new NotifyDescriptor.Confirmation(
                        PlainText.text(question), "Nonstat", NotifyDescriptor.OK_CANCEL_OPTION)));
    }

    /** Asks about unsaved work, and returns whether to go on. */
    static boolean mayLeave(String what, BooleanSupplier save) {
        Object[] answers = {"Save", "Discard", NotifyDescriptor.CANCEL_OPTION};
        Object answer = DialogDisplayer.getDefault()
                .notify(new NotifyDescriptor(
                        PlainText.text("Save the changes to " + what + "?"),
                        "Unsaved work",
                        NotifyDescriptor.YES_NO_CANCEL_OPTION,
                        NotifyDescriptor.QUESTION_MESSAGE,
                        answers,
                        answers[0]));
        return answers[1].equals(answer) || (answers[0].equals(answer) && save.getAsBoolean());
    }

    static Optional<Path> chooseToOpen(String title) {
        JFileChooser chooser = chooser(title);
        chooser.setFileSelectionMode(JFileChooser.FILES_AND_DIRECTORIES);
        return chosen(chooser, chooser.showOpenDialog(WindowManager.getDefault().getMainWindow()));
    }

    static Optional<Path> chooseToSave(String title, String name, String extension) {
        JFileChooser chooser = chooser(title);
        chooser.setSelectedFile(
                new File(name.replaceFirst("\\.\\w{1,7}$", "").replaceAll("[\\\\/:*?\"<>|]", "-") + "." + extension));
        return chosen(chooser, chooser.showSaveDialog(WindowManager.getDefault().getMainWindow()))
                .map(file -> file.toString().toLowerCase(Locale.ROOT).endsWith("." + extension)
                        ? file
                        : Path.of(file + "." + extension))
                .filter(file -> !Files.exists(file) || confirm("Replace " + file.getFileName() + "?"));
    }

    private static JFileChooser chooser(String title) {
        JFileChooser chooser = new JFileChooser(preferences().get(LAST_FOLDER, System.getProperty("user.dir")));
        chooser.setDialogTitle(title);
        return chooser;
    }

    private static Optional<Path> chosen(JFileChooser chooser, int answer) {
        preferences().put(LAST_FOLDER, chooser.getCurrentDirectory().getPath());
        return answer == JFileChooser.APPROVE_OPTION
                ? Optional.of(chooser.getSelectedFile().toPath())
                : Optional.empty();
    }

    static void copy(String text) {
        Toolkit.getDefaultToolkit().getSystemClipboard().setContents(new StringSelection(text), null);
    }

    static UndoableEdit edit(Runnable undo, Runnable redo) {
        return new AbstractUndoableEdit() {
            @Override
            public void undo() {
                super.undo();
                undo.run();
            }

            @Override
            public void redo() {
                super.redo();
                redo.run();
            }
        };
    }
}
