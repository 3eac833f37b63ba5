package org.nonstat.desktop.ui;

import static org.nonstat.desktop.ui.Texts.text;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.swing.SwingUtilities;
import org.netbeans.api.progress.BaseProgressUtils;
import org.netbeans.api.progress.ProgressHandle;
import org.nonstat.api.Context;
import org.nonstat.api.Words;
import org.openide.util.RequestProcessor;

/** Runs work off the event thread, with a progress handle that shows the time left and can cancel it. */
public final class Background {

    private static final RequestProcessor WORKERS = new RequestProcessor("nonstat-work", 16);
    private static final int UNITS = 200;

    private Background() {}

    /** Runs work whose failure is told in a dialog. */
    public static <T> void run(String title, Function<Context, T> work, Consumer<T> done) {
        start(title, (task, fraction) -> {}, work, done, Dialogs::complain);
    }

    /** Is a {@link Worker}. All but the work itself is called on the event thread. */
    public static <T> Context start(
            String title,
            Context.Progress progress,
            Function<Context, T> work,
            Consumer<T> done,
            Consumer<Throwable> failed) {
        Context base = Context.create().withThreads(UserFiles.threads());
        WORKERS.execute(() -> {
            Optional<ProgressHandle> handle = Optional.of(title)
                    .filter(given -> !given.isEmpty())
                    .map(given -> ProgressHandle.createHandle(PlainText.of(given), () -> {
                        base.cancel();
                        return true;
                    }));
            try {
                T value = work.apply(handle.map(bar -> base.withProgress(reporter(bar, progress)))
                        .orElse(base));
                SwingUtilities.invokeLater(() -> done.accept(value));
            } catch (RuntimeException | OutOfMemoryError | LinkageError | StackOverflowError | AssertionError failure) {
                SwingUtilities.invokeLater(() -> failed.accept(failure));
            } finally {
                handle.ifPresent(ProgressHandle::finish);
            }
        });
        return base;
    }

    private static Context.Progress reporter(ProgressHandle handle, Context.Progress listener) {
        handle.start(UNITS);
        AtomicInteger shown = new AtomicInteger(-1);
        AtomicLong begun = new AtomicLong(System.nanoTime());
        return (task, fraction) -> {
            int units = (int) (Math.min(1, fraction) * (UNITS - 1));
            synchronized (shown) {
                // A run may have several stages, each from 0; a progress handle itself may only go forward.
                if (fraction == 0 && shown.getAndSet(-1) > 0) {
                    begun.set(System.nanoTime());
                    handle.switchToDeterminate(UNITS);
                }
                if (units > shown.getAndAccumulate(units, Math::max)) {
                    double seconds = (System.nanoTime() - begun.get()) / 1e9;
                    String words = PlainText.of(
                            seconds > 1 && units > 0
                                    ? text(
                                            "work.left",
                                            task,
                                            Words.count(Math.round(seconds * (UNITS - units) / units)))
                                    : task);
                    handle.progress(words, units);
                    SwingUtilities.invokeLater(() -> listener.update(words, fraction));
                }
            }
        };
    }

    /** Does steps on the event thread one at a time, so that the user's own events come in between. */
    public static void inTurns(List<Runnable> steps) {
        if (!steps.isEmpty()) {
            SwingUtilities.invokeLater(() -> {
                steps.get(0).run();
                inTurns(steps.subList(1, steps.size()));
            });
        }
    }

    /** Does work that must be over before the user goes on, behind a progress bar. Gives nothing if it fails. */
    public static <T> Optional<T> await(String title, Supplier<T> work) {
        AtomicReference<T> made = new AtomicReference<>();
        BaseProgressUtils.showProgressDialogAndRun(
                () -> {
                    try {
                        made.set(work.get());
                    } catch (RuntimeException failure) {
                        Dialogs.complain(failure);
                    }
                },
                title);
        return Optional.ofNullable(made.get());
    }

    /** Is {@link #await} for work that makes nothing. Returns whether it succeeded. */
    public static boolean complete(String title, Runnable work) {
        return await(title, () -> {
                    work.run();
                    return true;
                })
                .isPresent();
    }
}
