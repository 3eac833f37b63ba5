package org.nonstat.desktop.actions;

import static org.nonstat.desktop.ui.Texts.text;

import java.awt.Component;
import java.awt.event.ActionEvent;
import javax.swing.AbstractAction;
import org.jspecify.annotations.Nullable;
import org.nonstat.desktop.ui.Dialogs;
import org.nonstat.desktop.ui.Texts;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionReferences;
import org.openide.awt.ActionRegistration;
import org.openide.util.actions.Presenter;

/** The box in the toolbar that finds an analysis by the user's words, and starts it. */
@ActionID(category = "Study", id = "org.nonstat.desktop.search")
@ActionRegistration(displayName = Texts.KEY + "action.search", lazy = false)
@ActionReferences({
    @ActionReference(path = "Toolbars/Search", position = 100),
    @ActionReference(path = "Menu/Study", position = 100),
    @ActionReference(path = "Shortcuts", name = "D-K"),
    @ActionReference(path = "Shortcuts", name = "D-R")
})
public final class SearchAction extends AbstractAction implements Presenter.Toolbar {

    private @Nullable SearchBox box;

    public SearchAction() {
        super(text("action.search"));
    }

    @Override
    public Component getToolbarPresenter() {
        if (box == null) {
            box = new SearchBox();
        }
        return box;
    }

    @Override
    public void actionPerformed(ActionEvent event) {
        if (box != null && box.isShowing()) {
            box.begin();
        } else {
            Dialogs.status(text("search.hidden"));
        }
    }
}
