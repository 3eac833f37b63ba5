package org.nonstat.application;

import java.awt.EventQueue;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.assertj.swing.edt.GuiActionRunner;

/**
 * Measures the longest piece of work on the event thread. It keeps an empty event waiting at all times, and notes how
 * long that waits, and how much processor time the thread spends meanwhile. It judges nothing.
 */
final class Watchdog {

    private static final long NOTABLE_MILLISECONDS = 100;

    private record Wait(String step, long milliseconds, long ofWork, String where) {}

    private final List<Wait> waits = Collections.synchronizedList(new ArrayList<>());
    private volatile String step = "";

    /** It watches only under -Dnonstat.watchdog=true, since it costs time itself. */
    Watchdog() {
        if (Boolean.getBoolean("nonstat.watchdog")) {
            Thread events = GuiActionRunner.execute(Thread::currentThread);
            Thread watcher = new Thread(() -> watch(events));
            watcher.setDaemon(true);
            watcher.start();
        }
    }

    /** Names what the user does from now on. An empty name is for the test's own work, which is not counted. */
    void step(String name) {
        step = name;
    }

    private void watch(Thread events) {
        ThreadMXBean clocks = ManagementFactory.getThreadMXBean();
        try {
            while (true) {
                String during = step;
                CountDownLatch served = new CountDownLatch(1);
                long begun = System.nanoTime();
                long worked = clocks.getThreadCpuTime(events.getId());
                EventQueue.invokeLater(served::countDown);
                List<String> seen = new ArrayList<>();
                while (!served.await(20, TimeUnit.MILLISECONDS)) {
                    seen.add(where(events.getStackTrace()));
                }
                if (!during.isEmpty() && !step.isEmpty()) {
                    waits.add(new Wait(
                            during,
                            (System.nanoTime() - begun) / 1_000_000,
                            (clocks.getThreadCpuTime(events.getId()) - worked) / 1_000_000,
                            seen.stream().distinct().collect(Collectors.joining(", "))));
                }
                Thread.sleep(2);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** The innermost method of ours, or else of the platform's. */
    private static String where(StackTraceElement[] stack) {
        return Stream.of("org.nonstat.", "org.netbeans.", "")
                .flatMap(owner -> Arrays.stream(stack)
                        .filter(frame -> frame.getClassName().startsWith(owner)
                                && !frame.getClassName().endsWith("EventQueue")))
                .findFirst()
                .map(frame -> frame.getClassName().replaceFirst(".*\\.", "") + "." + frame.getMethodName())
                .orElse("");
    }

    /** Prints the longest wait of each step, and where the thread was in each wait of more than 100 ms. */
    void report() {
        step = "";
        List<Wait> all = List.copyOf(waits);
        all.stream()
                .collect(Collectors.groupingBy(Wait::step, LinkedHashMap::new, Collectors.toList()))
                .forEach((name, own) -> {
                    System.out.printf(
                            "watchdog: %-44s longest wait %4d ms, longest work %4d ms%n",
                            name,
                            own.stream().mapToLong(Wait::milliseconds).max().orElse(0),
                            own.stream().mapToLong(Wait::ofWork).max().orElse(0));
                    own.stream()
                            .filter(wait -> wait.milliseconds() > NOTABLE_MILLISECONDS)
                            .forEach(wait -> System.out.printf(
                                    "watchdog:     %d ms, %d of work: %s%n",
                                    wait.milliseconds(), wait.ofWork(), wait.where()));
                });
    }
}
