package org.nonstat.recording.view;

import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.nonstat.api.Context;
import org.nonstat.desktop.ui.Worker;

/** Work in the background of which one run goes at a time. What is asked for meanwhile is done once, afterwards. */
final class Latest<T> {
    private final Worker worker;
    private final Supplier<Function<Context, T>> work;
    private final Consumer<T> done;
    private final Consumer<Throwable> failed;
    private boolean running;
    private boolean again;

    /** The work is asked for on the event thread as each run begins, so that it can take what is known by then. */
    Latest(Worker worker, Supplier<Function<Context, T>> work, Consumer<T> done, Consumer<Throwable> failed) {
        this.worker = worker;
        this.work = work;
        this.done = done;
        this.failed = failed;
    }

    boolean isRunning() {
        return running;
    }

    void ask() {
        again = running;
        if (!running) {
            running = true;
            worker.start(
                    "",
                    (task, fraction) -> {},
                    work.get(),
                    made -> end(() -> done.accept(made)),
                    failure -> end(() -> failed.accept(failure)));
        }
    }

    private void end(Runnable telling) {
        running = false;
        if (again) {
            ask();
        }
        telling.run();
    }
}
