package org.nonstat.strategy.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.swing.text.Segment;
import org.fife.ui.rsyntaxtextarea.Token;
import org.fife.ui.rsyntaxtextarea.TokenTypes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.nonstat.api.Analysis;
import org.nonstat.api.Arguments;
import org.nonstat.api.Context;
import org.nonstat.api.Extensions;
import org.nonstat.api.Job;
import org.nonstat.api.Result;
import org.nonstat.functionals.internal.analysis.RuleLanguage;
import org.nonstat.testkit.Markets;

class RulesTest {
    @Test
    void everyNameOfTheLanguageIsOfferedWithAnExampleThatItTakes() {
        assertThat(Vocabulary.entries())
                .extracting(Vocabulary.Entry::name)
                .contains("sma", "crossover", "bars_held", "never");
        assertThat(Vocabulary.entries())
                .filteredOn(entry -> !Vocabulary.CONNECTIVES.contains(entry.name()))
                .allSatisfy(entry -> {
                    assertThat(entry.example()).startsWith(entry.name());
                    assertThat(RuleLanguage.check(
                                    entry.example() + (entry.name().startsWith("cross") ? "" : " > 0")))
                            .isEmpty();
                });
    }

    static List<Template> templates() {
        return Template.all();
    }

    @ParameterizedTest
    @MethodSource("templates")
    void aTemplateTradesAndKeepsTheCosts(Template template) {
        Arguments arguments = template.applied(Arguments.none()
                .with("functional", "breakout")
                .with("set", "length=9")
                .with("fee", "0.001"));
        Result result = Job.of(
                        Extensions.get(Analysis.class, "backtest"),
                        Markets.quotes("bars", Markets.intraday(80, 1)),
                        arguments)
                .run(Context.create());

        assertThat(result.table("trades").size()).isGreaterThan(3);
        assertThat(result.parameters()).containsEntry("fee", 0.001);
    }

    @Test
    void theWordsOfARuleGetTheirKinds() {
        String rule = "SMA(fast)>close and time<9:30 or sma";
        List<String> tokens = new ArrayList<>();
        Map<Integer, String> kinds = Map.of(
                TokenTypes.FUNCTION,
                "f",
                TokenTypes.VARIABLE,
                "w",
                TokenTypes.RESERVED_WORD,
                "k",
                TokenTypes.LITERAL_NUMBER_FLOAT,
                "n");
        for (Token token =
                        new RuleTokens().getTokenList(new Segment(("xx" + rule).toCharArray(), 2, rule.length()), 0, 0);
                token.isPaintable();
                token = token.getNextToken()) {
            if (kinds.containsKey(token.getType())) {
                tokens.add(kinds.get(token.getType()) + " " + token.getLexeme());
            }
        }

        assertThat(tokens).containsExactly("f SMA", "w close", "k and", "w time", "n 9:30", "k or");
        assertThat(RuleTokens.around("close >= ", 9)).containsExactly(6, 8);
    }
}
