package org.nonstat.api;

import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntConsumer;

/** Hands out ascending indexes to threads until all are done or one fails. */
final class ParallelLoop {
    private final int count;
    private final IntConsumer body;
    private final AtomicLong next = new AtomicLong();
    private final ConcurrentSkipListMap<Long, Throwable> failures = new ConcurrentSkipListMap<>();

    ParallelLoop(int count, IntConsumer body) {
        this.count = count;
        this.body = body;
    }

    void run(int threads) {
        CompletableFuture<?>[] helpers = new CompletableFuture<?>[Math.max(0, Math.min(threads, count) - 1)];
        Arrays.setAll(
                helpers,
                k -> CompletableFuture.runAsync(this::work, task -> {
                    Thread thread = new Thread(task, "nonstat-worker-" + k);
                    thread.setDaemon(true);
                    thread.start();
                }));
        work();
        CompletableFuture.allOf(helpers).join();
        if (!failures.isEmpty()) {
            Throwable first = failures.firstEntry().getValue();
            if (first instanceof Error error) {
                throw error;
            }
            throw (RuntimeException) first;
        }
    }

    /** An index once taken is always run, so the lowest failing one is found at any thread count. */
    private void work() {
        while (failures.isEmpty()) {
            long index = next.getAndIncrement();
            if (index >= count) {
                return;
            }
            try {
                body.accept((int) index);
            } catch (RuntimeException | Error failure) {
                failures.put(index, failure);
            }
        }
    }
}
