package org.nonstat.desktop.data;

import static org.nonstat.desktop.ui.Texts.text;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.nonstat.desktop.ui.Background;
import org.nonstat.desktop.ui.Dialogs;
import org.nonstat.desktop.ui.History;
import org.nonstat.desktop.ui.UserFiles;
import org.nonstat.desktop.window.Unsaved;
import org.nonstat.workspace.Item;
import org.openide.util.RequestProcessor;

/** The edits of a table or a library until they are saved: their undo, the question at closing, and a copy against a crash. */
final class Draft<T> {

    private static final String FOLDER = "unsaved";
    private static final int KEEP_AFTER_MILLISECONDS = 2000;
    private static final RequestProcessor KEEPER = new RequestProcessor("nonstat-drafts");

    private final History<T> history;
    private final Unsaved unsaved;
    private volatile Optional<T> waiting = Optional.empty();
    private final RequestProcessor.Task keeping;
    private T saved;
    private boolean typing;
    private Runnable watcher = () -> {};

    /** Only the keeper touches it. */
    private @Nullable Path copy;

    /** The saving may ask the user, and calls {@link #markSaved} if it comes about. */
    Draft(T first, String name, String extension, BiConsumer<T, Path> writer, BooleanSupplier saving) {
        history = new History<>(first);
        saved = first;
        unsaved = new Unsaved(() -> name, saving);
        keeping = KEEPER.create(() -> {
            Path file = copy == null
                    ? UserFiles.fresh(UserFiles.path(FOLDER), UserFiles.stem(name) + "-recovered", extension)
                    : copy;
            copy = null;
            waiting.ifPresentOrElse(
                    state -> {
                        copy = file;
                        writer.accept(state, file);
                    },
                    file.toFile()::delete);
        });
        history.addChangeListener(event -> note());
    }

    History<T> history() {
        return history;
    }

    Unsaved unsaved() {
        return unsaved;
    }

    void setTyping(boolean now) {
        typing = now;
        note();
    }

    /** Sets who is told whenever there may be something to save, or nothing any more. */
    void watch(Runnable told) {
        watcher = told;
    }

    /** Asks before a file is written over that another program has changed. */
    static boolean mayReplace(Item item) {
        return Background.await(text("data.reading", item.name()), item::condition)
                .filter(now ->
                        now != Item.Condition.CHANGED || Dialogs.confirm(text("data.changedOutside", item.name())))
                .isPresent();
    }

    private void note() {
        Optional<T> changed = Optional.of(history.now()).filter(now -> !now.equals(saved));
        unsaved.setPending(changed.isPresent() || typing);
        watcher.run();
        waiting = changed;
        keeping.schedule(changed.isPresent() ? KEEP_AFTER_MILLISECONDS : 0);
    }

    void markSaved() {
        saved = history.now();
        note();
    }

    /** Edits that are given up go at once, since the window may stay open after all. */
    boolean mayClose() {
        boolean may = unsaved.mayLeave();
        if (may) {
            history.reset(saved);
        }
        return may;
    }

    /** Moves what a crash left to a folder that is kept, and returns those files. */
    static List<Path> recover() {
        List<Path> moved = new ArrayList<>();
        for (Path left : UserFiles.in(UserFiles.path(FOLDER))) {
            String name = String.valueOf(left.getFileName());
            Path target = UserFiles.fresh(UserFiles.path("tables"), name, name.endsWith(".json") ? "json" : "csv");
            if (name.matches(".*\\.(csv|json)") && left.toFile().renameTo(target.toFile())) {
                moved.add(target);
            }
        }
        return moved;
    }

    /** At a clean end every draft has been saved or given up. */
    static void discardAll() {
        KEEPER.post(() -> UserFiles.in(UserFiles.path(FOLDER))
                        .forEach(file -> file.toFile().delete()))
                .waitFinished();
        KEEPER.stop();
    }
}
