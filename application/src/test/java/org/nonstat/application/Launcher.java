package org.nonstat.application;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Stream;

/** Runs the assembled distribution's launcher as a process. */
final class Launcher {
    static final Path HOME = Path.of("target", "nonstat").toAbsolutePath();

    private Launcher() {}

    static Run run(Path folder, String heap, Object... words) throws IOException, InterruptedException {
        Path out = Files.createTempFile(folder, "out", "");
        Path err = Files.createTempFile(folder, "err", "");
        ProcessBuilder command = new ProcessBuilder(
                        Stream.concat(Stream.of("sh", HOME.resolve("bin/nonstat")), Arrays.stream(words))
                                .map(String::valueOf)
                                .toList())
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        command.environment().remove("DISPLAY");
        command.environment()
                .putAll(Map.of(
                        "NONSTAT_JAVA_OPTS",
                        "-Xmx" + heap,
                        "NONSTAT_USERDIR",
                        folder.toString(),
                        "JAVA_HOME",
                        System.getProperty("java.home")));
        int status = command.start().waitFor();
        return new Run(status, Files.readString(out), Files.readString(err));
    }
}
