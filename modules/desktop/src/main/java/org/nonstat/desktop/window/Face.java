package org.nonstat.desktop.window;

import org.nonstat.desktop.ui.Glyph;
import org.nonstat.desktop.ui.Installed;
import org.nonstat.workspace.Item;
import org.openide.util.Lookup;

/** The ways in which an item can be shown. */
public enum Face {
    /** A study's form and result. */
    STUDY,
    /** The data of a file, or those that a study derives. */
    DATA,
    /** Options that studies share. */
    SHARED,
    /** A study on one page with another. Its window needs both, so it has no maker. */
    COMPARISON;

    /** Makes the windows of one face. It is found by Lookup, so that no package need know another's windows. */
    public interface Maker {
        Face face();

        ItemWindow make(String id);
    }

    /** Shows an item in its usual face. */
    public static void open(Item item) {
        of(item).show(item.id());
    }

    static Face of(Item item) {
        return item.isShared() ? SHARED : item.isStudy() ? STUDY : DATA;
    }

    /** Returns the icon of an item in its usual face. */
    public static Glyph glyph(Item item) {
        return item.isShared()
                ? Glyph.SHARED
                : !item.isStudy()
                        ? Glyph.DATA
                        : Installed.analysis(item.analysis())
                                .map(known ->
                                        Glyph.of(Installed.descriptor(known).category()))
                                .orElse(Glyph.CAUTION);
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
