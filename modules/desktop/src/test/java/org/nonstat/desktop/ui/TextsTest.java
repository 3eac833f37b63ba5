package org.nonstat.desktop.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ResourceBundle;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TextsTest {

    private static String sources() throws IOException {
        StringBuilder all = new StringBuilder();
        try (Stream<Path> files = Files.walk(Path.of("src", "main", "java"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                all.append(Files.readString(file).replaceAll("(?ms)^\\s*/\\*.*?\\*/|^\\s*//.*?$", ""));
            }
        }
        return all.toString();
    }

    private static Stream<String> found(String pattern) throws IOException {
        return Pattern.compile(pattern).matcher(sources()).results().map(found -> found.group(1));
    }

    @Test
    void theBundleHasEveryKeyThatIsUsedAndNoOther() throws IOException {
        Set<String> keys =
                ResourceBundle.getBundle("org.nonstat.desktop.Bundle").keySet();
        assertThat(found("(?:\\btext\\(|KEY \\+)\\s*\"([a-z]+\\.[\\w.]+)\"").distinct())
                .containsExactlyInAnyOrderElementsOf(keys.stream()
                        .filter(key -> !key.matches("(unit|layer)\\..*"))
                        .toList());
    }

    /** The two that are left are parts of the API's messages, which the form looks for. */
    @Test
    void noSentenceStandsInTheCode() throws IOException {
        assertThat(found("\"((?:\\\\.|[^\"\\\\\\n])*)\"")
                        .filter(literal -> literal.matches("[^\\\\\\[]*\\p{L}{2,} \\p{L}{2,}[^\\\\\\[]*")))
                .containsExactlyInAnyOrder("It takes ", " is missing");
    }

    @Test
    void aParagraphBreaksAtSpacesAndOnlyThenInsideAWord() {
        assertThat(Paragraph.wrap("one two three immeasurable", 7, String::length))
                .containsExactly("one two", "three", "immeasu", "rable");
    }

    @Test
    void aUsersTextIsNeverMarkup() {
        assertThat(javax.swing.plaf.basic.BasicHTML.isHTMLString(PlainText.of("<html><b>x")))
                .isFalse();
        assertThat(PlainText.tip("<img src=x> & ".repeat(9)))
                .doesNotContain("<img")
                .contains("&lt;img src=x> &amp;");
    }
}
