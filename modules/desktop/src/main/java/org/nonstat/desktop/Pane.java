package org.nonstat.desktop;

import java.awt.BorderLayout;
import java.util.Optional;
import org.openide.windows.TopComponent;
import org.openide.windows.WindowManager;

/** A window that is made anew at each start. */
abstract class Pane extends TopComponent {
    private static final long serialVersionUID = 1L;

    Pane(String title) {
        setLayout(new BorderLayout());
        setName(title);
        setDisplayName(PlainText.text(title));
    }

    /** Opens this window in a place of the platform's, such as {@code explorer}. */
    final void showIn(String place) {
        Optional.ofNullable(WindowManager.getDefault().findMode(place))
                .filter(mode -> !isOpened())
                .ifPresent(mode -> mode.dockInto(this));
        open();
        requestActive();
    }

    /** Saves what this window edits, and returns whether it had anything to save. */
    boolean saveOwn() {
        return false;
    }

    @Override
    public final int getPersistenceType() {
        return PERSISTENCE_NEVER;
    }
}
