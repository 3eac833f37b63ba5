package org.nonstat.application;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Runs a test's {@code main} in a JVM of its own, since the platform starts only once in one. */
final class Sitting {

    interface Work {
        void run() throws Exception;
    }

    private Sitting() {}

    static String run(Class<?> main, Path scratch, List<String> options, Object... words)
            throws IOException, InterruptedException {
        Stream<String> inherited = Stream.concat(
                ManagementFactory.getRuntimeMXBean().getInputArguments().stream(),
                Stream.of("nonstat.data", "nonstat.strict", "nonstat.watchdog")
                        .map(key -> "-D" + key + "=" + System.getProperty(key, "")));
        Run run = Launcher.execute(
                scratch,
                Path.of("").toAbsolutePath(),
                Map.of(),
                Stream.of(
                                Stream.of(Path.of(System.getProperty("java.home"), "bin", "java")),
                                inherited,
                                options.stream(),
                                Stream.of("-cp", System.getProperty("java.class.path"), main.getName()),
                                Arrays.stream(words))
                        .flatMap(some -> some)
                        .toArray());
        assertThat(run.status()).as(run.out() + run.err()).isZero();
        return run.out();
    }

    /** Ends the JVM as a crash would, once the work is done or has failed. */
    static void crashAfter(Work work) {
        int status = 1;
        try {
            work.run();
            status = 0;
        } catch (Exception | AssertionError e) {
            e.printStackTrace(System.out);
        }
        Runtime.getRuntime().halt(status);
    }
}
