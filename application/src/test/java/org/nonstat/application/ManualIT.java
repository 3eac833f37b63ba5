package org.nonstat.application;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the manual to the product. */
@DisabledOnOs(OS.WINDOWS)
class ManualIT {
    private static Stream<Path> pages() throws IOException {
        return Stream.concat(
                Stream.of(Outside.ROOT.resolve("README.md")),
                Files.list(Outside.ROOT.resolve("docs"))
                        .filter(file -> file.toString().endsWith(".md"))
                        .sorted());
    }

    private static List<String> blocks(Path page, String language) throws IOException {
        return Pattern.compile("(?s)```" + language + "\n(.*?)```")
                .matcher(Files.readString(page))
                .results()
                .map(block -> block.group(1))
                .toList();
    }

    /** Commands of Maven are the ones that run this test, or are run by {@link PluginIT} with the installing that follows them. */
    @ParameterizedTest
    @MethodSource("pages")
    void everyCommandRuns(Path page, @TempDir Path folder) throws Exception {
        Files.createSymbolicLink(folder.resolve("samples"), Outside.ROOT.resolve("samples"));
        for (String line : blocks(page, "sh").stream()
                .flatMap(String::lines)
                .filter(line -> line.matches("(\\./)?nonstat (?!plugins (install|remove)).*"))
                .toList()) {
            Run run = Launcher.execute(
                    folder,
                    folder,
                    Map.of(
                            "LAUNCHER",
                            Launcher.HOME.resolve("bin/nonstat").toString(),
                            "NONSTAT_USERDIR",
                            folder.toString()),
                    "sh",
                    "-c",
                    "nonstat() { sh \"$LAUNCHER\" \"$@\"; }; " + line.replaceFirst("^\\./", ""));
            assertThat(run.status()).as(line + "\n" + run.err()).isZero();
        }
    }

    /** The examples are built and run by {@link PluginIT}, and the samples by the command line's own tests. */
    @ParameterizedTest
    @MethodSource("pages")
    void everyCodeSampleIsPartOfAnExample(Path page) throws IOException {
        StringBuilder examples = new StringBuilder(Files.readString(Path.of(Outside.sample("recipe.json"))));
        try (Stream<Path> files = Files.walk(Outside.ROOT.resolve("examples"))) {
            for (Path file : files.filter(one -> one.toString().matches(".*\\.(java|xml)"))
                    .toList()) {
                examples.append(Files.readString(file));
            }
        }
        for (String sample : blocks(page, "(?:java|xml|json)")) {
            assertThat(examples.toString().replaceAll("\\s", "").contains(sample.replaceAll("\\s", "")))
                    .as(sample)
                    .isTrue();
        }
    }
}
