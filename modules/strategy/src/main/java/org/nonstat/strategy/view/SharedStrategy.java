package org.nonstat.strategy.view;

import static org.nonstat.strategy.text.Texts.text;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.nonstat.api.Arguments;
import org.nonstat.api.Extensions;
import org.nonstat.api.Functional;
import org.nonstat.desktop.spi.SharedOptions;
import org.nonstat.functionals.internal.analysis.RuleLanguage;
import org.openide.util.lookup.ServiceProvider;

/** A strategy with its costs, as an item that its studies share. */
@ServiceProvider(service = SharedOptions.class)
public final class SharedStrategy implements SharedOptions {
    private static final int LONGEST_RULE = 36;

    @Override
    public List<String> analyses() {
        return List.of("backtest", "test", "optimize", "walk-forward", "stress");
    }

    @Override
    public Set<String> options() {
        return RuleLanguage.options();
    }

    /** It is that of the chosen strategy, or else the rule that opens a position. */
    @Override
    public String name(Arguments options) {
        Map<String, String> given = options.asText();
        return Extensions.find(Functional.class, given.getOrDefault("functional", ""))
                .map(chosen -> chosen.descriptor().title())
                .or(() -> Stream.of("long", "short")
                        .map(side -> given.getOrDefault(side, "").strip())
                        .filter(rule -> !rule.isEmpty())
                        .findFirst()
                        .map(rule -> rule.length() > LONGEST_RULE ? rule.substring(0, LONGEST_RULE) + "…" : rule))
                .orElse(text("shared.blank"));
    }
}
