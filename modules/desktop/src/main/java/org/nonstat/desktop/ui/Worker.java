package org.nonstat.desktop.ui;

import java.util.function.Consumer;
import java.util.function.Function;
import org.nonstat.api.Context;

/** Does work away from its caller. A model is given one, so that a test can give it another. */
public interface Worker {

    /** Starts the work, and returns the context that cancels it. An empty title shows no progress bar. */
    <T> Context start(
            String title,
            Context.Progress progress,
            Function<Context, T> work,
            Consumer<T> done,
            Consumer<Throwable> failed);
}
