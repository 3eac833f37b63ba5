package org.nonstat.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;

/** One run of the command line in this JVM. */
record Run(int status, String out, String err) {
    static String sample(String name) {
        return Path.of("../../samples", name).toAbsolutePath().normalize().toString();
    }

    /** Runs a line in a POSIX shell, where nonstat starts a JVM with the folder as its user directory. */
    static Run inShell(Path folder, String line) throws IOException, InterruptedException {
        Path errors = Files.createTempFile(folder, "errors", "");
        ProcessBuilder shell = new ProcessBuilder(
                        "sh",
                        "-c",
                        "nonstat() { \"$JAVA\" -XX:TieredStopAtLevel=1 -Dnonstat.userdir=\"$PWD\" org.nonstat.cli.Main \"$@\"; }; "
                                + line)
                .directory(folder.toFile())
                .redirectError(errors.toFile());
        shell.environment().put("JAVA", System.getProperty("java.home") + "/bin/java");
        shell.environment().put("CLASSPATH", System.getProperty("java.class.path"));
        shell.environment().put("TMPDIR", folder.toString());
        shell.environment().remove("NONSTAT_PLUGINS");
        Process process = shell.start();
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        return new Run(process.waitFor(), out, Files.readString(errors));
    }

    static Run of(Object... words) {
        return withInput(InputStream.nullInputStream(), words);
    }

    static Run withInput(InputStream input, Object... words) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Main.run(Arrays.stream(words).map(String::valueOf).toList(), new Terminal(input, out, err, false));
        return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
    }

    /** The result of a command that must succeed. */
    static JsonNode json(Object... words) {
        Run run = of(Stream.concat(Arrays.stream(words), Stream.of("--format", "json"))
                .toArray());
        assertThat(run.status()).as(run.err()).isZero();
        return parse(run.out());
    }

    static JsonNode parse(String json) {
        try {
            return new ObjectMapper().readTree(json);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A column of a table of a result. */
    static double[] column(JsonNode result, String table, String column) {
        return result.at("/tables/" + table)
                .valueStream()
                .mapToDouble(row -> row.required(column).asDouble(Double.NaN))
                .toArray();
    }
}
