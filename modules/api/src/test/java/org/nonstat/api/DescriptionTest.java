package org.nonstat.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class DescriptionTest {
    enum Model {
        PLAIN,
        LONG_BRIDGE
    }

    @Test
    void aBareDescriptionIsMadeFromItsId() {
        Descriptor bare = Descriptor.of("run-length", "Count runs");
        assertThat(bare.title()).isEqualTo("Run length");
        assertThat(bare.category().title()).isEqualTo("Other");
        assertThat(Dataset.Kind.values()).allMatch(bare::suits);
        assertThat(Parameter.number("stop-loss", "", 0, 1).title()).isEqualTo("Stop loss");
        assertThatThrownBy(() -> Descriptor.of("Run", "")).hasMessageContaining("lower-case");
    }

    @Test
    void whatAFormAndItsHelpNeedSurvivesLaterSteps() {
        Descriptor first = Descriptor.of("runs", "Count runs").withFormula("b = 1", "B.");
        Descriptor full = first.withReading("Look.")
                .withFormula("a = 2", "A.")
                .leadingTo("test", "stress")
                .withTitle("Runs");
        assertThat(full.reading()).isEqualTo("Look.");
        assertThat(full.formulas()).containsExactly(Map.entry("b = 1", "B."), Map.entry("a = 2", "A."));
        assertThat(full.nextSteps()).containsExactly("test", "stress");
        assertThat(first.formulas()).containsOnlyKeys("b = 1");

        Parameter<String> notch = Parameter.text("notch", "HZ", "")
                .whenEmpty("None")
                .suggesting("50", "60")
                .advanced();
        assertThat(notch.emptyText()).isEqualTo("None");
        assertThat(notch.suggestions()).containsExactly("50", "60");
        assertThat(notch.parse("400")).isEqualTo("400");
    }

    @Test
    void aFileMayBeReadAsItIsParsed() {
        Parameter<Integer> depth = Parameter.file("library", "", Path::getNameCount);
        assertThat(depth.kind()).isEqualTo(Parameter.Kind.FILE);
        assertThat(depth.parse("states/calm.json")).isEqualTo(2);
    }

    @Test
    void aGuideChangesNothingThatItDoesNotOverride() {
        FormGuide guide = new FormGuide() {};
        List<Parameter<?>> declared = List.of(Parameter.flag("joint", ""));
        Arguments given = Arguments.none().with("joint", "true");
        assertThat(guide.fields(declared, given)).isEqualTo(declared);
        assertThat(guide.proposal(given)).isSameAs(given);
    }

    @Test
    void anIntakeSaysWhetherItTakesSeveralSeries() {
        assertThat(Intake.ONE_SERIES.ofIncrements().takesSeveralSeries()).isFalse();
        assertThat(List.of(Intake.CHOSEN_SERIES, Intake.ALL_SERIES)).allMatch(Intake::takesSeveralSeries);
    }

    @Test
    void aFigureThatIsSpeltKeepsItsValue() {
        Figure figure =
                Figure.of(Variable.of("Odds", Quantity.NUMBER, ""), 0.25).spelt("1 in 4");
        assertThat(figure.text()).isEqualTo("1 in 4");
        assertThat(figure.value()).isEqualTo(0.25);
    }

    @Test
    void eachStepKeepsTheOthersAndLeavesTheOriginal() {
        Parameter<Double> bare = Parameter.number("fee", "A fee.", 0, 0.5);
        Parameter<Double> fee = bare.advanced()
                .inGroup("Costs")
                .withQuantity(Quantity.SHARE)
                .withTitle("Commission")
                .orElse("0.1");
        Descriptor full = Descriptor.of("test", "Test")
                .suiting(Dataset.Kind.QUOTES)
                .withKeywords("backtest")
                .withCategory(Descriptor.Category.STRATEGIES)
                .withTitle("Try")
                .withDetails("More.")
                .withExample("a.csv")
                .with(fee)
                .with(bare);
        assertThat(List.of(
                        full.title(),
                        full.summary(),
                        full.details(),
                        full.example(),
                        full.category(),
                        full.keywords(),
                        full.suits(Dataset.Kind.TEXT),
                        full.parameters()))
                .containsExactly(
                        "Try",
                        "Test",
                        "More.",
                        "a.csv",
                        Descriptor.Category.STRATEGIES,
                        List.of("backtest"),
                        false,
                        List.of(fee, bare));
        assertThat(List.of(
                        fee.title(),
                        fee.help(),
                        fee.group(),
                        fee.isAdvanced(),
                        fee.quantity(),
                        fee.least(),
                        fee.most()))
                .containsExactly("Commission", "A fee.", "Costs", true, Quantity.SHARE, 0.0, 0.5);
        assertThat(bare.isAdvanced() || bare.defaultText().isPresent()).isFalse();
    }

    @Test
    void aParameterAppliesOnlyWithWhatItWaitsOn() {
        Parameter<Model> model = Parameter.choice("model", "", Model.class).orElse("plain");
        Parameter<Boolean> wide = Parameter.flag("wide", "").onlyWith(model, "long-bridge");
        Parameter<Integer> width = Parameter.integer("width", "", 1, 9).onlyWith(wide);
        Arguments bridge = Arguments.none().with("model", "LONG-bridge");
        assertThat(wide.condition()).isEqualTo(Map.of("model", List.of("long-bridge")));
        assertThat(wide.appliesTo(Arguments.none())).isFalse();
        assertThat(wide.appliesTo(bridge)).isTrue();
        assertThat(width.appliesTo(bridge)).isFalse();
        assertThat(width.appliesTo(bridge.with("wide", "true"))).isTrue();
        assertThat(width.appliesTo(Arguments.none().with("wide", "true"))).isFalse();
        assertThat(model.nested("plain")).isEmpty();
    }

    @Test
    void argumentsAreCheckedAgainstTheirParameters() {
        Parameter<Integer> size = Parameter.integer("size", "", 1, 9);
        Parameter<Arguments> set = Parameter.settings("set", "");
        assertThatThrownBy(() -> set.parse("fee=0.1; fee=0.2")).hasMessageContaining("'fee' once");
        Parameter<double[]> steps = Parameter.numbers("steps", "");
        Arguments given = Arguments.none().with(Map.of("set", "a=1; b = 2", "steps", "1,2:3:0.5"));
        assertThat(given.get(set).asText()).isEqualTo(Map.of("a", "1", "b", "2"));
        assertThat(given.get(steps)).containsExactly(1, 2, 2.5, 3);
        assertThatThrownBy(() -> given.get(size)).hasMessageContaining("--size is missing");
        assertThatThrownBy(() -> given.without("set").check("it", List.of(size)))
                .hasMessageContaining("no parameter 'steps'. It takes size");
        assertThatThrownBy(() -> size.parse("10")).hasMessageContaining("from 1 to 9");
        assertThatThrownBy(() -> set.parse("a")).hasMessageContaining("NAME=VALUE");
        assertThatThrownBy(() -> steps.parse("1:2")).hasMessageContaining("FIRST:LAST:STEP");
        assertThatThrownBy(() -> steps.parse("1,x")).hasMessageContaining("a dot for decimals");
    }

    @Test
    void aCheckNamesTheArgumentAndItsRange() {
        assertThat(Require.within("the fee", 0.5, 0, 0.5)).isEqualTo(0.5);
        assertThatThrownBy(() -> Require.atLeast("the count", -1, 0))
                .hasMessage("the count cannot be -1. Give a whole number from 0 up.");
        assertThatThrownBy(() -> Require.within("the fee", Double.NaN, 0, 0.5))
                .hasMessageContaining("from 0 up to 0.5");
    }
}
