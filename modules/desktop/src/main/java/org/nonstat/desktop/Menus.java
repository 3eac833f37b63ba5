package org.nonstat.desktop;

import java.awt.event.ActionEvent;
import java.util.Arrays;
import java.util.Optional;
import java.util.prefs.Preferences;
import javax.swing.JCheckBox;
import javax.swing.JLabel;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import javax.swing.JSpinner;
import javax.swing.SpinnerNumberModel;
import org.nonstat.api.Analysis;
import org.nonstat.api.Extensions;
import org.openide.DialogDescriptor;
import org.openide.DialogDisplayer;
import org.openide.LifecycleManager;
import org.openide.NotifyDescriptor;
import org.openide.awt.Actions;
import org.openide.awt.UndoRedo;
import org.openide.modules.Modules;
import org.openide.util.NbPreferences;
import org.openide.util.Utilities;
import org.openide.windows.IOProvider;
import org.openide.windows.InputOutput;
import org.openide.windows.TopComponent;

/** The menu bar. The layer file names these methods. */
public final class Menus {
    private static final String DARK = "com.formdev.flatlaf.FlatDarkLaf";

    private Menus() {}

    private static JMenu menu(String name, JMenuItem... items) {
        JMenu menu = new JMenu(name);
        menu.setMnemonic(name.charAt(0));
        Arrays.stream(items).forEach(menu::add);
        return menu;
    }

    private static JMenuItem item(String name, String keys, Runnable work) {
        JMenuItem item = new JMenuItem(Ui.action(name, work));
        item.setName(name);
        item.setAccelerator(keys.isEmpty() ? null : Utilities.stringToKey(keys));
        return item;
    }

    private static Optional<TopComponent> active() {
        return Optional.ofNullable(TopComponent.getRegistry().getActivated());
    }

    public static JMenu file() {
        return menu(
                "File",
                item("Import Data…", "D-I", () -> Importer.choose(ItemWindow::show)),
                item("New Table", "D-N", DataEditor::newTable),
                item("New Workspace", "DS-N", () -> OpenWorkspace.INSTANCE.open(Optional.empty())),
                item(
                        "Open Workspace…",
                        "D-O",
                        () -> Ui.chooseToOpen("Open a workspace")
                                .ifPresent(file -> Importer.open(file, ItemWindow::show))),
                item("Save", "D-S", () -> {
                    if (active().filter(window -> window instanceof Pane pane && pane.saveOwn())
                            .isEmpty()) {
                        OpenWorkspace.INSTANCE.save();
                    }
                }),
                item("Save Workspace As…", "DS-S", OpenWorkspace.INSTANCE::saveAs),
                item("Exit", "D-Q", () -> LifecycleManager.getDefault().exit()));
    }

    public static JMenu edit() {
        return menu(
                "Edit",
                item(
                        "Undo",
                        "D-Z",
                        () -> active().map(TopComponent::getUndoRedo)
                                .filter(UndoRedo::canUndo)
                                .ifPresent(UndoRedo::undo)),
                item(
                        "Redo",
                        "D-Y",
                        () -> active().map(TopComponent::getUndoRedo)
                                .filter(UndoRedo::canRedo)
                                .ifPresent(UndoRedo::redo)));
    }

    public static JMenu study() {
        JMenuItem begin = item("New Study…", "D-R", () -> AnalysesWindow.INSTANCE.showIn("navigator"));
        JMenu menu = menu("Study", begin);
        menu.addItemListener(event -> {
            if (menu.isSelected()) {
                menu.removeAll();
                menu.add(begin);
                menu.addSeparator();
                ItemActions.all().forEach(menu::add);
            }
        });
        return menu;
    }

    public static JMenu tools() {
        return menu(
                "Tools",
                item(
                        "Plugins",
                        "",
                        () -> Actions.forID("System", "org.netbeans.modules.autoupdate.ui.actions.PluginManagerAction")
                                .actionPerformed(new ActionEvent(Menus.class, 0, ""))),
                item("Options…", "D-COMMA", Menus::options));
    }

    public static JMenu window() {
        return menu(
                "Window",
                item("Welcome", "", () -> WelcomeWindow.INSTANCE.showIn("editor")),
                item("Workspace", "D-1", () -> WorkspaceWindow.INSTANCE.showIn("explorer")),
                item("Analyses", "D-2", () -> AnalysesWindow.INSTANCE.showIn("navigator")),
                item("Log", "D-3", () -> log().select()),
                item("Close Window", "D-W", () -> active().ifPresent(TopComponent::close)));
    }

    public static JMenu help() {
        return menu(
                "Help",
                item(
                        "This Analysis",
                        "F1",
                        () -> WorkspaceWindow.INSTANCE.selected().stream()
                                .findFirst()
                                .flatMap(item -> Extensions.find(Analysis.class, item.analysis()))
                                .ifPresentOrElse(
                                        analysis -> HelpWindow.show(analysis.descriptor()),
                                        () -> Ui.status("Select a study first."))),
                item("Input Formats", "", HelpWindow::showFormats),
                item("Strategies and Measures", "", HelpWindow::showFunctionals),
                item(
                        "About Nonstat",
                        "",
                        () -> DialogDisplayer.getDefault()
                                .notify(
                                        new NotifyDescriptor.Message(
                                                "Nonstat "
                                                        + Modules.getDefault()
                                                                .ownerOf(Menus.class)
                                                                .getSpecificationVersion()
                                                        + "\nAn open workbench for non-stationary time series.\nApache License 2.0; see NOTICE for the libraries."))));
    }

    static void resetWindows() {
        AnalysesWindow.INSTANCE.showIn("navigator");
        WorkspaceWindow.INSTANCE.showIn("explorer");
        WelcomeWindow.INSTANCE.showIn("editor");
    }

    /** The commands that were run, and their warnings. */
    static InputOutput log() {
        return IOProvider.getDefault().getIO("Log", false);
    }

    private static void options() {
        Preferences look = NbPreferences.root().node("laf");
        boolean wasDark = look.get("laf", "").equals(DARK);
        JCheckBox dark = new JCheckBox("Dark theme, from the next start", wasDark);
        JSpinner threads = new JSpinner(new SpinnerNumberModel(
                Ui.preferences().getInt("threads", Runtime.getRuntime().availableProcessors()), 1, 1024, 1));
        if (DialogDescriptor.OK_OPTION.equals(DialogDisplayer.getDefault()
                .notify(new DialogDescriptor(
                        Ui.padded(Ui.framed(dark, Ui.row(new JLabel("Threads for a run"), threads), null), 12),
                        "Options")))) {
            Ui.preferences().putInt("threads", (Integer) threads.getValue());
            look.put("laf", dark.isSelected() ? DARK : "com.formdev.flatlaf.FlatLightLaf");
        }
    }
}
