package org.nonstat.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ParameterTest {
    private static final Parameter<List<Length>> WINDOW = Parameter.lengths("window", "");

    @Test
    void listsAndRangesIncludeTheirEnds() {
        Timeline at250Hz = Timeline.regular(10, Clock.ELAPSED, 0, 250);
        assertThat(WINDOW.parse("7,100:300:100,20s,30s:1min:30s").stream().map(length -> length.on(at250Hz)))
                .containsExactly(7, 100, 200, 300, 5000, 7500, 15_000);
        assertThat(Parameter.numbers("x", "").parse("0.1:0.3:0.1")).containsExactly(0.1, 0.2, 0.3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "0", "-5", "1.5", "ten", "5:1:1", "1:9", "1:1000000:1", "99999999999", "1s:9:1"})
    void aWrongValueNamesItsOption(String text) {
        assertThatThrownBy(() -> WINDOW.parse(text)).isInstanceOfSatisfying(NonstatException.class, error -> {
            assertThat(error.isUsage()).isTrue();
            assertThat(error.parameter()).contains("window");
            assertThat(error.getMessage()).contains("--window", "It takes");
        });
    }

    @Test
    void aShareOrAReturnMayBeAPercentage() {
        Parameter<Double> plain = Parameter.number("fee", "", -0.5, 0.5);
        Parameter<Double> share = plain.withQuantity(Quantity.SHARE);
        // 0.07 / 100 is not the double 0.0007.
        assertThat(share.parse("0.07%")).isEqualTo(0.0007);
        assertThat(share.parse(" 1e-6 % ")).isEqualTo(1e-8);
        assertThat(share.parse("0.07")).isEqualTo(0.07);
        assertThat(plain.withQuantity(Quantity.RETURN.in("a step")).parse("-2%"))
                .isEqualTo(-0.02);
        assertThat(Parameter.numbers("fee", "").withQuantity(Quantity.SHARE).parse("0,0.01%:0.03%:0.01%, 1%"))
                .containsExactly(0, 0.0001, 0.0002, 0.0003, 0.01);
        assertThatThrownBy(() -> plain.parse("2%")).isInstanceOf(NonstatException.class);
        for (String wrong : List.of("51%", "%", "2%%", "2%5", "0,5%", "1e99999999999%")) {
            assertThatThrownBy(() -> share.parse(wrong)).hasMessageContainingAll(wrong, "It takes a number");
        }
    }

    @Test
    void aDurationNeedsARate() {
        assertThatThrownBy(() -> Length.parse("20s").on(Timeline.indexed(5))).hasMessageContaining("--rate");
        assertThatThrownBy(() -> Length.on(Timeline.indexed(5), WINDOW.parse("20s")))
                .isInstanceOfSatisfying(
                        NonstatException.class,
                        error -> assertThat(error.parameter()).contains("window"));
    }
}
