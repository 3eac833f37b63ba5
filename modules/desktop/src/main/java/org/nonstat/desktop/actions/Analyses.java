package org.nonstat.desktop.actions;

import static java.util.Objects.requireNonNull;
import static org.nonstat.desktop.ui.Texts.text;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import javax.swing.JPopupMenu;
import org.nonstat.api.Analysis;
import org.nonstat.api.Arguments;
import org.nonstat.api.Dataset;
import org.nonstat.api.Descriptor;
import org.nonstat.desktop.data.Importer;
import org.nonstat.desktop.explorer.ExplorerWindow;
import org.nonstat.desktop.study.ItemHost;
import org.nonstat.desktop.study.NewStudy;
import org.nonstat.desktop.ui.Controls;
import org.nonstat.desktop.ui.Glyph;
import org.nonstat.desktop.ui.Installed;
import org.nonstat.desktop.ui.PlainText;
import org.nonstat.desktop.window.Pane;
import org.nonstat.desktop.window.Selected;
import org.nonstat.desktop.workspace.WorkspaceController;
import org.nonstat.desktop.workspace.WorkspaceModel;
import org.nonstat.workspace.Item;
import org.openide.util.Utilities;
import org.openide.windows.TopComponent;

/** The installed analyses as menus, and how one is started on what is selected. */
final class Analyses {

    private Analyses() {}

    static Map<Descriptor.Category, List<Analysis>> byCategory() {
        return Installed.analyses().keySet().stream()
                .collect(Collectors.groupingBy(
                        analysis -> Installed.descriptor(analysis).category(), TreeMap::new, Collectors.toList()));
    }

    /** Fills a menu. Those that do not suit the selected data stand apart, below. */
    static JPopupMenu fill(JPopupMenu menu, Descriptor.Category category) {
        menu.removeAll();
        Optional<Dataset.Kind> kind = selected().stream()
                .findFirst()
                .flatMap(WorkspaceController.get()::known)
                .map(Dataset::kind);
        Map<Boolean, List<Analysis>> suiting = byCategory().getOrDefault(category, List.of()).stream()
                .collect(Collectors.partitioningBy(analysis ->
                        kind.map(Installed.descriptor(analysis)::suits).orElse(true)));
        requireNonNull(suiting.get(true)).forEach(analysis -> menu.add(item(analysis)));
        List<Analysis> others = requireNonNull(suiting.get(false));
        if (!others.isEmpty()) {
            if (menu.getComponentCount() > 0) {
                menu.addSeparator();
            }
            menu.add(text("analyses.others")).setEnabled(false);
            others.forEach(analysis -> menu.add(item(analysis)));
        }
        return menu;
    }

    private static JMenuItem item(Analysis analysis) {
        JMenuItem item =
                new JMenuItem(Controls.action(Installed.descriptor(analysis).title(), () -> start(analysis)));
        item.setToolTipText(PlainText.tip(Installed.descriptor(analysis).summary()));
        return item;
    }

    /** Returns a menu for each category. Each is filled as it opens. */
    static JMenu[] menus() {
        return byCategory().keySet().stream()
                .map(category -> {
                    JMenu menu = new JMenu(category.title());
                    menu.setIcon(Glyph.of(category).icon());
                    menu.addItemListener(event -> {
                        if (menu.isSelected()) {
                            fill(menu.getPopupMenu(), category);
                        }
                    });
                    return menu;
                })
                .toArray(JMenu[]::new);
    }

    /** The data of the window in front, or else those selected in the tree, or else the latest file. */
    private static List<String> selected() {
        WorkspaceModel model = WorkspaceController.get().model();
        return Stream.concat(
                        Stream.of(Utilities.actionsGlobalContext()),
                        Pane.opened(ExplorerWindow.class).stream().map(TopComponent::getLookup))
                .map(lookup -> lookup.lookupAll(Selected.Data.class).stream()
                        .map(Selected.Data::id)
                        .filter(id -> model.find(id).isPresent())
                        .distinct()
                        .toList())
                .filter(ids -> !ids.isEmpty())
                .findFirst()
                .orElseGet(() ->
                        model.workspace().under("").stream().reduce((older, newer) -> newer).map(Item::id).stream()
                                .toList());
    }

    /** With no data in the workspace, it asks for a file first. */
    static void start(Analysis analysis) {
        List<String> inputs = selected();
        Optional<Consumer<String>> starter = Optional.ofNullable(
                        Utilities.actionsGlobalContext().lookup(ItemHost.class))
                .flatMap(ItemHost::starter);
        if (starter.isPresent()) {
            starter.get().accept(analysis.id());
        } else if (inputs.isEmpty()) {
            Importer.choose(item -> NewStudy.begin(analysis, List.of(item.id()), Arguments.none()));
        } else {
            NewStudy.beginNear(
                    analysis,
                    inputs,
                    Optional.ofNullable(Utilities.actionsGlobalContext().lookup(Item.class)));
        }
    }
}
