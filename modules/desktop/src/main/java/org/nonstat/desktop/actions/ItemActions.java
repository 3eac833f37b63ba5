package org.nonstat.desktop.actions;

import static org.nonstat.desktop.ui.Texts.text;

import java.awt.event.ActionEvent;
import java.awt.event.ActionListener;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.SwingUtilities;
import org.nonstat.api.Words;
import org.nonstat.desktop.data.Importer;
import org.nonstat.desktop.explorer.ExplorerWindow;
import org.nonstat.desktop.explorer.ItemNode;
import org.nonstat.desktop.ui.Dialogs;
import org.nonstat.desktop.ui.Texts;
import org.nonstat.desktop.window.Face;
import org.nonstat.desktop.window.Pane;
import org.nonstat.desktop.window.Selected;
import org.nonstat.desktop.workspace.WorkspaceController;
import org.nonstat.desktop.workspace.WorkspaceModel;
import org.nonstat.workspace.Item;
import org.nonstat.workspace.Workspace;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionReferences;
import org.openide.awt.ActionRegistration;
import org.openide.windows.TopComponent;

/** What can be done to any item, and to a data file. Each takes its items from the Lookup of the selection. */
public final class ItemActions {

    private ItemActions() {}

    @ActionID(category = "Study", id = "org.nonstat.desktop.openItem")
    @ActionRegistration(displayName = Texts.KEY + "action.openItem")
    @ActionReferences({
        @ActionReference(path = ItemNode.STUDY_ACTIONS, position = 100),
        @ActionReference(path = ItemNode.DATA_ACTIONS, position = 100)
    })
    public static final class Open implements ActionListener {
        private final List<Item> items;

        public Open(List<Item> items) {
            this.items = items;
        }

        @Override
        public void actionPerformed(ActionEvent event) {
            items.forEach(Face::open);
        }
    }

    @ActionID(category = "Edit", id = "org.nonstat.desktop.rename")
    @ActionRegistration(displayName = Texts.KEY + "action.rename")
    @ActionReferences({
        @ActionReference(path = "Menu/Edit", position = 1600),
        @ActionReference(path = ItemNode.STUDY_ACTIONS, position = 900, separatorBefore = 850),
        @ActionReference(path = ItemNode.DATA_ACTIONS, position = 900, separatorBefore = 850)
    })
    public static final class Rename implements ActionListener {
        private final Item item;

        public Rename(Item item) {
            this.item = item;
        }

        @Override
        public void actionPerformed(ActionEvent event) {
            Dialogs.ask(text("item.renameTitle"), text("item.name"), item.name())
                    .ifPresent(name -> WorkspaceController.get()
                            .model()
                            .update(text("undo.rename"), item.id(), old -> old.named(name)));
        }
    }

    /** No file is touched, and it can be undone. */
    @ActionID(category = "Edit", id = "org.nonstat.desktop.delete")
    @ActionRegistration(displayName = Texts.KEY + "action.delete")
    @ActionReferences({
        @ActionReference(path = "Menu/Edit", position = 1700),
        @ActionReference(path = ItemNode.STUDY_ACTIONS, position = 1000),
        @ActionReference(path = ItemNode.DATA_ACTIONS, position = 1000)
    })
    public static final class Delete implements ActionListener {
        private final List<Item> items;

        public Delete(List<Item> items) {
            this.items = items;
        }

        @Override
        public void actionPerformed(ActionEvent event) {
            WorkspaceModel model = WorkspaceController.get().model();
            Workspace left =
                    items.stream().map(Item::id).reduce(model.workspace(), Workspace::without, (some, other) -> other);
            String names =
                    Words.listed(Stream.concat(model.workspace().items().stream(), model.workspace().shared().stream())
                            .filter(item -> left.find(item.id()).isEmpty())
                            .map(Item::name)
                            .toList());
            model.change(text("undo.delete", names), workspace -> left);
            // The window that comes to the front may have the cursor in a field, whose undo is not the workspace's.
            SwingUtilities.invokeLater(() -> Pane.opened(ExplorerWindow.class).forEach(TopComponent::requestActive));
            Dialogs.status(text("item.deleted", names));
        }
    }

    @ActionID(category = "File", id = "org.nonstat.desktop.reading")
    @ActionRegistration(displayName = Texts.KEY + "action.reading")
    @ActionReferences({
        @ActionReference(path = "Menu/File", position = 1900),
        @ActionReference(path = ItemNode.DATA_ACTIONS, position = 300, separatorBefore = 250)
    })
    public static final class ChangeReading implements ActionListener {
        private final Selected.DataFile file;

        public ChangeReading(Selected.DataFile file) {
            this.file = file;
        }

        @Override
        public void actionPerformed(ActionEvent event) {
            Importer.changeReading(file.item());
        }
    }

    @ActionID(category = "File", id = "org.nonstat.desktop.relink")
    @ActionRegistration(displayName = Texts.KEY + "action.relink")
    @ActionReferences({
        @ActionReference(path = "Menu/File", position = 1910),
        @ActionReference(path = ItemNode.DATA_ACTIONS, position = 400)
    })
    public static final class Relink implements ActionListener {
        private final Selected.DataFile file;

        public Relink(Selected.DataFile file) {
            this.file = file;
        }

        @Override
        public void actionPerformed(ActionEvent event) {
            Importer.relink(file.item());
        }
    }

    @ActionID(category = "File", id = "org.nonstat.desktop.accept")
    @ActionRegistration(displayName = Texts.KEY + "action.accept")
    @ActionReferences({
        @ActionReference(path = "Menu/File", position = 1920),
        @ActionReference(path = ItemNode.DATA_ACTIONS, position = 500)
    })
    public static final class AcceptChange implements ActionListener {
        private final Selected.DataFile file;

        public AcceptChange(Selected.DataFile file) {
            this.file = file;
        }

        @Override
        public void actionPerformed(ActionEvent event) {
            if (WorkspaceController.get().condition(file.item()) == Item.Condition.CHANGED) {
                Importer.relink(file.item(), file.item().file());
            } else {
                Dialogs.status(text("item.unchanged", file.item().name()));
            }
        }
    }
}
