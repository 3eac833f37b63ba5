package org.nonstat.desktop.ui;

import static org.nonstat.desktop.ui.Texts.text;

import java.awt.Component;
import java.awt.Dimension;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import javax.swing.JFileChooser;
import javax.swing.SwingUtilities;
import org.nonstat.api.Words;
import org.openide.DialogDisplayer;
import org.openide.NotifyDescriptor;
import org.openide.awt.StatusDisplayer;
import org.openide.windows.WindowManager;

/** Questions, messages and the choice of files. */
public final class Dialogs {

    private static final String LAST_FOLDER = "lastFolder";
    private static final int MESSAGE_WIDTH = 440;
    private static final int ALERT_MILLISECONDS = 120_000;

    private Dialogs() {}

    private static Component message(String words) {
        Stack stack = new Stack(0, new Paragraph(words));
        stack.setPreferredSize(stack.sizeFor(MESSAGE_WIDTH));
        return Controls.named(stack, words);
    }

    public static void complain(Throwable failure) {
        if (!(failure instanceof CancellationException)) {
            complain(FieldWords.common().explain(failure));
        }
    }

    public static void complain(String words) {
        show(words, NotifyDescriptor.ERROR_MESSAGE);
    }

    public static void tell(String words) {
        show(words, NotifyDescriptor.INFORMATION_MESSAGE);
    }

    private static void show(String words, int kind) {
        SwingUtilities.invokeLater(
                () -> DialogDisplayer.getDefault().notify(new NotifyDescriptor.Message(message(words), kind)));
    }

    public static void status(String words) {
        StatusDisplayer.getDefault().setStatusText(PlainText.of(words));
    }

    /** Says something in the status bar that stays there  for two minutes, whatever else is said. */
    public static void alert(String words) {
        StatusDisplayer.getDefault()
                .setStatusText("⚠ " + Words.printable(words), StatusDisplayer.IMPORTANCE_ANNOTATION)
                .clear(ALERT_MILLISECONDS);
    }

    public static Optional<String> ask(String title, String label, String usual) {
        NotifyDescriptor.InputLine line = new NotifyDescriptor.InputLine(label, title);
        line.setInputText(usual);
        return NotifyDescriptor.OK_OPTION.equals(DialogDisplayer.getDefault().notify(line))
                ? Optional.of(line.getInputText().strip()).filter(answer -> !answer.isEmpty())
                : Optional.empty();
    }

    public static boolean confirm(String question) {
        return NotifyDescriptor.OK_OPTION.equals(DialogDisplayer.getDefault()
                .notify(new NotifyDescriptor.Confirmation(
                        message(question), text("product.name"), NotifyDescriptor.OK_CANCEL_OPTION)));
    }

    /** Asks about unsaved work, and returns whether to go on. */
    public static boolean mayLeave(String what, BooleanSupplier save) {
        Object[] answers = {text("unsaved.save"), text("unsaved.discard"), NotifyDescriptor.CANCEL_OPTION};
        Object answer = DialogDisplayer.getDefault()
                .notify(new NotifyDescriptor(
                        message(text("unsaved.question", what)),
                        text("unsaved.title"),
                        NotifyDescriptor.YES_NO_CANCEL_OPTION,
                        NotifyDescriptor.QUESTION_MESSAGE,
                        answers,
                        answers[0]));
        return answers[1].equals(answer) || (answers[0].equals(answer) && save.getAsBoolean());
    }

    public static Optional<Path> chooseToOpen(String title) {
        JFileChooser chooser = chooser(title);
        chooser.setFileSelectionMode(JFileChooser.FILES_AND_DIRECTORIES);
        return chosen(chooser, chooser.showOpenDialog(WindowManager.getDefault().getMainWindow()));
    }

    public static Optional<Path> chooseToSave(String title, String name, String extension) {
        JFileChooser chooser = chooser(title);
        chooser.setSelectedFile(new File(UserFiles.stem(name).replaceAll("[\\\\/:*?\"<>|]", "-") + "." + extension));
        return chosen(chooser, chooser.showSaveDialog(WindowManager.getDefault().getMainWindow()))
                .map(file -> file.toString().toLowerCase(Locale.ROOT).endsWith("." + extension)
                        ? file
                        : Path.of(file + "." + extension))
                .filter(file ->
                        !Files.exists(file) || confirm(text("file.replace", String.valueOf(file.getFileName()))));
    }

    /** Makes a chooser that nobody sees, since the first one takes several times as long as the next. */
    public static void prepareChooser() {
        chooser("");
    }

    private static JFileChooser chooser(String title) {
        JFileChooser chooser =
                new JFileChooser(UserFiles.preferences().get(LAST_FOLDER, System.getProperty("user.dir")));
        chooser.setDialogTitle(title);
        chooser.setPreferredSize(new Dimension(720, 440));
        return chooser;
    }

    private static Optional<Path> chosen(JFileChooser chooser, int answer) {
        UserFiles.preferences().put(LAST_FOLDER, chooser.getCurrentDirectory().getPath());
        return answer == JFileChooser.APPROVE_OPTION
                ? Optional.of(chooser.getSelectedFile().toPath())
                : Optional.empty();
    }
}
