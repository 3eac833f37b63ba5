package org.nonstat.patterns;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.nonstat.patterns.States.THREE;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nonstat.api.Context;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Series;

class PatternLibraryTest {
    private final PatternLibrary three = States.library(THREE);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "deviation": 0.5 | "deviation": -1   | patterns[0].law.deviation
            "deviation": 0.5 | "deviaton": 1     | patterns[0].law.deviaton
            [0.5, 0, 0.5]    | [0.5, 0, 0.1]     | transitions[1]
            "name": "high"   | "name": "narrow"  | patterns[1].name
            [-4, -1, 1]      | [-4, 1, -1]       | patterns[2].law.edges
            "window": 300,   | ''                | window is missing
            "version": 1     | "version": 3      | version 3
            [7, 3]           | [7, 3             | not valid JSON
            "dwell": 1200    | "dwell": -5       | not negative
            "dwell": 1200    | "dwell": "long"   | patterns[0].dwell
            """)
    void aWrongLibraryIsRefusedWithItsField(String right, String wrong, String named) {
        assertThatThrownBy(() -> States.read(THREE.replace(right, wrong)))
                .isInstanceOf(NonstatException.class)
                .hasMessageContaining(named);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "type": "normal", "deviation": 1         | 0.8413
            "type": "exponential", "mean": 1         | 0.6321
            "type": "uniform", "low": 0, "high": 4   | 0.25
            "type": "constant", "value": 3           | 0
            """)
    void aStatedDistributionGivesItsShareUpToAnEdge(String stated, double share) {
        PatternLibrary library = States.library(
                "{\"version\": 1, \"window\": 100, \"edges\": [1], \"patterns\": [{\"name\": \"a\", \"law\": {" + stated
                        + "}}]}");
        assertThat(library.bins()).containsExactly("≤ 1", "> 1");
        assertThat(library.pattern(0).get(0)).isCloseTo(share, within(0.002));
    }

    @Test
    void aSavedLibraryIsReadBackWhole() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        three.withState(1, "up", 0x123456).product().write("json", out, Context.create());
        PatternLibrary read = States.library(out.toString(UTF_8));
        assertThat(read.names()).containsExactly("narrow", "up", "low");
        assertThat(List.of(read.colour(1), read.colour(2))).containsExactly(0x123456, 0xaa00aa);
        assertThat(read.transition(2, 0)).isEqualTo(0.9);
        assertThat(read.pattern(2).toArray()).containsExactly(three.pattern(2).toArray(), within(1e-12));
        assertThat(read).hasToString("Library of narrow, up, low, in windows of 300 values");
    }

    @Test
    void editsKeepTheRowsWhole() {
        assertThat(three.withTransition(0, 1, 0.25).transition(0, 2)).isCloseTo(0.75, within(1e-12));
        assertThat(three.without(1).transition(0, 1)).isEqualTo(1);
        assertThat(three.merged(1, 2).probability(1)).isCloseTo(2 / 3.0, within(1e-12));
    }

    @Test
    void valuesGoToTheNearestPattern() {
        assertThat(three.nearest(Series.of("x", -3, -2, -2.5, -1.5, 0))).isEqualTo(2);
        assertThat(three.nearest(Series.of("x", 1, 2, 1.5, 3, Double.NaN))).isEqualTo(1);
    }

    @Test
    void anEditThatWouldLoseAStateOrMeansNothingIsRefused() {
        PatternLibrary one = three.without(0).without(0);
        refused(() -> three.merged(1, 1), "cannot be merged with itself");
        refused(() -> three.merged(0, 3), "the state cannot be 3");
        refused(() -> three.without(-1), "the state cannot be -1");
        refused(() -> three.withState(0, "low", 0), "'low' is taken");
        refused(() -> three.withState(0, " ", 0), "needs a name");
        refused(() -> three.withTransition(0, 1, Double.NaN), "no probability");
        refused(() -> one.withTransition(0, 0, 0.5), "must follow itself");
        refused(() -> one.without(0), "needs a pattern");
        refused(() -> three.nearest(Series.of("x", Double.NaN)), "no values");
        refused(() -> three.nearest(States.text("ab", 10, 1)), "text");
    }

    private static void refused(ThrowingCallable call, String said) {
        assertThatThrownBy(call).isInstanceOf(NonstatException.class).hasMessageContaining(said);
    }
}
