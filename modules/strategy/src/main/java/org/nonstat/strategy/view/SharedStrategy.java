package org.nonstat.strategy.view;

import static org.nonstat.strategy.text.Texts.text;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nonstat.api.Arguments;
import org.nonstat.api.Dataset;
import org.nonstat.api.Extensions;
import org.nonstat.api.Functional;
import org.nonstat.api.Series;
import org.nonstat.desktop.spi.SharedOptions;
import org.nonstat.functionals.internal.analysis.RuleLanguage;
import org.openide.util.lookup.ServiceProvider;

/** A strategy with its costs, as an item that its studies share. */
@ServiceProvider(service = SharedOptions.class)
public final class SharedStrategy implements SharedOptions {
    private static final int LONGEST_RULE = 36;
    /** A bundle has a series for each of its paths. */
    private static final int MOST_COLUMNS = 50;

    @Override
    public List<String> analyses() {
        return List.of("backtest", "test", "optimize", "walk-forward", "stress");
    }

    @Override
    public Set<String> options() {
        return RuleLanguage.options();
    }

    /** Left to themselves, a backtest would fill at the next open and the studies of futures at the next close. */
    @Override
    public Arguments usual(Dataset data) {
        Set<Series.Role> roles =
                data.series().stream().limit(MOST_COLUMNS).map(Series::role).collect(Collectors.toSet());
        return roles.containsAll(Set.of(Series.Role.OPEN, Series.Role.HIGH, Series.Role.LOW))
                ? Arguments.none().with("fill", "next-open")
                : Arguments.none();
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
