package org.nonstat.desktop;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.logging.Logger;
import javax.swing.SwingUtilities;
import org.netbeans.api.progress.BaseProgressUtils;
import org.netbeans.api.progress.ProgressHandle;
import org.nonstat.api.Context;
import org.nonstat.api.Extensions;
import org.nonstat.api.NonstatException;
import org.openide.util.RequestProcessor;

/** Runs work off the event thread, with a progress handle that shows the time left and can cancel it. */
final class Background {
    private static final RequestProcessor WORKERS = new RequestProcessor("Nonstat", 16);
    private static final int UNITS = 1000;

    private Background() {}

    static <T> void run(String title, Function<Context, T> work, Consumer<T> done) {
        run(title, (task, fraction) -> {}, work, done, failure -> Ui.complain(explain(failure)));
    }

    /** Returns the context that cancels the work. All but the work itself is called on the event thread. */
    static <T> Context run(
            String title,
            Context.Progress progress,
            Function<Context, T> work,
            Consumer<T> done,
            Consumer<Throwable> failed) {
        Context base = Context.create()
                .withThreads(
                        Ui.preferences().getInt("threads", Runtime.getRuntime().availableProcessors()));
        ProgressHandle handle = ProgressHandle.createHandle(PlainText.text(title), () -> {
            base.cancel();
            return true;
        });
        handle.start(UNITS);
        AtomicInteger shown = new AtomicInteger(-1);
        AtomicLong begun = new AtomicLong(System.nanoTime());
        Context context = base.withProgress((task, fraction) -> {
            int units = (int) (Math.min(1, fraction) * (UNITS - 1));
            synchronized (shown) {
                // A run may have several stages, each from 0; a progress handle itself may only go forward.
                if (fraction == 0 && shown.getAndSet(-1) > 0) {
                    begun.set(System.nanoTime());
                    handle.switchToDeterminate(UNITS);
                }
                if (units > shown.getAndAccumulate(units, Math::max)) {
                    double seconds = (System.nanoTime() - begun.get()) / 1e9;
                    String text = PlainText.text(task
                            + (seconds > 1 && units > 0
                                    ? ", " + Math.round(seconds * (UNITS - units) / units) + " s left"
                                    : ""));
                    handle.progress(text, units);
                    SwingUtilities.invokeLater(() -> progress.update(text, fraction));
                }
            }
        });
        WORKERS.execute(() -> {
            try {
                T value = work.apply(context);
                SwingUtilities.invokeLater(() -> done.accept(value));
            } catch (RuntimeException | OutOfMemoryError | LinkageError | StackOverflowError | AssertionError failure) {
                SwingUtilities.invokeLater(() -> failed.accept(failure));
            } finally {
                handle.finish();
            }
        });
        return base;
    }

    /** Does work that must be over before the user goes on, behind a modal progress bar. Returns whether it succeeded. */
    static boolean await(String title, Runnable work) {
        AtomicBoolean succeeded = new AtomicBoolean();
        BaseProgressUtils.showProgressDialogAndRun(
                () -> {
                    try {
                        work.run();
                        succeeded.set(true);
                    } catch (RuntimeException failure) {
                        Ui.complain(explain(failure));
                    }
                },
                title);
        return succeeded.get();
    }

    static String explain(Throwable failure) {
        if (failure instanceof NonstatException mistake) {
            return mistake.getMessage();
        }
        if (failure instanceof CancellationException) {
            return "Cancelled.";
        }
        if (failure instanceof OutOfMemoryError) {
            return "This needs more memory than Java was given. Ask for less, or raise -Xmx in NONSTAT_JAVA_OPTS.";
        }
        Logger.getLogger(Background.class.getName()).log(java.util.logging.Level.INFO, "A run failed", failure);
        String explanation = Extensions.explain(failure);
        return Character.toUpperCase(explanation.charAt(0)) + explanation.substring(1) + ".";
    }
}
