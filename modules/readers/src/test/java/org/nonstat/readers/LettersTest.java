package org.nonstat.readers;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.nonstat.api.Series;

class LettersTest {
    private static String letters(String text) {
        Series series = Read.text(text, "reader", "letters").main();
        return new String(series.values().stream().mapToInt(code -> (int) code).toArray(), 0, series.size());
    }

    @Test
    void aTextIsItsLettersInLowerCase() {
        assertThat(letters("Ёж, 12 Cafe\u0301s!")).isEqualTo("ёжcafés");
    }

    @Test
    void aGutenbergFrameIsRemoved() {
        assertThat(
                        letters(
                                "Title\n*** START OF THE PROJECT GUTENBERG EBOOK X ***\nAb cd.\n*** END OF THE PROJECT GUTENBERG EBOOK X ***\nLicence"))
                .isEqualTo("abcd");
    }

    @Test
    void ivtffMarkupIsRemoved() {
        assertThat(letters("#=IVTFF Eva- 2.0\n# note\n<f1r>  <! $Q=A>\n<f1r.1,@P0>  <%>ab.c[d:x],{ef}?<!gap>g<$>\n"))
                .isEqualTo("abcdefg");
    }
}
