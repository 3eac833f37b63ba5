package org.nonstat.api;

import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.concurrent.atomic.DoubleAccumulator;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** What long work needs: threads, random numbers, progress and cancellation. No result depends on the threads. */
public final class Context {
    /** The seed when the user gives none. */
    public static final long DEFAULT_SEED = 1;

    private static final ThreadLocal<Boolean> IN_LOOP = ThreadLocal.withInitial(() -> false);

    /** Hears how far the work has come. It is called from any thread. */
    public interface Progress {
        void update(String task, double fraction);
    }

    private final long seed;
    private final int threads;
    private final Progress listener;
    private final AtomicBoolean cancelled;

    private final Consumer<Result> audience;

    private Context(long seed, int threads, Progress listener, AtomicBoolean cancelled, Consumer<Result> audience) {
        this.seed = seed;
        this.threads = threads;
        this.listener = listener;
        this.cancelled = cancelled;
        this.audience = audience;
    }

    /** Returns a new context with the default seed that uses every processor and reports to no one. */
    public static Context create() {
        return new Context(
                DEFAULT_SEED,
                Runtime.getRuntime().availableProcessors(),
                (task, fraction) -> {},
                new AtomicBoolean(),
                news -> {});
    }

    /** Returns a context whose {@link #announce} goes to a listener. */
    public Context withAudience(Consumer<Result> newAudience) {
        return new Context(seed, threads, listener, cancelled, newAudience);
    }

    /**
     * Tells what a live analysis has just found. A terminal prints the rows of its first table, one line each, and its
     * warnings; a window also shows its charts.
     */
    public void announce(Result news) {
        audience.accept(news);
    }

    public Context withSeed(long newSeed) {
        return new Context(newSeed, threads, listener, cancelled, audience);
    }

    public Context withThreads(int count) {
        if (count < 1) {
            throw new IllegalArgumentException("at least one thread is needed");
        }
        return new Context(seed, count, listener, cancelled, audience);
    }

    public Context withProgress(Progress newListener) {
        return new Context(seed, threads, newListener, cancelled, audience);
    }

    /** Returns a context for one part of a task: its progress fills the share {@code size} that follows {@code done}. */
    public Context part(String task, double done, double size) {
        DoubleAccumulator furthest = new DoubleAccumulator(Math::max, 0);
        return withProgress((inner, fraction) -> {
            furthest.accumulate(fraction);
            listener.update(task, done + size * furthest.get());
        });
    }

    public long seed() {
        return seed;
    }

    public int threads() {
        return threads;
    }

    /** Returns random numbers that depend on the seed, the purpose and the index alone. */
    public RandomGenerator random(String purpose, long index) {
        return new SplittableRandom(mix(mix(mix(seed) + purpose.hashCode()) + index));
    }

    private static long mix(long value) {
        return new SplittableRandom(value).nextLong();
    }

    /** Stops the work on this context and on all made from it, at its next check. */
    public void cancel() {
        cancelled.set(true);
    }

    /**
     * Checks for cancellation.
     *
     * @throws CancellationException if the work was cancelled
     */
    public void checkCancelled() {
        if (cancelled.get()) {
            throw new CancellationException();
        }
    }

    /** Reports progress and checks for cancellation. Inside {@link #forEach} the outer loop reports instead. */
    public void progress(String task, double fraction) {
        checkCancelled();
        if (!IN_LOOP.get()) {
            listener.update(task, fraction);
        }
    }

    /**
     * Runs the body for every index below {@code count} on this context's threads, with progress and cancellation. A
     * loop inside another runs on its caller's thread. If several indexes fail, the lowest one's failure is thrown.
     */
    public void forEach(String task, int count, IntConsumer body) {
        if (count == 1 || IN_LOOP.get()) {
            for (int i = 0; i < count; i++) {
                checkCancelled();
                body.accept(i);
            }
            return;
        }
        AtomicInteger done = new AtomicInteger();
        listener.update(task, 0);
        new ParallelLoop(count, index -> {
                    checkCancelled();
                    IN_LOOP.set(true);
                    try {
                        body.accept(index);
                    } finally {
                        IN_LOOP.set(false);
                    }
                    listener.update(task, done.incrementAndGet() / (double) count);
                })
                .run(threads);
    }

    /** Runs the body as {@link #forEach} does, and returns its results in order. */
    public <T> List<T> map(String task, int count, IntFunction<T> body) {
        AtomicReferenceArray<T> results = new AtomicReferenceArray<>(count);
        forEach(task, count, index -> results.set(index, body.apply(index)));
        return IntStream.range(0, count).mapToObj(results::get).toList();
    }
}
