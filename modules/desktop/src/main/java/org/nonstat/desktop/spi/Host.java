package org.nonstat.desktop.spi;

import java.util.Optional;
import java.util.Properties;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javax.swing.JComponent;
import org.nonstat.api.Arguments;
import org.nonstat.api.Context;
import org.nonstat.api.Dataset;
import org.nonstat.api.Result;
import org.nonstat.workspace.Item;
import org.nonstat.workspace.Workspace;

/**
 * The window that a view stands in, and through it the workspace. The desktop implements it, and may add methods. Those that
 * take a context are for other threads, and the rest for the event thread.
 */
public interface Host {
    /** Returns the window's item as it is now: a data file or a study. */
    Item item();

    Workspace workspace();

    /** Makes a change that can be undone. Its name completes "Undo …". */
    void change(String name, UnaryOperator<Workspace> edit);

    /** Has something done whenever a view comes to show, and while it shows after each change of the workspace or of a result. */
    void watch(JComponent view, Runnable changed);

    /** Returns what outlives a view, such as its zoom. It is kept through a restart. All views of the window share it. */
    Properties state();

    /** Returns the data that the window shows or that its study takes, once they have been read. */
    Optional<Dataset> data();

    /** Reads those data as they are now. */
    Dataset read(Context context);

    /**
     * Returns the result of a study that has run with its present settings. If its file has changed since, it is made again
     * with the stretches and the lengths that it chose then.
     */
    Optional<Result> result(Item study, Context context);

    /**
     * Opens a study of an item's data, and adds it unless there is such a one. It shares what this window's study shares.
     *
     * @param name that of a new study, or an empty string for the title of its analysis
     */
    Optional<Item> begin(String name, String analysis, String input, Arguments arguments);

    /** Brings up an item's usual window. A study runs unless its result is current. */
    void open(Item item);

    /** Brings up the tab of a {@link StudyView} or a {@link DataView} of an item, and hands over its component once that is made. */
    void show(Item item, Class<?> view, Consumer<JComponent> then);

    /** Has the studies that the user starts from the menus handed to a view while that shows, by the ids of their analyses. */
    void routeStudies(JComponent view, Consumer<String> starter);
}
