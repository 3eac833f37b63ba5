package org.nonstat.application.release;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nonstat.cli.Main;
import org.nonstat.cli.Terminal;

/** Runs the lines of {@code commands.txt} in whichever Nonstat is on the class path, and gives their facts. */
final class Commands {
    /** The line that stands for the names of all commands, options, choices, extensions and settings. */
    static final String NAMES = "names";

    private static final Pattern WORD = Pattern.compile("'([^']*)'|\\S+");
    private static final Pattern COMPLETION = Pattern.compile(
            "function _picocli_nonstat_([\\w-]+)\\(|local (flag|arg)_opts=\"(.*)\"|_option_args=\\((.*)\\) # (\\S+) values");

    private record Output(int status, String out, String err) {}

    private final Path files;
    private final Path scratch;
    private boolean installed;

    Commands(Path files, Path scratch) {
        this.files = files;
        this.scratch = scratch;
    }

    Facts facts(String line) throws IOException, InterruptedException {
        if (line.equals(NAMES)) {
            return names();
        }
        Facts facts = new Facts(!line.startsWith("shape "));
        Path out = Files.createTempDirectory(scratch, "out");
        Output json = run(line.contains("--format") ? line : line + " --format json", out);
        if (json.out().isEmpty()) {
            throw new AssertionError(line + " ends with status " + json.status() + ": " + json.err());
        }
        facts.lines().put("status", Integer.toString(json.status()));
        facts.addJson("", portable(json.out(), out));
        try (Stream<Path> written = Files.walk(out)) {
            for (Path file : written.filter(Files::isRegularFile).sorted().toList()) {
                String name = "file " + out.relativize(file).toString().replace(File.separatorChar, '/');
                if (name.endsWith(".json")) {
                    facts.addJson(name + " ", portable(Files.readString(file), out));
                } else if (name.endsWith(".csv")) {
                    facts.addCsv(name, Files.readString(file));
                } else {
                    facts.lines().put(name, "written");
                }
            }
        }
        if (!line.contains("--format")) {
            facts.addCsv("csv", run(line + " --format csv", out).out());
        }
        return facts;
    }

    private String portable(String json, Path out) {
        return json.replace("\\\\", "/")
                .replace(out.toString().replace('\\', '/'), "@out")
                .replace(files.toString().replace('\\', '/'), "@")
                .replace(scratch.toString().replace('\\', '/'), "@user");
    }

    /** The completion script is made from the same specification that parses a command. */
    private Facts names() throws IOException, InterruptedException {
        Facts facts = new Facts(true);
        String command = "nonstat";
        for (MatchResult found :
                COMPLETION.matcher(run("completion", scratch).out()).results().toList()) {
            if (found.group(1) != null) {
                command = found.group(1);
            } else if (found.group(2) != null) {
                facts.addSet(command + " " + found.group(2) + "s", unquoted(found.group(3)));
            } else {
                facts.addSet(command + " " + found.group(5), unquoted(found.group(4)));
            }
        }
        for (JsonNode row : new ObjectMapper()
                .readTree(run("list --format json", scratch).out())
                .at("/tables/extensions")) {
            facts.addSet(
                    row.get("kind").asText() + " " + row.get("id").asText(),
                    unquoted(row.get("settings").asText()));
        }
        return facts;
    }

    private static Stream<String> unquoted(String words) {
        return Arrays.stream(words.replaceAll("['\"]", "").split(" "));
    }

    void require(String line) throws IOException, InterruptedException {
        Output output = run(line, scratch);
        if (output.status() != 0) {
            throw new AssertionError(line + ": " + output.err());
        }
    }

    private Output run(String line, Path out) throws IOException, InterruptedException {
        List<String> words = WORD.matcher(line.replaceFirst("^(shape|plugin) ", ""))
                .results()
                .map(word -> word.group(1) != null ? word.group(1) : word.group())
                .map(word -> word.startsWith("@out")
                        ? out + word.substring(4)
                        : word.startsWith("@") ? files + word.substring(1) : word)
                .collect(Collectors.toCollection(ArrayList::new));
        if (line.startsWith("plugin ")) {
            if (!installed) {
                installed = true;
                require("plugin plugins install @/plugin.nbm");
            }
            return inProcess(words);
        }
        int redirection = words.indexOf("<");
        InputStream in = InputStream.nullInputStream();
        if (redirection >= 0) {
            words.remove(redirection);
            in = new ByteArrayInputStream(Files.readAllBytes(Path.of(words.remove(redirection))));
        }
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        int status = Main.run(words, new Terminal(in, printed, errors, false));
        return new Output(status, printed.toString(UTF_8), errors.toString(UTF_8));
    }

    /** Plugins are loaded once in a JVM, before anything else. */
    private Output inProcess(List<String> words) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Dnonstat.userdir=" + scratch,
                Main.class.getName()));
        command.addAll(words);
        Path errors = scratch.resolve("errors");
        ProcessBuilder builder = new ProcessBuilder(command).redirectError(errors.toFile());
        builder.environment().put("CLASSPATH", System.getProperty("java.class.path"));
        builder.environment().remove("NONSTAT_PLUGINS");
        Process process = builder.start();
        String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
        return new Output(process.waitFor(), printed, Files.readString(errors));
    }
}
