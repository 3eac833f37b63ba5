package org.nonstat.desktop.start;

import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Objects;
import java.util.jar.JarFile;
import java.util.logging.Logger;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import javax.swing.JComboBox;
import javax.swing.JList;
import javax.swing.JSplitPane;
import javax.swing.JTabbedPane;
import javax.swing.UIManager;
import org.nonstat.api.Arguments;
import org.nonstat.api.Table;
import org.nonstat.desktop.form.FormPanel;
import org.nonstat.desktop.form.StudyForm;
import org.nonstat.desktop.result.TableView;
import org.nonstat.desktop.store.Signatures;
import org.nonstat.desktop.study.Catalogue;
import org.nonstat.desktop.ui.Background;
import org.nonstat.desktop.ui.Dialogs;
import org.nonstat.desktop.ui.Glyph;
import org.nonstat.desktop.ui.Installed;
import org.nonstat.workspace.Item;
import org.nonstat.workspace.Workspace;
import org.openide.modules.InstalledFileLocator;
import org.openide.util.Lookup;

/** Does ahead, while the user looks at the first page, what would make the first click on each thing slow. */
final class Rehearsal {

    /** The look and feel loads these when the first such control is made. */
    private static final List<String> CONTROLS = List.of(
            "FileChooser",
            "ComboBox",
            "Table",
            "TableHeader",
            "TabbedPane",
            "SplitPane",
            "CheckBox",
            "List",
            "ProgressBar",
            "PopupMenu");

    private Rehearsal() {}

    static void start() {
        Background.run(
                "",
                context -> {
                    Arrays.stream(Glyph.values()).forEach(Glyph::icon);
                    loadClasses();
                    Catalogue.search(List.copyOf(Installed.analyses().values()), "a");
                    Workspace.empty()
                            .with(Item.study("", "", List.of(""), Arguments.none(), 0))
                            .items()
                            .forEach(item -> Signatures.ofSettings(Workspace.empty(), item));
                    return Installed.analyses().keySet().stream()
                            .max(Comparator.comparing(analysis ->
                                    Installed.descriptor(analysis).parameters().size()))
                            .map(StudyForm::of)
                            .filter(form -> !form.fields(Arguments.none()).isEmpty());
                },
                form -> Background.inTurns(List.of(
                        JSplitPane::new,
                        JTabbedPane::new,
                        JComboBox::new,
                        JList::new,
                        () -> new TableView(
                                Table.of("", 1).column("row", row -> row).build(), false, words -> words),
                        () -> form.ifPresent(model ->
                                new FormPanel(model, new HashMap<>(), (field, edited) -> {}).show(Arguments.none())),
                        Dialogs::prepareChooser)));
    }

    private static void loadClasses() {
        ClassLoader loader = Lookup.getDefault().lookup(ClassLoader.class);
        Stream<String> look = Stream.concat(
                CONTROLS.stream()
                        .map(control -> UIManager.getString(control + "UI"))
                        .filter(Objects::nonNull),
                Stream.of(
                        "javax.swing.JFileChooser",
                        "sun.swing.FilePane",
                        "sun.awt.shell.ShellFolder",
                        "javax.swing.plaf.basic.BasicDirectoryModel"));
        try (JarFile own = new JarFile(InstalledFileLocator.getDefault()
                .locate("modules/org-nonstat-nonstat-desktop.jar", "org.nonstat.nonstat.desktop", false))) {
            Stream<String> ours = own.stream()
                    .map(ZipEntry::getName)
                    .filter(name -> name.endsWith(".class"))
                    .map(name -> name.replaceFirst("\\.class$", "").replace('/', '.'));
            for (String name : Stream.concat(look, ours).toList()) {
                Class.forName(name, false, loader);
            }
        } catch (IOException | ClassNotFoundException | LinkageError e) {
            Logger.getLogger(Rehearsal.class.getName()).log(java.util.logging.Level.FINE, null, e);
        }
    }
}
