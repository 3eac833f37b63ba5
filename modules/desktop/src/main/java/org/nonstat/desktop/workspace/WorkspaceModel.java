package org.nonstat.desktop.workspace;

import static org.nonstat.desktop.ui.Texts.text;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nonstat.desktop.store.Signatures;
import org.nonstat.desktop.ui.History;
import org.nonstat.workspace.Item;
import org.nonstat.workspace.Workspace;
import org.openide.util.ChangeSupport;

/** The one copy of the workspace, which every form and the tree show and edit, and which is what gets saved. */
public final class WorkspaceModel {

    private final History<Workspace> history = new History<>(Workspace.empty());
    private final ChangeSupport changes = new ChangeSupport(this);

    /** By the signature of the settings, so that findings come and go with theirs, and are no step to undo. */
    private final Map<String, List<String>> findings = new HashMap<>();

    private Workspace saved = Workspace.empty();
    private volatile Optional<Path> file = Optional.empty();

    public WorkspaceModel() {
        history.addChangeListener(event -> changes.fireChange());
    }

    /** Returns the items, without their findings. */
    public Workspace workspace() {
        return history.now();
    }

    public Optional<Item> find(String id) {
        return workspace().find(id);
    }

    public History<Workspace> history() {
        return history;
    }

    public ChangeSupport changes() {
        return changes;
    }

    public Optional<Path> file() {
        return file;
    }

    /** Makes a change that can be undone. Its name completes "Undo …". */
    public void change(String name, UnaryOperator<Workspace> edit) {
        history.set(name, edit.apply(workspace()));
    }

    public void update(String name, String id, UnaryOperator<Item> edit) {
        change(name, all -> all.find(id).map(edit).map(all::with).orElse(all));
    }

    /** Takes the workspace after an edit of an item's field. Successive edits of one field are one step to undo. */
    public void edit(String field, String id, Workspace edited) {
        history.amend(text("undo.field", field), id + field, edited);
    }

    /** Returns what stands below an item in the tree. A study stands below the options that it shares, if those are on its data. */
    public List<Item> below(String id) {
        Workspace now = workspace();
        return Stream.concat(now.shared().stream(), now.items().stream())
                .filter(item -> id.equals(now.find(item.shares())
                        .filter(shared -> item.inputs().indexOf(shared.inputs().get(0)) == 0)
                        .map(Item::id)
                        .orElse(item.isStudy() ? item.inputs().get(0) : "")))
                .toList();
    }

    /** Returns a title, with a number after it if one of some items has it already. */
    public static String freeName(String title, List<Item> others) {
        return IntStream.iterate(1, count -> count + 1)
                .mapToObj(count -> count == 1 ? title : title + " " + count)
                .filter(one -> others.stream().noneMatch(item -> item.name().equals(one)))
                .findFirst()
                .orElseThrow();
    }

    public void record(String settings, List<String> found) {
        if (!found.equals(findings.put(settings, found))) {
            changes.fireChange();
        }
    }

    /** Returns what a study found with the settings that it has now. */
    public List<String> findings(Item study) {
        return findings.getOrDefault(Signatures.ofSettings(workspace(), study), List.of());
    }

    /** Returns the workspace as it is to be saved. */
    public Workspace toSave() {
        return withStudies(workspace(), study -> study.withFindings(findings(study)));
    }

    private static Workspace withStudies(Workspace workspace, UnaryOperator<Item> change) {
        Workspace changed = workspace;
        for (Item item : workspace.items()) {
            // A seed that is set is a long and one that is read an int, and those are not equal.
            changed = item.isStudy() ? changed.with(change.apply(item.with(item.arguments(), item.seed()))) : changed;
        }
        return changed;
    }

    public boolean isModified() {
        return !toSave().equals(saved);
    }

    /** Takes another workspace: as its file has it, and as it is now, which differs after a crash. */
    public void load(Optional<Path> from, Workspace inFile, Workspace now) {
        file = from;
        saved = withStudies(inFile, study -> study.withFindings(study.findings()));
        findings.clear();
        now.items().stream()
                .filter(item -> !item.findings().isEmpty())
                .forEach(study -> findings.put(Signatures.ofSettings(now, study), study.findings()));
        history.reset(withStudies(now, study -> study.withFindings(List.of())));
    }

    /** Notes that what {@link #toSave} gave is now in a file. */
    public void savedAs(Path target, Workspace written) {
        file = Optional.of(target.toAbsolutePath());
        saved = written;
        history.seal();
        changes.fireChange();
    }
}
