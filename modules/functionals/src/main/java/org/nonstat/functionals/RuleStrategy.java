package org.nonstat.functionals;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.nonstat.api.Arguments;
import org.nonstat.api.Descriptor;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Parameter;
import org.nonstat.api.Words;
import org.nonstat.functionals.internal.rules.Formula;
import org.nonstat.functionals.internal.trading.PriceByPrice;
import org.nonstat.functionals.internal.trading.RuleSet;

/**
 * A strategy stated as text, in the language of docs/rules.md. Every name that is not of the language is a parameter. So is
 * a word of the clock or the position, such as {@code hour}, once it is given a value.
 *
 * <pre>{@code Strategy cross = RuleStrategy.of("sma(fast) > sma(slow)", "", "");}</pre>
 */
public final class RuleStrategy implements Strategy {
    private final Map<RuleSet.Role, Formula> rules;
    private final Descriptor descriptor;

    private RuleStrategy(Map<RuleSet.Role, Formula> rules) {
        this.rules = rules;
        Map<String, Parameter<?>> byName = new LinkedHashMap<>();
        rules.values().forEach(rule -> rule.parameters().forEach(one -> byName.putIfAbsent(one.name(), one)));
        this.descriptor = Descriptor.of("rule", "A strategy stated as text")
                .withTitle("The rule")
                .with(List.copyOf(byName.values()));
    }

    /**
     * Returns the strategy that is long while one condition holds and short while the other does; both at once cancel.
     * With an exit rule, a position stays until that rule or the opposite one holds. An empty text is no rule.
     *
     * @throws NonstatException if a rule is wrong; it names the column
     */
    public static RuleStrategy of(String longRule, String shortRule, String exitRule) {
        return new RuleStrategy(Map.of())
                .with(RuleSet.Role.LONG, longRule)
                .with(RuleSet.Role.SHORT, shortRule)
                .with(RuleSet.Role.EXIT, exitRule);
    }

    /**
     * Returns this strategy with an exit rule for each side, beside the one for both. An empty text is no rule.
     *
     * @throws NonstatException if a rule is wrong; it names the column
     */
    public RuleStrategy withExits(String longExit, String shortExit) {
        return with(RuleSet.Role.EXIT_LONG, longExit).with(RuleSet.Role.EXIT_SHORT, shortExit);
    }

    private RuleStrategy with(RuleSet.Role role, String text) {
        Map<RuleSet.Role, Formula> changed = new EnumMap<>(RuleSet.Role.class);
        changed.putAll(rules);
        changed.compute(role, (key, before) -> text.isBlank() ? null : Formula.condition(Words.id(role), text));
        return new RuleStrategy(changed);
    }

    /**
     * Returns the parameter that a name in the rules stands for, to set in a {@link Setup} or vary in a {@link Grid}.
     *
     * @throws NonstatException if no rule has that name
     */
    public Parameter<Double> parameter(String name) {
        String id = name.toLowerCase(Locale.ROOT).replace('_', '-');
        if (StrategyArguments.declared(this, id).isEmpty()) {
            throw StrategyArguments.unknown(this, name, Stream.empty());
        }
        return Formula.parameter(id);
    }

    @Override
    public Descriptor descriptor() {
        return descriptor;
    }

    RuleSet bind(Arguments arguments) {
        return RuleSet.of(rules, arguments);
    }

    @Override
    public int warmUp(Arguments arguments) {
        return bind(arguments).warmUp();
    }

    @Override
    public List<String> indicators(Arguments arguments) {
        return rules.values().stream()
                .flatMap(rule -> rule.indicators().stream())
                .distinct()
                .toList();
    }

    /**
     * Returns a trader of closes alone. The engines run the rules on whole bars.
     *
     * @throws NonstatException if a rule reads more of a bar, or the clock
     */
    @Override
    public Trader start(Arguments arguments) {
        PriceByPrice trader =
                new PriceByPrice((tape, holding) -> bind(arguments).start(tape, 0, holding, false));
        return price -> Side.of(trader.next(price));
    }
}
