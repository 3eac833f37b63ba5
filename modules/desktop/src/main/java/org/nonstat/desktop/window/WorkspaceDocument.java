package org.nonstat.desktop.window;

import static org.nonstat.desktop.ui.Texts.text;

import java.awt.Frame;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.nonstat.desktop.store.ResultShelf;
import org.nonstat.desktop.ui.Background;
import org.nonstat.desktop.ui.Dialogs;
import org.nonstat.desktop.workspace.WorkspaceController;
import org.nonstat.desktop.workspace.WorkspaceModel;
import org.nonstat.workspace.Workspace;
import org.openide.util.Lookup;
import org.openide.util.lookup.ServiceProvider;
import org.openide.windows.TopComponent;

/** The workspace as a document: opened, saved and left, with the questions that go with that. */
@ServiceProvider(service = WorkspaceDocument.class)
public final class WorkspaceDocument {

    private final WorkspaceController controller = WorkspaceController.get();
    private final WorkspaceModel model = controller.model();
    private final Unsaved unsaved = new Unsaved(this::name, this::save);

    public static WorkspaceDocument get() {
        return Lookup.getDefault().lookup(WorkspaceDocument.class);
    }

    /** Keeps the title of the main window, and the platform's list of unsaved work, up to date. */
    public void showIn(Frame frame) {
        model.changes().addChangeListener(event -> {
            // One that has no file yet is kept at the exit without a question.
            unsaved.setPending(model.file().isPresent() && model.isModified());
            frame.setTitle(
                    model.file().isEmpty()
                            ? text("product.name")
                            : text("workspace.title", name() + (unsaved.isPending() ? " *" : "")));
        });
    }

    private String name() {
        return model.file().map(path -> String.valueOf(path.getFileName())).orElse(text("workspace.untitled"));
    }

    /** Opens a workspace, or with no file begins a new one. */
    public void open(Optional<Path> file) {
        if (!Pane.opened(ItemWindow.class).stream().allMatch(TopComponent::canClose)
                || (model.isModified() && !Dialogs.mayLeave(name(), this::save))) {
            return;
        }
        Background.await(
                        text("workspace.opening"),
                        () -> Map.entry(
                                file.map(Workspace::read).orElse(Workspace.empty()),
                                file.map(ResultShelf::beside)
                                        .map(OpenTabs::read)
                                        .orElse(List.of())))
                .ifPresent(read -> {
                    Pane.opened(ItemWindow.class).forEach(TopComponent::close);
                    controller.open(file, read.getKey());
                    OpenTabs.show(read.getValue());
                });
    }

    public boolean save() {
        return model.file().map(this::saveTo).orElseGet(this::saveAs);
    }

    public boolean saveAs() {
        return Dialogs.chooseToSave(
                        text("workspace.saveTitle"),
                        model.file()
                                .map(file -> name().replaceFirst("\\.\\w+$", ""))
                                .orElse("workspace"),
                        Workspace.EXTENSION)
                .filter(this::saveTo)
                .isPresent();
    }

    private boolean saveTo(Path target) {
        List<String> tabs = OpenTabs.now();
        return controller.saveTo(target, () -> OpenTabs.write(tabs, ResultShelf.beside(target)));
    }
}
