package org.nonstat.functionals;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.nonstat.api.Arguments;
import org.nonstat.api.Descriptor;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Parameter;
import org.nonstat.functionals.internal.rules.Formula;
import org.nonstat.functionals.internal.rules.Indicator;

/**
 * A strategy stated as text, in the language of docs/rules.md. Every name that is not of the language is a parameter.
 *
 * <pre>{@code Strategy cross = RuleStrategy.of("sma(fast) > sma(slow)", "", "");}</pre>
 */
public final class RuleStrategy implements Strategy {
    private final List<Optional<Formula>> rules;
    private final Descriptor descriptor;

    private RuleStrategy(List<Optional<Formula>> rules) {
        this.rules = rules;
        this.descriptor = Descriptor.of("rule", "A strategy stated as text")
                .withTitle("The rule")
                .with(rules.stream()
                        .flatMap(Optional::stream)
                        .flatMap(rule -> rule.names().stream())
                        .distinct()
                        .<Parameter<?>>map(Formula::parameter)
                        .toList());
    }

    /**
     * Returns the strategy that is long while one condition holds and short while the other does; both at once cancel.
     * With an exit rule, a position stays until that rule or the opposite one holds. An empty text is no rule.
     *
     * @throws NonstatException if a rule is wrong; it names the column
     */
    public static RuleStrategy of(String longRule, String shortRule, String exitRule) {
        return new RuleStrategy(Stream.of(
                        Map.entry("long", longRule), Map.entry("short", shortRule), Map.entry("exit", exitRule))
                .map(rule -> Optional.of(rule.getValue())
                        .filter(text -> !text.isBlank())
                        .map(text -> Formula.condition(rule.getKey(), text)))
                .toList());
    }

    /**
     * Returns the parameter that a name in the rules stands for, to set in a {@link Setup} or vary in a {@link Grid}.
     *
     * @throws NonstatException if no rule has that name
     */
    public Parameter<Double> parameter(String name) {
        String id = name.toLowerCase(Locale.ROOT).replace('_', '-');
        if (StrategyArguments.declared(this, id).isEmpty()) {
            throw StrategyArguments.unknown(this, name, List.of());
        }
        return Formula.parameter(id);
    }

    @Override
    public Descriptor descriptor() {
        return descriptor;
    }

    @Override
    public Trader start(Arguments arguments) {
        List<Indicator> started = rules.stream()
                .map(rule -> rule.map(formula -> formula.start(arguments)).orElse(price -> 0))
                .toList();
        Indicator buy = started.get(0);
        Indicator sell = started.get(1);
        Indicator exit = started.get(2);
        boolean holds = rules.get(2).isPresent();
        return new Trader() {
            private Side side = Side.FLAT;

            @Override
            public Side next(double price) {
                boolean up = buy.next(price) > 0;
                boolean down = sell.next(price) > 0;
                boolean stay = holds && !(exit.next(price) > 0);
                side = up == down ? (stay ? side : Side.FLAT) : up ? Side.LONG : Side.SHORT;
                return side;
            }
        };
    }
}
