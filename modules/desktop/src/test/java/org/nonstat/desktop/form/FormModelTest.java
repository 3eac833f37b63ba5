package org.nonstat.desktop.form;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nonstat.api.Analysis;
import org.nonstat.api.Arguments;
import org.nonstat.api.Extensions;
import org.nonstat.api.FormGuide;
import org.nonstat.api.Functional;
import org.nonstat.api.Parameter;
import org.nonstat.api.Result;

class FormModelTest {

    private static FormModel form(String analysis) {
        return StudyForm.of(Extensions.get(Analysis.class, analysis));
    }

    private static Field field(FormModel form, Arguments arguments, String key) {
        return form.fields(arguments).stream()
                .filter(field -> field.key().equals(key))
                .findFirst()
                .orElseThrow();
    }

    private static Arguments edit(FormModel form, Arguments given, String... keysAndValues) {
        Arguments arguments = given;
        for (int i = 0; i < keysAndValues.length; i += 2) {
            arguments = form.edit(arguments, field(form, arguments, keysAndValues[i]), keysAndValues[i + 1]);
        }
        return arguments;
    }

    private static Stream<String> keys(FormModel form, Arguments arguments) {
        return form.fields(arguments).stream().map(Field::key);
    }

    @Test
    void noFormShowsMoreThanEightFieldsAtFirstWhateverIsChosen() {
        for (Analysis analysis : Extensions.all(Analysis.class)) {
            FormModel form = StudyForm.of(analysis);
            for (Field field : form.fields(Arguments.none())) {
                for (String choice : Stream.concat(Stream.of(""), field.parameter().choices().stream())
                        .toList()) {
                    List<Field> fields = form.fields(form.edit(Arguments.none(), field, choice));
                    List<Group> groups = Group.of(fields);
                    assertThat(groups.stream().filter(Group::open).flatMap(group -> group.fields().stream()))
                            .as(analysis.id() + " " + choice)
                            .hasSizeBetween(1, 8);
                    assertThat(groups.stream().flatMap(group -> group.fields().stream()))
                            .containsExactlyInAnyOrderElementsOf(fields);
                }
            }
        }
    }

    @Test
    void aStrategysParametersAreFieldsAndGoWithIt() {
        FormModel form = form("backtest");
        Arguments crossing = edit(
                form,
                Arguments.none(),
                "long",
                "close > 1",
                "functional",
                "ma-cross",
                "set.slow",
                "40",
                "set.fast",
                "10",
                "fee",
                "0.001");
        assertThat(crossing.asText())
                .isEqualTo(Map.of("functional", "ma-cross", "set", "slow=40; fast=10", "fee", "0.001"));
        assertThat(keys(form, crossing)).contains("set.shorts").doesNotContain("long");

        assertThat(edit(form, crossing, "functional", "breakout").asText())
                .isEqualTo(Map.of("functional", "breakout", "fee", "0.001"));
    }

    @Test
    void aValueOutlivesTheTypingOfItsRule() {
        FormModel form = form("backtest");
        Arguments half =
                edit(form, Arguments.none(), "long", "close > sma(slow)", "set.slow", "40", "long", "close > sma(");
        assertThat(form.fields(half).stream().map(field -> field.value(half))).containsAnyOf("40", "slow=40");
        Arguments whole = edit(form, half, "long", "close < sma(slow)");
        assertThat(field(form, whole, "set.slow").value(whole)).isEqualTo("40");
    }

    @Test
    void aFieldThatDoesNotApplyIsHiddenUnlessItHasAValue() {
        FormModel form = form("forecast");
        assertThat(keys(form, Arguments.none())).doesNotContain("start-law");
        assertThat(keys(form, edit(form, Arguments.none(), "model", "bridge"))).contains("start-law");
        assertThat(keys(form, Arguments.none().with("start-law", "0:9").with("unheard-of", "1")))
                .contains("start-law", "unheard-of");
    }

    @Test
    void aLibraryHasNoSeriesToChoose() {
        assertThat(keys(form("simulate"), Arguments.none()))
                .contains("paths")
                .doesNotContain("column", "from", "transform");
    }

    @Test
    void aSearchHandsOnItsWinnerButToAnotherSearchItsRanges() {
        FormGuide search = (FormGuide) Extensions.get(Analysis.class, "optimize");
        Arguments given =
                Arguments.none().with("functional", "ma-cross").with("set", "fast=5:25:5; shorts=true; slow=40,60");
        Result found = Result.builder().summary("best", "fast=15, slow=60").build();
        assertThat(search.handedOn(given, found, Extensions.get(Analysis.class, "stress"))
                        .asText())
                .containsEntry("set", "shorts=true; fast=15; slow=60");
        assertThat(search.handedOn(given, found, Extensions.get(Analysis.class, "walk-forward"))
                        .asText())
                .isEqualTo(given.asText());
    }

    @Test
    void aPluginWithNoGuideGetsTheFieldsOfTheChosenExtension() {
        FormModel form = new FormModel(
                () -> List.of(Parameter.extension("functional", "", Functional.class), Parameter.settings("set", "")));
        assertThat(keys(form, Arguments.none().with("functional", "breakout")))
                .containsExactly("functional", "set.length", "set.set");
    }

    @Test
    void theNextStepTakesOnlyWhatMeansTheSameThere() {
        Arguments given = Arguments.none().with(Map.of("column", "A", "window", "100,300", "permutations", "9"));
        assertThat(form("forecast").carried(form("stationarity"), given).asText())
                .isEqualTo(Map.of("column", "A"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "backtest|fee|0.7|Give a percentage from 0% to 50%.",
                "histogram|bins|many|It takes a whole number from 1 to 100,000.",
                "stationarity|window|100:500:|Fill in all three boxes, or only the first."
            })
    void aMistakeIsToldInTheFieldsWords(String analysis, String key, String value, String mistake) {
        Arguments given = Arguments.none().with(key, value);
        assertThat(field(form(analysis), given, key).mistake(given)).hasValue(mistake);
    }

    @ParameterizedTest
    @CsvSource({
        "backtest, fee, PERCENT",
        "backtest, from, PLACE",
        "backtest, column, SERIES",
        "detect, baseline, PAIR",
        "detect, window, DURATION",
        "detect, events, MARKS",
        "test, paths, SPINNER",
        "stationarity, window, RANGE",
        "recognize, library, FILE"
    })
    void eachParameterGetsTheControlThatFitsIt(String analysis, String key, Control control) {
        assertThat(Control.of(field(form(analysis), Arguments.none(), key).parameter()))
                .isEqualTo(control);
    }
}
