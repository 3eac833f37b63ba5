package org.nonstat.functionals.internal.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.nonstat.functionals.internal.analysis.Commands.options;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.nonstat.api.Analysis;
import org.nonstat.api.Arguments;
import org.nonstat.api.Context;
import org.nonstat.api.Extensions;
import org.nonstat.api.FormGuide;
import org.nonstat.api.Job;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Parameter;
import org.nonstat.api.Quantity;

class StrategyFormTest {
    private static final String CROSS = "long sma(fast) > sma(slow)";

    private static FormGuide guide(String id) {
        return (FormGuide) Extensions.get(Analysis.class, id);
    }

    private static List<Parameter<?>> fields(String id, String... given) {
        return guide(id).fields(Extensions.get(Analysis.class, id).descriptor().parameters(), options(given));
    }

    private static List<Parameter<?>> settings(String id, String... given) {
        return guide(id).settings(options(given));
    }

    private static Map<String, String> proposal(String id, String... given) {
        return guide(id).proposal(options(given)).asText();
    }

    private static List<String> names(List<Parameter<?>> parameters) {
        return parameters.stream().map(Parameter::name).toList();
    }

    @Test
    void aChoiceHidesTheRulesAndAMeasureTheTermsOfTrading() {
        assertThat(names(fields("test"))).contains("long", "exit", "fee");
        assertThat(names(fields("test", "functional ma-cross")))
                .contains("fee", "stop-loss", "set")
                .doesNotContain("long", "short", "exit", "exit-long", "exit-short");
        assertThat(names(fields("test", "functional drawdown")))
                .contains("functional", "set", "paths")
                .doesNotContain("long", "fee", "size", "fill", "warm-up");
    }

    @Test
    void theRealHistoryIsOfferedStrategiesOnly() {
        for (String id : List.of("backtest", "walk-forward")) {
            Parameter<?> choice = fields(id).get(names(fields(id)).indexOf("functional"));
            assertThat(choice.title()).isEqualTo("Strategy");
            assertThat(choice.emptyText()).isEqualTo("Your own rules");
            assertThat(choice.choices()).contains("ma-cross").doesNotContain("mean");
        }
        assertThat(fields("test").get(0).choices()).contains("ma-cross", "mean");
    }

    @Test
    void theSettingsAreThoseOfTheChoiceOrTheFreeNames() {
        assertThat(names(settings("backtest", "functional ma-cross", "stop-loss k*atr(14)")))
                .containsExactly("fast", "slow", "shorts", "k");
        assertThat(names(settings("test", CROSS + " and hour < 12", "exit rsi(14) > too_high")))
                .containsExactly("fast", "slow", "too-high");
    }

    @Test
    void halfTypedTextKeepsTheSettingsThatHaveValues() {
        String rule = "sma(fast_1) > sma(slow) and not (rsi(14)[1] >= 7e1)";
        for (int end = 1; end < rule.length(); end++) {
            String[] given = {"long " + rule.substring(0, end), "set slow=", "size 2*", "functional ma-"};
            assertThat(names(settings("optimize", given))).contains("slow");
            assertThat(proposal("optimize", given)).containsKey("long");
        }
        assertThat(names(settings("test", "long sma(fast) > sma(", "set fast=10; fee=0.001; 9 =1")))
                .containsExactly("fast");
        assertThat(names(settings("test", CROSS, "set fast"))).containsExactly("fast", "slow");
    }

    @Test
    void aSearchTakesSeveralValuesOfEachNumber() {
        List<Parameter<?>> settings = settings("optimize", "functional ma-cross");
        Parameter<?> fast = settings.get(0);
        assertThat(List.of(fast.label(), fast.title(), fast.defaultText().orElseThrow()))
                .containsExactly("X,…", "Fast average", "20");
        assertThat(fast.quantity()).isSameAs(Quantity.LENGTH);
        assertThat(settings.get(2).kind()).isEqualTo(Parameter.Kind.FLAG);
        assertThat(names(settings)).contains("fee", "stop-loss").doesNotContain("volatility");
        assertThat(settings.subList(3, settings.size()))
                .allMatch(other -> other.isAdvanced() && other.defaultText().isEmpty());
        assertThat(names(settings("stress", "functional slope"))).containsExactly("volatility", "trend", "drift");
        assertThat(names(settings("stress", "long close > trend")))
                .containsOnlyOnce("trend", "fee")
                .startsWith("trend");
    }

    @Test
    void proposesRoundRanges() {
        assertThat(proposal("optimize", "functional ma-cross", "set fast=10; slow=40"))
                .containsEntry("set", "fast=5:25:5; slow=40:100:20");
        assertThat(proposal("walk-forward", "functional mean-reversion"))
                .containsEntry("set", "length=10:50:10; entry=1:3:0.5");
        assertThat(proposal("optimize", "long rsi(n) < Low_Mark + c", "set n=5; Low_Mark=40; c=1"))
                .containsEntry("set", "n=2:10:2; low-mark=20:60:10; c=1");
        assertThat(proposal("optimize", "functional trend-follower", "set length=2; threshold=1"))
                .containsEntry("set", "length=2:6:1; threshold=0.25:1:0.25");
        assertThat(proposal("optimize", "functional first-passage", "set change=-0.02"))
                .containsEntry("set", "change=-0.03:-0.01:0.005");
    }

    @Test
    void leavesAloneWhatTheUserHasSettled() {
        for (String[] given : List.of(
                new String[] {"functional ma-cross", "set fast=5,10;slow=40"},
                new String[] {"functional ma-cross", "set stop-loss=0.01:0.03:0.01"},
                new String[] {CROSS},
                new String[] {"functional "})) {
            assertThat(proposal("optimize", given)).isEqualTo(options(given).asText());
        }
        assertThat(proposal("backtest")).isEmpty();
        assertThat(proposal("stress")).isEqualTo(Map.of("functional", "ma-cross"));
    }

    @Test
    void dropsWhatBelongedToAnEarlierChoice() {
        assertThat(proposal("optimize", "functional breakout", CROSS, "set fast=5:25:5; fee=0.001"))
                .isEqualTo(Map.of("functional", "breakout", "set", "fee=0.001; length=25:125:25"));
        assertThat(proposal("test", "functional mean", "set fast=5")).isEqualTo(Map.of("functional", "mean"));
    }

    @Test
    void everyProposalRuns() {
        for (String id : List.of("optimize", "walk-forward")) {
            for (Arguments given : List.of(
                    options(),
                    options("functional breakout"),
                    options("functional mean-reversion"),
                    options("functional trend-follower"),
                    options("long slope(n) > 0", "set n=2"))) {
                Arguments proposed = guide(id).proposal(given);
                Arguments quick = id.equals("optimize") ? options("window 200", "paths 20") : options();
                Job job = Job.of(
                        Extensions.get(Analysis.class, id),
                        Commands.quotes(Commands.PRICES),
                        proposed.with(quick.asText()));
                assertThat(job.run(Context.create()).parameters().get("set"))
                        .asString()
                        .contains(":");
            }
        }
    }

    @Test
    void aMistakeInASettingNamesItsField() {
        Map.of("fast=0", "fast", "fast=5:1:1", "fast", "fast=0,5", "fast", "quick=1,2", "set", "fee=0,0.7", "fee")
                .forEach((set, field) -> assertThatThrownBy(
                                () -> Commands.run("optimize", "functional ma-cross", "set " + set))
                        .isInstanceOfSatisfying(
                                NonstatException.class,
                                e -> assertThat(e.parameter()).contains(field)));
    }
}
