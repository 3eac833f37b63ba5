package org.nonstat.functionals.internal.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.nonstat.functionals.internal.analysis.Commands.run;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Result;
import org.nonstat.api.Table;
import org.nonstat.api.Words;
import org.nonstat.functionals.TradingTerm;

class StrategyOptionsTest {
    @ParameterizedTest
    @EnumSource(TradingTerm.class)
    void aNameInARuleIsNoTradingTerm(TradingTerm term) {
        String name = Words.id(term).replace('-', '_');
        String option = Words.id(term) + " 0.002";
        String rule = "long close > sma(" + name + ")";
        assertThat(run("test", rule, "set " + name + "=50").summary())
                .isEqualTo(run("test", "long close > sma(50)").summary());
        assertThat(run("test", rule, "set " + name + "=50", option).summary())
                .isEqualTo(run("test", "long close > sma(50)", option).summary());
    }

    @ParameterizedTest
    @CsvSource({"optimize, size, grid", "optimize, ratio, grid", "stress, fee, stress", "stress, trend, stress"})
    void aRangeOfARulesOwnNameVariesTheRule(String command, String name, String table) {
        Table named = run(command, "long close > sma(" + name + ")", "set " + name + "=5,50", "size 0.5", "fee 0.001")
                .table(table);
        Table plain = run(command, "long close > sma(n)", "set n=5,50", "size 0.5", "fee 0.001")
                .table(table);
        assertThat(named.numbers("mean").toArray())
                .isEqualTo(plain.numbers("mean").toArray());
        assertThat(named.columns()).doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @EnumSource(TradingTerm.class)
    void aTermThatIsGivenTwoValuesIsRefused(TradingTerm term) {
        String name = Words.id(term);
        for (String command : List.of("test", "optimize", "stress")) {
            String values = command.equals("test") ? "0.02" : "0.01,0.02";
            assertThatThrownBy(() -> run(command, name + " 0.01", "set " + name + "=" + values))
                    .isInstanceOfSatisfying(
                            NonstatException.class, e -> assertThat(e.isUsage()).isTrue())
                    .hasMessageContaining("--" + name + " 0.01 and --set " + name + "=" + values);
        }
    }

    @Test
    void aTermMayBeSetAloneOrBesideTheDefaultThatARepeatedCommandSpellsOut() {
        Result set = run("test", "set fee=0.001");
        assertThat(set.command()).contains("--fee 0 ");
        assertThat(set.summary())
                .isEqualTo(run("test", "fee 0.001").summary())
                .isEqualTo(run("test", "fee 0", "set fee=0.001").summary())
                .isEqualTo(run("test", "fee 1e-3", "set fee=0.001").summary())
                .isNotEqualTo(run("test").summary());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            test     | long close > 1      | functional mean  | two ways
            test     | exit close > 1      | fee 0            | no position to close
            test     | long close > size   | size 2           | --set size=20
            test     | functional mean     | set fee=0.1      | mean has no parameter 'fee'
            test     | functional ma-cross | set shorts=7     | shorts cannot be '7'
            optimize | functional ma-cross | set fast=5       | nothing to choose among
            optimize | functional ma-cross | set fats=5,6     | no parameter 'fats'
            optimize | functional ma-cross | set fast=5,0     | fast cannot be '0'
            stress   | functional ma-cross | set volatilty=1,2 | no parameter 'volatilty'
            """)
    void aWrongOptionIsExplained(String command, String first, String second, String cause) {
        assertThatThrownBy(() -> run(command, first, second))
                .isInstanceOf(NonstatException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void anOptionWithNoEffectIsNoted() {
        assertThat(run("test", "functional mean", "fee 0", "size 2").warnings())
                .containsExactly("mean does not trade, so --size has no effect.");
        assertThat(run("test", Commands.saved(new double[] {1, 2, 3}), "paths 5")
                        .warnings())
                .containsExactly("The file is a bundle already, so --paths has no effect.");
    }
}
