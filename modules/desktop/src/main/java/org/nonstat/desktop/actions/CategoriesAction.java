package org.nonstat.desktop.actions;

import static org.nonstat.desktop.ui.Texts.text;

import java.awt.Component;
import java.awt.event.ActionEvent;
import java.util.Arrays;
import javax.swing.AbstractAction;
import javax.swing.JComponent;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import javax.swing.JPopupMenu;
import javax.swing.JToolBar;
import org.nonstat.desktop.explorer.ItemNode;
import org.nonstat.desktop.ui.Glyph;
import org.nonstat.desktop.ui.Installed;
import org.nonstat.desktop.ui.Texts;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionReferences;
import org.openide.awt.ActionRegistration;
import org.openide.awt.Actions;
import org.openide.awt.DynamicMenuContent;
import org.openide.util.actions.Presenter;

/** The analyses by category: in the toolbar, in the Study menu and in the menu of a data file. A plugin's join at once. */
@ActionID(category = "Study", id = "org.nonstat.desktop.categories")
@ActionRegistration(displayName = Texts.KEY + "action.categories", lazy = false)
@ActionReferences({
    @ActionReference(path = "Toolbars/Studies", position = 100),
    @ActionReference(path = "Menu/Study", position = 200, separatorAfter = 250),
    @ActionReference(path = ItemNode.DATA_ACTIONS, position = 200)
})
public final class CategoriesAction extends AbstractAction
        implements Presenter.Toolbar, Presenter.Menu, Presenter.Popup {

    public CategoriesAction() {
        super(text("action.categories"));
    }

    @Override
    public Component getToolbarPresenter() {
        JToolBar bar = Toolbars.strip();
        Runnable fill = () -> {
            bar.removeAll();
            Analyses.byCategory()
                    .forEach((category, analyses) -> bar.add(Toolbars.button(
                                    category.title() + " ▾", Glyph.of(category), "", event -> {
                                        Component button = (Component) event.getSource();
                                        Analyses.fill(new JPopupMenu(), category)
                                                .show(button, 0, button.getHeight());
                                    }))
                            .getAccessibleContext()
                            .setAccessibleName(category.title()));
            bar.revalidate();
        };
        Installed.changes().addChangeListener(event -> fill.run());
        fill.run();
        return bar;
    }

    @Override
    public JMenuItem getMenuPresenter() {
        return new Inline();
    }

    @Override
    public JMenuItem getPopupPresenter() {
        JMenu menu = new JMenu(text("action.categories"));
        Arrays.stream(Analyses.menus()).forEach(menu::add);
        return menu;
    }

    @Override
    public void actionPerformed(ActionEvent event) {
        Actions.forID("Study", "org.nonstat.desktop.search").actionPerformed(event);
    }

    private static final class Inline extends JMenuItem implements DynamicMenuContent {
        @Override
        public JComponent[] getMenuPresenters() {
            return Arrays.stream(Analyses.menus()).toArray(JComponent[]::new);
        }

        @Override
        public JComponent[] synchMenuPresenters(JComponent[] items) {
            return getMenuPresenters();
        }
    }
}
