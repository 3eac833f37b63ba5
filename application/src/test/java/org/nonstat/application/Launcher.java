package org.nonstat.application;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Runs the assembled distribution's launcher, and other programs, as processes. */
final class Launcher {
    static final Path HOME = Path.of("target", "nonstat").toAbsolutePath();

    private Launcher() {}

    static Run run(Path folder, String heap, Object... words) throws IOException, InterruptedException {
        return run(HOME, folder, Map.of("NONSTAT_JAVA_OPTS", "-Xmx" + heap), words);
    }

    /** The folder is the working one and the user directory too. */
    static Run run(Path home, Path folder, Map<String, String> variables, Object... words)
            throws IOException, InterruptedException {
        Map<String, String> all = new HashMap<>(Map.of("DISPLAY", "", "NONSTAT_USERDIR", folder.toString()));
        all.putAll(variables);
        return execute(
                folder,
                folder,
                all,
                Stream.concat(Stream.of("sh", home.resolve("bin/nonstat")), Arrays.stream(words))
                        .toArray());
    }

    static Run execute(Path scratch, Path folder, Map<String, String> variables, Object... words)
            throws IOException, InterruptedException {
        Path out = Files.createTempFile(scratch, "out", "");
        Path err = Files.createTempFile(scratch, "err", "");
        ProcessBuilder command = new ProcessBuilder(
                        Arrays.stream(words).map(String::valueOf).toList())
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        command.environment()
                .putAll(Map.of(
                        "JAVA_HOME",
                        System.getProperty("java.home"),
                        "XDG_CACHE_HOME",
                        HOME.resolveSibling("cache").toString()));
        command.environment().putAll(variables);
        int status = command.start().waitFor();
        return new Run(status, Files.readString(out), Files.readString(err));
    }

    /** Unpacks the release under a path with spaces, and returns its home. */
    static Path unzip(Path folder) throws IOException {
        try (ZipFile zip = new ZipFile(HOME.resolveSibling("nonstat.zip").toFile())) {
            for (ZipEntry entry : zip.stream().filter(one -> !one.isDirectory()).toList()) {
                Path file = folder.resolve("my programs").resolve(entry.getName());
                Files.createDirectories(file.getParent());
                Files.copy(zip.getInputStream(entry), file);
            }
        }
        return folder.resolve("my programs/nonstat");
    }
}
