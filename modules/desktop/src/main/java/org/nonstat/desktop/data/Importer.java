package org.nonstat.desktop.data;

import static org.nonstat.desktop.ui.Texts.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.SwingUtilities;
import org.nonstat.api.Arguments;
import org.nonstat.api.NonstatException;
import org.nonstat.desktop.ui.Background;
import org.nonstat.desktop.ui.Dialogs;
import org.nonstat.desktop.ui.UserFiles;
import org.nonstat.desktop.window.Face;
import org.nonstat.desktop.window.WorkspaceDocument;
import org.nonstat.desktop.workspace.DataItems;
import org.nonstat.desktop.workspace.WorkspaceController;
import org.nonstat.workspace.Item;
import org.nonstat.workspace.Workspace;
import org.openide.util.RequestProcessor;

/** Brings files into the workspace: from the menu, the command line, the samples, or what a crash left. */
public final class Importer {

    private static final RequestProcessor INBOX = new RequestProcessor("nonstat-inbox");

    private Importer() {}

    public static void choose(Consumer<Item> then) {
        Dialogs.chooseToOpen(text("import.choose")).ifPresent(file -> open(file, then));
    }

    public static void open(Path file, Consumer<Item> then) {
        if (file.toString().endsWith("." + Workspace.EXTENSION)) {
            WorkspaceDocument.get().open(Optional.of(file));
        } else {
            ImportDialog.ask(file, Arguments.none()).ifPresent(reading -> {
                UserFiles.remember(file);
                DataItems.add(context -> file, reading, then);
            });
        }
    }

    public static void sample(String name, Consumer<Item> then) {
        DataItems.add(
                context -> {
                    Path file = UserFiles.path("samples").resolve(name);
                    try (InputStream in = Importer.class.getResourceAsStream("/org/nonstat/desktop/samples/" + name)) {
                        if (!Files.exists(file)) {
                            Files.createDirectories(UserFiles.path("samples"));
                            Files.copy(in, file);
                        }
                        return file;
                    } catch (IOException e) {
                        throw NonstatException.of(e, file.toString());
                    }
                },
                Arguments.none(),
                then);
    }

    public static void changeReading(Item item) {
        ImportDialog.ask(item.file(), item.arguments())
                .ifPresent(reading -> WorkspaceController.get()
                        .model()
                        .update(text("undo.field", item.name()), item.id(), old -> old.with(reading, old.seed())));
    }

    public static void relink(Item item) {
        Dialogs.chooseToOpen(text("import.find", item.name())).ifPresent(file -> relink(item, file));
    }

    public static void relink(Item item, Path file) {
        Background.run(
                "",
                context -> item.linkedTo(file),
                linked -> WorkspaceController.get()
                        .model()
                        .update(
                                text("undo.relink", item.name()),
                                item.id(),
                                old -> old.name()
                                                .equals(String.valueOf(
                                                        old.file().getFileName()))
                                        ? linked.named(String.valueOf(file.getFileName()))
                                        : linked));
    }

    /** Takes what a crash left, and from then on the files that the command line hands over. */
    public static void start() {
        Background.run(
                "",
                context -> Draft.recover(),
                files -> files.forEach(file -> DataItems.add(context -> file, Arguments.none(), item -> {
                    Face.open(item);
                    Dialogs.tell(text("import.recovered", item.name()));
                })));
        INBOX.execute(Importer::takeInbox);
    }

    public static void stop() {
        Draft.discardAll();
    }

    /** The launcher leaves the names of files in a folder, so they pass through no shell, and reach a desktop that runs already. */
    private static void takeInbox() {
        for (Path note : UserFiles.in(UserFiles.path("inbox"))) {
            try {
                if (note.toString().endsWith(".open")) {
                    Path file = Path.of(Files.readString(note).replaceFirst("\\R$", ""));
                    Files.delete(note);
                    SwingUtilities.invokeLater(() -> open(file, Face::open));
                }
            } catch (IOException | InvalidPathException e) {
                Dialogs.status(text("import.failed", String.valueOf(e.getMessage())));
            }
        }
        INBOX.post(Importer::takeInbox, 1000);
    }
}
