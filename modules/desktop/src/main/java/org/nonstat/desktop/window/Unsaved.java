package org.nonstat.desktop.window;

import java.io.IOException;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.netbeans.spi.actions.AbstractSavable;
import org.nonstat.desktop.ui.Dialogs;
import org.nonstat.desktop.ui.PlainText;
import org.openide.util.Exceptions;
import org.openide.util.Mutex;
import org.openide.util.UserCancelException;

/** Work that is not saved yet. While it is registered, the platform asks about it at the exit. */
public final class Unsaved extends AbstractSavable {

    private final Supplier<String> name;
    private final BooleanSupplier saving;
    private boolean pending;

    /** The saving may ask the user, and returns whether it came about. */
    public Unsaved(Supplier<String> name, BooleanSupplier saving) {
        this.name = name;
        this.saving = saving;
    }

    public void setPending(boolean now) {
        if (now && !pending) {
            register();
        } else if (!now) {
            unregister();
        }
        pending = now;
    }

    public boolean isPending() {
        return pending;
    }

    /** Asks whether to save, if there is anything to, and returns whether to go on. */
    public boolean mayLeave() {
        boolean may = !pending || Dialogs.mayLeave(name.get(), saving);
        setPending(pending && !may);
        return may;
    }

    @Override
    protected String findDisplayName() {
        return PlainText.of(name.get());
    }

    @Override
    protected void handleSave() throws IOException {
        if (!Mutex.EVENT.readAccess((Mutex.Action<Boolean>) saving::getAsBoolean)) {
            // The user has given up or has been told why, so this is no fault to report.
            throw Exceptions.attachSeverity(new UserCancelException(), java.util.logging.Level.FINE);
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Unsaved unsaved && saving.equals(unsaved.saving);
    }

    @Override
    public int hashCode() {
        return saving.hashCode();
    }
}
