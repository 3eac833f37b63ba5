package org.nonstat.desktop;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import javax.swing.SwingUtilities;
import javax.swing.event.UndoableEditEvent;
import org.nonstat.api.NonstatException;
import org.nonstat.workspace.Item;
import org.nonstat.workspace.Studies;
import org.nonstat.workspace.Workspace;
import org.openide.awt.UndoRedo;
import org.openide.util.ChangeSupport;
import org.openide.util.RequestProcessor;
import org.openide.windows.TopComponent;

/** The open workspace. It is used on the event thread, and every change is also written to a recovery file. */
final class OpenWorkspace {
    static final OpenWorkspace INSTANCE = new OpenWorkspace();
    private static final RequestProcessor KEEPER = new RequestProcessor("Nonstat recovery");
    private static final String OPEN = "workspace";

    private final ChangeSupport changes = new ChangeSupport(this);
    private final Studies studies = new Studies();
    private final UndoRedo.Manager undo = new UndoRedo.Manager();
    private Map<String, Item.Condition> conditions = Map.of();
    private Workspace workspace = Workspace.empty();
    private Workspace saved = workspace;
    private Optional<Path> file = Optional.empty();

    private OpenWorkspace() {}

    Workspace workspace() {
        return workspace;
    }

    Studies studies() {
        return studies;
    }

    UndoRedo.Manager undo() {
        return undo;
    }

    ChangeSupport changes() {
        return changes;
    }

    Item.Condition condition(Item item) {
        return conditions.getOrDefault(item.id(), Item.Condition.INTACT);
    }

    private String name() {
        return file.map(path -> String.valueOf(path.getFileName())).orElse("the untitled workspace");
    }

    String title() {
        return file.map(path -> path.getFileName() + (workspace.equals(saved) ? "" : " *") + " - ")
                        .orElse("") + "Nonstat";
    }

    /** A change that the user can undo. */
    void change(UnaryOperator<Workspace> edit) {
        Workspace before = workspace;
        Workspace after = edit.apply(before);
        if (!after.equals(before)) {
            undo.undoableEditHappened(new UndoableEditEvent(this, Ui.edit(() -> set(before), () -> set(after))));
            set(after);
        }
    }

    void update(String id, UnaryOperator<Item> edit) {
        change(all -> all.find(id).map(edit).map(all::with).orElse(all));
    }

    /** What a study found is kept with it, and is no step to undo. */
    void record(String id, List<String> findings) {
        workspace
                .find(id)
                .filter(item -> !item.findings().equals(findings))
                .ifPresent(item -> set(workspace.with(item.withFindings(findings))));
    }

    private void set(Workspace now) {
        workspace = now;
        boolean unsaved = !now.equals(saved);
        KEEPER.execute(() -> keep(unsaved ? Optional.of(now) : Optional.empty()));
        changes.fireChange();
        lookAtFiles();
    }

    private static Path recovery() {
        return Ui.folder("recovery." + Workspace.EXTENSION);
    }

    private static void keep(Optional<Workspace> unsaved) {
        try {
            unsaved.ifPresentOrElse(
                    work -> work.save(recovery()), () -> recovery().toFile().delete());
        } catch (NonstatException e) {
            Ui.status("No copy could be kept against a crash: " + e.getMessage());
        }
    }

    /** Notices data files that have moved or changed. */
    void lookAtFiles() {
        List<Item> data = workspace.under("");
        KEEPER.execute(() -> {
            Map<String, Item.Condition> found = data.stream().collect(Collectors.toMap(Item::id, Item::condition));
            SwingUtilities.invokeLater(() -> {
                conditions = found;
                changes.fireChange();
            });
        });
    }

    /** Brings back the last workspace, with whatever a crash left unsaved. */
    void restore() {
        Optional<Path> last = Optional.of(Ui.preferences().get(OPEN, ""))
                .filter(name -> !name.isEmpty())
                .map(Path::of)
                .filter(Files::exists);
        last.ifPresent(this::load);
        if (Files.exists(recovery())) {
            Background.await("Recovering unsaved work", () -> workspace = Workspace.read(recovery()));
            Ui.status("Recovered the work that was not saved.");
        }
        changes.fireChange();
        lookAtFiles();
    }

    private boolean load(Path from) {
        AtomicReference<Workspace> read = new AtomicReference<>(Workspace.empty());
        if (!Background.await("Opening the workspace", () -> read.set(Workspace.read(from)))) {
            return false;
        }
        workspace = requireNonNull(read.get());
        settle(Optional.of(from), workspace);
        return true;
    }

    private void settle(Optional<Path> where, Workspace asSaved) {
        file = where.map(Path::toAbsolutePath);
        saved = asSaved;
        Ui.preferences().put(OPEN, file.map(Path::toString).orElse(""));
        file.ifPresent(Importer::remember);
    }

    /** Opens a workspace, or with no file begins a new one. */
    void open(Optional<Path> from) {
        if (mayLeave() && from.map(this::load).orElse(true)) {
            if (from.isEmpty()) {
                settle(from, Workspace.empty());
            }
            undo.discardAllEdits();
            set(saved);
        }
    }

    boolean save() {
        return saveTo(file.or(OpenWorkspace::chooseFile));
    }

    boolean saveAs() {
        return saveTo(chooseFile());
    }

    private static Optional<Path> chooseFile() {
        return Ui.chooseToSave("Save the workspace", "workspace", Workspace.EXTENSION);
    }

    private boolean saveTo(Optional<Path> target) {
        Workspace now = workspace;
        if (target.isEmpty() || !Background.await("Saving the workspace", () -> now.save(target.get()))) {
            return false;
        }
        settle(target, now);
        set(workspace);
        Ui.status("Saved " + target.get());
        return true;
    }

    boolean mayLeave() {
        return List.copyOf(TopComponent.getRegistry().getOpened()).stream().allMatch(TopComponent::canClose)
                && (workspace.equals(saved) || Ui.mayLeave(name(), this::save));
    }

    /** The user has saved or given up the changes, so none is to be recovered. */
    void close() {
        KEEPER.post(() -> keep(Optional.empty())).waitFinished();
    }
}
