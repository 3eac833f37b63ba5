package org.nonstat.application;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.ResourceBundle;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every text of a module with windows stands in its bundle. */
class DesktopTextsTest {
    private static Path main(String module) {
        return Outside.ROOT.resolve("modules/" + module + "/src/main");
    }

    private static Stream<String> found(String module, String pattern) throws IOException {
        StringBuilder all = new StringBuilder();
        try (Stream<Path> files = Files.walk(main(module).resolve("java"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                all.append(Files.readString(file)
                        .replaceAll("(?ms)^\\s*/\\*.*?\\*/|^\\s*//.*?$|new IllegalArgumentException.*?$", ""));
            }
        }
        return Pattern.compile(pattern).matcher(all).results().map(found -> found.group(1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"desktop", "recording", "strategy"})
    void theBundleHasEveryKeyThatIsUsedAndNoOther(String module) throws IOException {
        assertThat(found(module, "(?:\\btext\\(|KEY \\+)\\s*\"([a-z]+\\.[\\w.]+)\"")
                        .distinct())
                .containsExactlyInAnyOrderElementsOf(
                        ResourceBundle.getBundle("org.nonstat." + module + ".Bundle").keySet().stream()
                                .filter(key -> !key.matches("(unit|layer|word|template)\\..*"))
                                .toList());
    }

    /** The two that are left are parts of the API's messages, which the form looks for. */
    @ParameterizedTest
    @ValueSource(strings = {"desktop", "recording", "strategy"})
    void noSentenceStandsInTheCode(String module) throws IOException {
        assertThat(found(module, "\"((?:\\\\.|[^\"\\\\\\n])*)\"")
                        .filter(literal -> literal.matches("[^\\\\\\[]*\\p{L}{2,} \\p{Ll}{2,}[^\\\\\\[]*")))
                .containsExactlyInAnyOrderElementsOf(
                        module.equals("desktop") ? List.of("It takes ", " is missing") : List.of());
    }
}
