package org.nonstat.desktop.actions;

import static org.nonstat.desktop.ui.Texts.text;

import java.awt.Component;
import java.awt.KeyboardFocusManager;
import java.awt.event.ActionEvent;
import java.awt.event.ActionListener;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import javax.swing.AbstractAction;
import javax.swing.JTable;
import javax.swing.JToolBar;
import javax.swing.SwingUtilities;
import org.netbeans.api.actions.Savable;
import org.nonstat.api.NonstatException;
import org.nonstat.desktop.data.Importer;
import org.nonstat.desktop.data.TableWindow;
import org.nonstat.desktop.ui.Dialogs;
import org.nonstat.desktop.ui.Glyph;
import org.nonstat.desktop.ui.Texts;
import org.nonstat.desktop.window.Face;
import org.nonstat.desktop.window.Unsaved;
import org.nonstat.desktop.window.WorkspaceDocument;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionReferences;
import org.openide.awt.ActionRegistration;
import org.openide.util.UserCancelException;
import org.openide.util.Utilities;
import org.openide.util.actions.Presenter;

/** The File menu. */
public final class FileActions {

    private FileActions() {}

    /** Its shortcut is in the layer file, since it takes the place of one of the platform's. */
    @ActionID(category = "File", id = "org.nonstat.desktop.import")
    @ActionRegistration(displayName = Texts.KEY + "action.import", iconBase = Glyph.FILES + "import.svg")
    @ActionReference(path = "Menu/File", position = 100)
    public static final class Import implements ActionListener {
        @Override
        public void actionPerformed(ActionEvent event) {
            Importer.choose(Face::open);
        }
    }

    @ActionID(category = "File", id = "org.nonstat.desktop.newTable")
    @ActionRegistration(displayName = Texts.KEY + "action.newTable")
    @ActionReferences({
        @ActionReference(path = "Menu/File", position = 200, separatorAfter = 250),
        @ActionReference(path = "Shortcuts", name = "D-N")
    })
    public static final class NewTable implements ActionListener {
        @Override
        public void actionPerformed(ActionEvent event) {
            TableWindow.begin();
        }
    }

    @ActionID(category = "File", id = "org.nonstat.desktop.newWorkspace")
    @ActionRegistration(displayName = Texts.KEY + "action.newWorkspace")
    @ActionReferences({
        @ActionReference(path = "Menu/File", position = 300),
        @ActionReference(path = "Shortcuts", name = "DS-N")
    })
    public static final class NewWorkspace implements ActionListener {
        @Override
        public void actionPerformed(ActionEvent event) {
            WorkspaceDocument.get().open(Optional.empty());
        }
    }

    @ActionID(category = "File", id = "org.nonstat.desktop.open")
    @ActionRegistration(displayName = Texts.KEY + "action.open")
    @ActionReferences({
        @ActionReference(path = "Menu/File", position = 400),
        @ActionReference(path = "Shortcuts", name = "D-O")
    })
    public static final class Open implements ActionListener {
        @Override
        public void actionPerformed(ActionEvent event) {
            Dialogs.chooseToOpen(text("workspace.openTitle")).ifPresent(file -> Importer.open(file, Face::open));
        }
    }

    /** Saves what the window in front has to save, and else the workspace. */
    @ActionID(category = "File", id = "org.nonstat.desktop.save")
    @ActionRegistration(displayName = Texts.KEY + "action.save", iconBase = Glyph.FILES + "save.svg")
    @ActionReferences({
        @ActionReference(path = "Menu/File", position = 1450),
        @ActionReference(path = "Shortcuts", name = "D-S")
    })
    public static final class Save implements ActionListener {
        @Override
        public void actionPerformed(ActionEvent event) {
            // A cell that is being typed in is part of what is saved.
            if (SwingUtilities.getAncestorOfClass(
                                    JTable.class,
                                    KeyboardFocusManager.getCurrentKeyboardFocusManager()
                                            .getPermanentFocusOwner())
                            instanceof JTable table
                    && table.isEditing()) {
                table.getCellEditor().stopCellEditing();
            }
            List<? extends Savable> own = Utilities.actionsGlobalContext().lookupAll(Savable.class).stream()
                    .filter(one -> !(one instanceof Unsaved unsaved) || unsaved.isPending())
                    .toList();
            if (own.isEmpty()) {
                WorkspaceDocument.get().save();
            }
            for (Savable one : own) {
                try {
                    one.save();
                } catch (UserCancelException e) {
                    Dialogs.status(text("unsaved.not", one.toString()));
                } catch (IOException e) {
                    Dialogs.complain(NonstatException.of(e, one.toString()));
                }
            }
        }
    }

    @ActionID(category = "File", id = "org.nonstat.desktop.saveAs")
    @ActionRegistration(displayName = Texts.KEY + "action.saveAs")
    @ActionReferences({
        @ActionReference(path = "Menu/File", position = 1460),
        @ActionReference(path = "Shortcuts", name = "DS-S")
    })
    public static final class SaveAs implements ActionListener {
        @Override
        public void actionPerformed(ActionEvent event) {
            WorkspaceDocument.get().saveAs();
        }
    }

    /** Import and Save, with their names beside their icons. */
    @ActionID(category = "Toolbars", id = "org.nonstat.desktop.fileButtons")
    @ActionRegistration(displayName = Texts.KEY + "action.fileButtons", lazy = false)
    @ActionReference(path = "Toolbars/File", position = 100)
    public static final class Buttons extends AbstractAction implements Presenter.Toolbar {
        @Override
        public Component getToolbarPresenter() {
            JToolBar bar = Toolbars.strip();
            bar.add(Toolbars.button(text("import.accept"), Glyph.IMPORT, text("toolbar.import"), new Import()));
            bar.add(Toolbars.button(text("unsaved.save"), Glyph.SAVE, text("toolbar.save"), new Save()));
            bar.addSeparator();
            return bar;
        }

        @Override
        public void actionPerformed(ActionEvent event) {
            new Import().actionPerformed(event);
        }
    }
}
