package org.nonstat.desktop.window;

import org.nonstat.workspace.Item;
import org.openide.util.Lookup;

/** The ways in which an item can be shown. */
public enum Face {
    /** A study's form and result. */
    STUDY,
    /** The data of a file, or those that a study derives. */
    DATA,
    /** A study on one page with another. Its window needs both, so it has no maker. */
    COMPARISON;

    /** Makes the windows of one face. It is found by Lookup, so that no package need know another's windows. */
    public interface Maker {
        Face face();

        ItemWindow make(String id);
    }

    /** Shows an item in its usual face. */
    public static void open(Item item) {
        (item.isStudy() ? STUDY : DATA).show(item.id());
    }

    /** Brings an item's window to the front, and makes it if there is none. */
    public ItemWindow show(String id) {
        ItemWindow window = window(id);
        window.bringUp();
        return window;
    }

    ItemWindow window(String id) {
        return Pane.opened(ItemWindow.class).stream()
                .filter(open -> open.id().equals(id) && open.face() == this)
                .findFirst()
                .orElseGet(() -> Lookup.getDefault().lookupAll(Maker.class).stream()
                        .filter(maker -> maker.face() == this)
                        .findFirst()
                        .orElseThrow()
                        .make(id));
    }
}
