package org.nonstat.application.release;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;

/** The folder in which a release is kept: its exported classes, the files that it wrote, and what its commands gave. */
record Release(Path folder) {
    private static final String PROMPT = "$ ";
    private static final String IS = " = ";

    static Stream<Release> all() {
        return Arrays.stream(Path.of("src/test/resources/releases").toFile().listFiles(File::isDirectory))
                .sorted()
                .map(folder -> new Release(folder.toPath().toAbsolutePath()));
    }

    Path file(String name) {
        return folder.resolve(name);
    }

    /** Returns the facts of each command. */
    Map<String, Map<String, String>> transcript() throws IOException {
        Map<String, Map<String, String>> commands = new LinkedHashMap<>();
        Map<String, String> facts = new LinkedHashMap<>();
        for (String line : Files.readAllLines(file("transcript.txt"))) {
            if (line.startsWith(PROMPT)) {
                facts = commands.computeIfAbsent(line.substring(PROMPT.length()), key -> new LinkedHashMap<>());
            } else if (!line.isEmpty()) {
                String[] parts = line.split(IS, 2);
                facts.put(parts[0], parts[1]);
            }
        }
        return commands;
    }

    void record(String command, Facts facts) throws IOException {
        StringBuilder text = new StringBuilder(PROMPT + command + "\n");
        facts.lines()
                .forEach((name, value) ->
                        text.append((name + IS + value).strip()).append('\n'));
        Files.writeString(file("transcript.txt"), text + "\n", StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    }

    @Override
    public String toString() {
        return folder.getFileName().toString();
    }
}
