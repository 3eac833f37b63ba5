package org.nonstat.desktop.workspace;

import static org.nonstat.desktop.ui.Texts.text;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ref.SoftReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import javax.swing.SwingUtilities;
import org.nonstat.api.Context;
import org.nonstat.api.Dataset;
import org.nonstat.api.NonstatException;
import org.nonstat.desktop.store.ResultShelf;
import org.nonstat.desktop.ui.Background;
import org.nonstat.desktop.ui.Dialogs;
import org.nonstat.desktop.ui.UserFiles;
import org.nonstat.workspace.Item;
import org.nonstat.workspace.Studies;
import org.nonstat.workspace.Workspace;
import org.openide.util.ChangeSupport;
import org.openide.util.Lookup;
import org.openide.util.RequestProcessor;
import org.openide.util.lookup.ServiceProvider;

/** Holds the open workspace with its results, keeps a copy of it against a crash, and watches its data files. */
@ServiceProvider(service = WorkspaceController.class)
public final class WorkspaceController {

    private static final String LAST = "workspace";
    private static final int POLL_MILLISECONDS = 2000;
    private static final RequestProcessor KEEPER = new RequestProcessor("nonstat-recovery");

    private final WorkspaceModel model = new WorkspaceModel();
    private final Studies studies = new Studies();
    private final ResultShelf results = new ResultShelf(UserFiles.path("results"));
    private final ChangeSupport fileChanges = new ChangeSupport(this);
    private final Map<String, SoftReference<Dataset>> read = new ConcurrentHashMap<>();
    private Map<String, Item.Condition> conditions = Map.of();
    private volatile List<Item> watched = List.of();
    private boolean ready;

    public WorkspaceController() {
        model.changes().addChangeListener(event -> {
            Optional<Workspace> unsaved = Optional.of(model.toSave()).filter(now -> model.isModified());
            KEEPER.execute(() -> keep(unsaved));
            if (!model.workspace().under("").equals(watched)) {
                lookAtFiles();
            }
        });
    }

    public static WorkspaceController get() {
        return Lookup.getDefault().lookup(WorkspaceController.class);
    }

    public WorkspaceModel model() {
        return model;
    }

    public Studies studies() {
        return studies;
    }

    public ResultShelf results() {
        return results;
    }

    /** Returns whether the last workspace has been brought back. */
    public boolean isReady() {
        return ready;
    }

    /** Reads the data of an item. Call it off the event thread. */
    public Dataset dataset(Workspace workspace, Item item, Context context) {
        Dataset dataset = studies.dataset(workspace, item, context);
        read.put(item.id(), new SoftReference<>(dataset));
        return dataset;
    }

    /** Returns an item's data as they were last read, while they are in memory. */
    public Optional<Dataset> known(String id) {
        return Optional.ofNullable(read.get(id)).map(SoftReference::get);
    }

    public Item.Condition condition(Item item) {
        return conditions.getOrDefault(item.id(), Item.Condition.INTACT);
    }

    /** Fires whenever the files have been looked at. */
    public ChangeSupport fileChanges() {
        return fileChanges;
    }

    /** Notices data files that have moved or changed. */
    public void lookAtFiles() {
        List<Item> data = model.workspace().under("");
        watched = data;
        KEEPER.execute(() -> {
            Map<String, Item.Condition> found = data.stream().collect(Collectors.toMap(Item::id, Item::condition));
            SwingUtilities.invokeLater(() -> {
                conditions = found;
                fileChanges.fireChange();
            });
        });
    }

    /** Looks at the files whenever the size or the date of one has changed, which costs next to nothing to ask. */
    private void poll(List<String> before) {
        List<String> stamps = watched.stream()
                .map(item -> item.file().toFile())
                .map(file -> file.length() + " " + file.lastModified())
                .toList();
        if (!stamps.equals(before)) {
            SwingUtilities.invokeLater(this::lookAtFiles);
        }
        KEEPER.post(() -> poll(stamps), POLL_MILLISECONDS);
    }

    private static Path recovery() {
        return UserFiles.path("recovery." + Workspace.EXTENSION);
    }

    private static void keep(Optional<Workspace> unsaved) {
        try {
            unsaved.ifPresentOrElse(
                    work -> work.save(recovery()), () -> recovery().toFile().delete());
        } catch (NonstatException e) {
            Dialogs.status(text("workspace.notKept", e.getMessage()));
        }
    }

    /** Brings back the last workspace, with whatever was not saved, and then goes on. */
    public void restore(Runnable then) {
        KEEPER.execute(() -> {
            Optional<Path> last = Optional.of(UserFiles.preferences().get(LAST, ""))
                    .filter(name -> !name.isEmpty())
                    .map(Path::of);
            Optional<Workspace> inFile = last.flatMap(WorkspaceController::readOrComplain);
            Optional<Workspace> unsaved =
                    Optional.of(recovery()).filter(Files::exists).flatMap(WorkspaceController::readOrComplain);
            // A copy that cannot be read is set aside, or the next change would be written over it.
            if (unsaved.isEmpty() && Files.exists(recovery())) {
                recovery()
                        .toFile()
                        .renameTo(UserFiles.fresh(UserFiles.path("damaged"), "recovery", Workspace.EXTENSION)
                                .toFile());
            }
            Workspace now = unsaved.or(() -> inFile).orElse(Workspace.empty());
            results.keepOnly(now);
            poll(List.of());
            SwingUtilities.invokeLater(() -> {
                ready = true;
                take(last.filter(file -> inFile.isPresent()), inFile.orElse(Workspace.empty()), now);
                if (unsaved.isPresent() && inFile.isPresent()) {
                    Dialogs.status(text("workspace.recovered"));
                }
                then.run();
            });
        });
    }

    private static Optional<Workspace> readOrComplain(Path file) {
        try {
            return Optional.of(Workspace.read(file));
        } catch (NonstatException e) {
            Dialogs.complain(e);
            return Optional.empty();
        }
    }

    /** Takes a workspace that has been read, or with no file a new one. */
    public void open(Optional<Path> file, Workspace workspace) {
        take(file.map(Path::toAbsolutePath), workspace, workspace);
    }

    private void take(Optional<Path> file, Workspace inFile, Workspace now) {
        model.load(file, inFile, now);
        noteFile();
    }

    private void noteFile() {
        UserFiles.preferences().put(LAST, model.file().map(Path::toString).orElse(""));
        model.file().ifPresent(UserFiles::remember);
    }

    /** Saves the workspace, and beside it its results and whatever else is given. Returns whether the workspace was saved. */
    public boolean saveTo(Path target, Runnable more) {
        Workspace now = model.toSave();
        Optional<Path> before = model.file();
        boolean saved = Background.complete(text("workspace.saving"), () -> {
            now.save(target);
            try {
                results.copyBeside(now, target, before);
                more.run();
            } catch (IOException | UncheckedIOException e) {
                Dialogs.complain(text("workspace.noResults", String.valueOf(e.getMessage())));
            }
        });
        if (saved) {
            model.savedAs(target, now);
            noteFile();
            Dialogs.status(text("file.saved", target.toString()));
        }
        return saved;
    }

    /** At a clean end the changes to a file are saved or given up. A workspace with no file yet is kept for the next start. */
    public void close() {
        results.flush();
        KEEPER.post(() -> model.file().ifPresent(file -> keep(Optional.empty())))
                .waitFinished();
    }
}
