package org.nonstat.desktop;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.swing.SwingUtilities;
import org.netbeans.api.progress.ProgressHandle;
import org.nonstat.api.Context;
import org.nonstat.api.NonstatException;
import org.openide.util.RequestProcessor;

/** Runs work off the event thread, with a progress handle that can cancel it. */
final class Background {
    private static final RequestProcessor WORKERS = new RequestProcessor("Nonstat", 4);
    private static final int UNITS = 1000;

    private Background() {}

    /** Both {@code done} and {@code failed} are called on the event thread; {@code failed} gets a message for the user. */
    static <T> void run(String title, Function<Context, T> work, Consumer<T> done, Consumer<String> failed) {
        Context base = Context.create();
        ProgressHandle handle = ProgressHandle.createHandle(Plain.text(title), () -> {
            base.cancel();
            return true;
        });
        handle.start(UNITS);
        AtomicInteger shown = new AtomicInteger();
        Context context = base.withProgress((task, fraction) -> {
            // A progress handle may only go forward.
            int units = (int) (Math.min(1, fraction) * (UNITS - 1));
            synchronized (shown) {
                if (units > shown.getAndAccumulate(units, Math::max)) {
                    handle.progress(Plain.text(task), units);
                }
            }
        });
        WORKERS.execute(() -> {
            try {
                T value = work.apply(context);
                SwingUtilities.invokeLater(() -> done.accept(value));
            } catch (RuntimeException | OutOfMemoryError failure) {
                String message = explain(failure);
                SwingUtilities.invokeLater(() -> failed.accept(message));
            } finally {
                handle.finish();
            }
        });
    }

    private static String explain(Throwable failure) {
        if (failure instanceof NonstatException mistake) {
            return mistake.getMessage();
        }
        if (failure instanceof CancellationException) {
            return "Cancelled.";
        }
        if (failure instanceof OutOfMemoryError) {
            return "This needs more memory than Java was given. Ask for less, or raise -Xmx in NONSTAT_JAVA_OPTS.";
        }
        java.util.logging.Logger.getLogger(Background.class.getName())
                .log(java.util.logging.Level.INFO, "A run failed", failure);
        return "A fault in Nonstat or a plugin: " + failure;
    }
}
