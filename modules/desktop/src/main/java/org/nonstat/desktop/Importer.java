package org.nonstat.desktop;

import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.Transferable;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.SwingUtilities;
import javax.swing.TransferHandler;
import org.nonstat.api.Arguments;
import org.nonstat.api.Context;
import org.nonstat.api.NonstatException;
import org.nonstat.workspace.Item;
import org.nonstat.workspace.Workspace;
import org.openide.util.RequestProcessor;
import org.openide.util.lookup.ServiceProvider;
import org.openide.windows.ExternalDropHandler;

/** Brings files into the workspace: from the menu, a drop, the command line, or the samples. */
@ServiceProvider(service = ExternalDropHandler.class, position = 0)
public final class Importer extends ExternalDropHandler {
    private static final int MOST_RECENT = 6;
    private static final RequestProcessor INBOX = new RequestProcessor("Nonstat inbox");

    static void choose(Consumer<Item> then) {
        Ui.chooseToOpen("Import data").ifPresent(file -> open(file, then));
    }

    static void open(Path file, Consumer<Item> then) {
        if (file.toString().endsWith("." + Workspace.EXTENSION)) {
            OpenWorkspace.INSTANCE.open(Optional.of(file));
        } else {
            ImportDialog.ask(file, Arguments.none()).ifPresent(reading -> {
                remember(file);
                add(context -> file, reading, then);
            });
        }
    }

    /** Adds a file, unless it is there already. Making the file is part of the work in the background. */
    static void add(Function<Context, Path> file, Arguments reading, Consumer<Item> then) {
        Background.run("Adding data", context -> Item.data(file.apply(context), reading), made -> {
            Item item = OpenWorkspace.INSTANCE.workspace().under("").stream()
                    .filter(old -> old.file().equals(made.file())
                            && old.arguments().asText().equals(reading.asText()))
                    .findFirst()
                    .orElse(made);
            OpenWorkspace.INSTANCE.change(workspace -> workspace.with(item));
            then.accept(item);
        });
    }

    static void sample(String name, Consumer<Item> then) {
        add(
                context -> {
                    Path file = Ui.folder("samples").resolve(name);
                    try (InputStream in = Importer.class.getResourceAsStream("samples/" + name)) {
                        if (!Files.exists(file)) {
                            Files.createDirectories(Ui.folder("samples"));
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

    static List<Path> recent() {
        return Ui.preferences().get("recent", "").lines().map(Path::of).toList();
    }

    static void remember(Path file) {
        Ui.preferences()
                .put(
                        "recent",
                        Stream.concat(Stream.of(file.toAbsolutePath()), recent().stream())
                                .distinct()
                                .limit(MOST_RECENT)
                                .map(Path::toString)
                                .collect(Collectors.joining("\n")));
    }

    /** The launcher leaves the names of files in a folder, so they pass through no shell, and reach a desktop that runs already. */
    static void watchInbox() {
        INBOX.execute(() -> {
            DataEditor.recover();
            takeInbox();
        });
    }

    private static void takeInbox() {
        for (File note : Objects.requireNonNullElse(
                Ui.folder("inbox").toFile().listFiles((folder, name) -> name.endsWith(".open")), new File[0])) {
            try {
                Path file = Path.of(Files.readString(note.toPath()).replaceFirst("\\R$", ""));
                Files.delete(note.toPath());
                SwingUtilities.invokeLater(() -> open(file, ItemWindow::show));
            } catch (IOException | InvalidPathException e) {
                Ui.status("A file from the command line could not be opened: " + e.getMessage());
            }
        }
        INBOX.post(Importer::takeInbox, 1000);
    }

    /** Lets a component outside the editor area take dropped files too. */
    static void acceptDrops(JComponent component) {
        component.setTransferHandler(new TransferHandler() {
            @Override
            public boolean canImport(TransferSupport drop) {
                return drop.isDataFlavorSupported(DataFlavor.javaFileListFlavor);
            }

            @Override
            public boolean importData(TransferSupport drop) {
                return take(drop.getTransferable());
            }
        });
    }

    private static boolean take(Transferable dropped) {
        try {
            ((List<?>) dropped.getTransferData(DataFlavor.javaFileListFlavor))
                    .forEach(file -> SwingUtilities.invokeLater(() -> open(((File) file).toPath(), ItemWindow::show)));
            return true;
        } catch (UnsupportedFlavorException | IOException e) {
            return false;
        }
    }

    @Override
    public boolean canDrop(java.awt.dnd.DropTargetDragEvent event) {
        return event.isDataFlavorSupported(DataFlavor.javaFileListFlavor);
    }

    @Override
    public boolean canDrop(java.awt.dnd.DropTargetDropEvent event) {
        return event.isDataFlavorSupported(DataFlavor.javaFileListFlavor);
    }

    @Override
    public boolean handleDrop(java.awt.dnd.DropTargetDropEvent event) {
        return take(event.getTransferable());
    }
}
