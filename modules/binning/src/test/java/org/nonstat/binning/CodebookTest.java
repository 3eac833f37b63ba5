package org.nonstat.binning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nonstat.api.Values;

class CodebookTest {
    private static Codebook drawn(int width, double floor, Values... pieces) {
        return Codebook.drawn(List.of(pieces), width, 8, floor, new SplittableRandom(1));
    }

    @Test
    void aShapeIsAFragmentLessItsMeanOverItsDeviationAndTheFloor() {
        // The mean is 5 and the deviation 2.
        assertThat(drawn(8, 0.5, Values.of(2, 4, 4, 4, 5, 5, 7, 9)).shapes())
                .singleElement()
                .satisfies(shape -> assertThat(shape.toArray())
                        .containsExactly(new double[] {-1.2, -0.4, -0.4, -0.4, 0, 0, 0.8, 1.6}, within(1e-12)));
    }

    @ParameterizedTest
    @CsvSource({"8, 8", "12, 12", "16, 8", "32, 11", "64, 11"})
    void aWideFragmentIsThinned(int width, int points) {
        assertThat(drawn(width, 0, Values.computed(100, i -> i)).shapes().get(0).size())
                .isEqualTo(points);
    }

    @Test
    void theCodeIgnoresLevelAndScaleButNotFlatness() {
        Codebook book = Codebook.of(2, 0.1, List.of(Values.of(-1, 1), Values.of(1, -1), Values.of(0, 0)));
        double[] values = {1000, 1005, -70, -70.01};
        assertThat(List.of(book.code(values, 2), book.code(values, 3), book.code(values, 4)))
                .containsExactly(0, 1, 2);
        assertThat(book).hasToString("Codebook of 3 shapes of 2 values");
    }

    @Test
    void noFragmentSpansTwoPiecesAndTheSmoothestComesFirst() {
        Codebook book = drawn(3, 0, Values.of(0, 3, 0), Values.of(9), Values.of(7, 7, 7));
        assertThat(book.size()).isEqualTo(2);
        assertThat(book.shapes().get(0).toArray()).containsOnly(0);
        assertThat(book.shapes().get(1).get(1)).isCloseTo(Math.sqrt(2), within(1e-4));
    }

    @Test
    void whatMakesNoBookIsRefused() {
        assertThatThrownBy(() -> drawn(8, 0, Values.of(1, 2))).hasMessageContaining("8 values of a fragment");
        assertThatThrownBy(() -> Codebook.of(8, 0, List.of(Values.of(1, 2)))).hasMessageContaining("points");
    }
}
