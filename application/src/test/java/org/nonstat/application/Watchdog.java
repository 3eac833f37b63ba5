package org.nonstat.application;

import java.awt.AWTEvent;
import java.awt.EventQueue;
import java.awt.Toolkit;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TimerTask;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.assertj.swing.edt.GuiActionRunner;

/** Times every event of the event thread, and looks at where the thread is during a long one. It judges nothing. */
final class Watchdog extends EventQueue {

    private static final long NOTABLE_MILLISECONDS = 100;

    private record Timed(String step, long milliseconds, long onProcessor, String where) {}

    private final ThreadMXBean clocks = ManagementFactory.getThreadMXBean();
    private final List<Timed> events = Collections.synchronizedList(new ArrayList<>());
    private final Set<String> seen = Collections.synchronizedSet(new LinkedHashSet<>());
    private volatile String step = "";
    private volatile long begun;
    private String during = "";
    private long worked;

    /** It watches only under -Dnonstat.watchdog=true, since it costs time itself. */
    Watchdog(org.assertj.swing.core.Robot robot) {
        if (Boolean.getBoolean("nonstat.watchdog")) {
            // Its usual wait is for the queue below this one to empty, which that never does.
            robot.settings().simpleWaitForIdle(true);
            Toolkit.getDefaultToolkit().getSystemEventQueue().push(this);
            Thread thread = GuiActionRunner.execute(Thread::currentThread);
            new java.util.Timer(true)
                    .schedule(
                            new TimerTask() {
                                @Override
                                public void run() {
                                    if (begun != 0 && System.nanoTime() - begun > 20_000_000) {
                                        seen.add(where(thread.getStackTrace()));
                                    }
                                }
                            },
                            0,
                            20);
        }
    }

    /** Names what the user does from now on. An empty name is for the test's own work, which is not counted. */
    void step(String name) {
        step = name;
    }

    /** An event ends when the thread asks for the next, as a modal dialog does from within one. */
    @Override
    public AWTEvent getNextEvent() throws InterruptedException {
        if (begun != 0 && !during.isEmpty()) {
            events.add(new Timed(
                    during,
                    (System.nanoTime() - begun) / 1_000_000,
                    (clocks.getCurrentThreadCpuTime() - worked) / 1_000_000,
                    String.join(", ", List.copyOf(seen))));
        }
        begun = 0;
        AWTEvent next = super.getNextEvent();
        seen.clear();
        during = step;
        worked = clocks.getCurrentThreadCpuTime();
        begun = System.nanoTime();
        return next;
    }

    /** The innermost method of the desktop's, or else of the platform's. */
    private static String where(StackTraceElement[] stack) {
        return Stream.of("org.nonstat.recording.", "org.nonstat.strategy.", "org.nonstat.desktop.", "org.netbeans.", "")
                .flatMap(owner -> Arrays.stream(stack)
                        .filter(frame -> frame.getClassName().startsWith(owner)))
                .findFirst()
                .map(frame -> frame.getClassName().replaceFirst(".*\\.", "") + "." + frame.getMethodName())
                .orElse("");
    }

    /** Prints the longest event of each step, and where the thread was in each of more than 100 ms. */
    void report() {
        step = "";
        List.copyOf(events).stream()
                .collect(Collectors.groupingBy(Timed::step, LinkedHashMap::new, Collectors.toList()))
                .forEach((name, own) -> {
                    System.out.printf(
                            "watchdog: %-36s longest of %5d events %4d ms, on the processor %4d ms%n",
                            name,
                            own.size(),
                            own.stream().mapToLong(Timed::milliseconds).max().orElse(0),
                            own.stream().mapToLong(Timed::onProcessor).max().orElse(0));
                    own.stream()
                            .filter(event -> event.milliseconds() > NOTABLE_MILLISECONDS)
                            .forEach(event -> System.out.printf(
                                    "watchdog:     %d ms in %s%n", event.milliseconds(), event.where()));
                });
    }
}
