package org.nonstat.desktop.ui;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PlainTextTest {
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
