package org.nonstat.functionals.internal.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nonstat.api.Analysis;
import org.nonstat.api.Arguments;
import org.nonstat.api.FormGuide;
import org.nonstat.api.Parameter;
import org.nonstat.api.Quantity;
import org.nonstat.api.Result;
import org.nonstat.functionals.Factor;
import org.nonstat.functionals.Strategy;
import org.nonstat.functionals.TradingTerm;

/** The form of an analysis that takes a strategy, which follows what has been chosen or typed in it. */
public abstract class StrategyForm implements FormGuide {
    /** What an analysis can be given. */
    public enum Takes {
        STRATEGIES,
        MEASURES_TOO
    }

    /** What an analysis does with the settings. */
    public enum Settings {
        FIXED,
        SEARCHED,
        STRESSED
    }

    private static final int MOST_RANGES = 2;
    private static final String USUAL_STRATEGY = "ma-cross";
    private static final Parameter<Strategy> STRATEGY = Parameter.extension(
                    StrategyOptions.FUNCTIONAL.name(), "The strategy to trade.", Strategy.class)
            .withTitle("Strategy")
            .inGroup(StrategyOptions.FUNCTIONAL.group())
            .whenEmpty(StrategyOptions.FUNCTIONAL.emptyText());
    private static final Set<String> RULES = names(StrategyOptions.RULES.stream());
    private static final Set<String> TRADING = names(Stream.concat(
            TermOptions.parameters(false), Stream.of(PathOptions.WARM_UP, PriceInput.ZONE, PriceInput.ADJUST)));

    private final Takes takes;
    private final Settings use;

    protected StrategyForm(Takes takes, Settings use) {
        this.takes = takes;
        this.use = use;
    }

    private static Set<String> names(Stream<? extends Parameter<?>> parameters) {
        return parameters.map(Parameter::name).collect(Collectors.toUnmodifiableSet());
    }

    private Draft draft(Arguments given) {
        return new Draft(takes == Takes.STRATEGIES ? STRATEGY : StrategyOptions.FUNCTIONAL, given);
    }

    @Override
    public final List<Parameter<?>> fields(List<Parameter<?>> declared, Arguments given) {
        Draft draft = draft(given);
        return declared.stream()
                .filter(field -> !(draft.isChosen() && RULES.contains(field.name())))
                .filter(field -> draft.trades() || !TRADING.contains(field.name()))
                .<Parameter<?>>map(
                        field -> takes == Takes.STRATEGIES && field.name().equals(STRATEGY.name()) ? STRATEGY : field)
                .toList();
    }

    @Override
    public final List<Parameter<?>> settings(Arguments given) {
        return settings(draft(given));
    }

    private List<Parameter<?>> settings(Draft draft) {
        if (use == Settings.FIXED) {
            return draft.parameters();
        }
        List<Parameter<?>> fields = new ArrayList<>();
        draft.parameters().forEach(own -> fields.add(Draft.isNumber(own) ? several(own) : own));
        Set<String> taken = names(fields.stream());
        Stream.concat(
                        use == Settings.STRESSED ? market(draft.trades()) : Stream.empty(),
                        draft.trades() ? Stream.of(TradingTerm.values()).map(StrategyForm::term) : Stream.empty())
                .filter(other -> !taken.contains(other.name()))
                .forEach(other -> fields.add(
                        other.inGroup("Also vary").whenEmpty("Not varied").advanced()));
        return List.copyOf(fields);
    }

    private static Parameter<?> several(Parameter<?> one) {
        Parameter<double[]> list = Parameter.numbers(one.name(), one.help())
                .withTitle(one.title())
                .withQuantity(one.quantity())
                .inGroup(one.group())
                .whenEmpty(one.emptyText());
        Parameter<double[]> usual = one.defaultText().map(list::orElse).orElse(list);
        return one.isAdvanced() ? usual.advanced() : usual;
    }

    /** It has no default, since the option of the same name holds while it is not varied. */
    private static Parameter<?> term(TradingTerm term) {
        Parameter<?> option = TermOptions.option(term);
        return Parameter.numbers(option.name(), term.parameter().help())
                .withTitle(option.title())
                .withQuantity(option.quantity());
    }

    private static Stream<Parameter<?>> market(boolean prices) {
        return Stream.of(
                Parameter.numbers(Factor.VOLATILITY.name(), "Factors on the size of the market's moves.")
                        .withQuantity(Quantity.NUMBER.in("times")),
                Parameter.numbers(Factor.TREND.name(), "The growth that is added to each step.")
                        .withQuantity((prices ? Quantity.RETURN : Quantity.NUMBER).in("a step")),
                Parameter.numbers(Factor.DRIFT.name(), "Factors on the mean step of the history's last window.")
                        .withQuantity(Quantity.NUMBER.in("times")));
    }

    /** Beside a chosen strategy or measure, the rules and the settings of an earlier choice would be refused, so they go. */
    @Override
    public final Arguments proposal(Arguments given) {
        Arguments proposed =
                use != Settings.FIXED && draft(given).isBlank() ? given.with(STRATEGY.name(), USUAL_STRATEGY) : given;
        Draft draft = draft(proposed);
        Map<String, String> values = draft.values();
        if (draft.isChosen()) {
            for (String rule : RULES) {
                proposed = proposed.without(rule);
            }
            Set<String> offered = names(settings(draft).stream());
            values.keySet().removeIf(name -> !offered.contains(name) && !draft.isTerm(name));
        }
        if (use == Settings.SEARCHED && values.values().stream().noneMatch(SettingRange::isSeveral)) {
            List<Parameter<?>> ranged = draft.parameters().stream()
                    .filter(own -> draft.range(own).isPresent())
                    .limit(MOST_RANGES)
                    .toList();
            List<String> ranges =
                    ranged.stream().map(own -> draft.range(own).orElseThrow()).toList();
            List<String> present = ranged.stream()
                    .map(own ->
                            values.getOrDefault(own.name(), own.defaultText().orElse("")))
                    .toList();
            List<String> apart = ranges.size() == 2
                            && ranged.stream()
                                    .allMatch(own -> own.quantity().kind() == Quantity.Kind.LENGTH
                                            || Set.of("fast", "slow").contains(own.name()))
                    ? apart(ranges, present)
                    : ranges;
            for (int k = 0; k < ranged.size(); k++) {
                values.put(ranged.get(k).name(), apart.get(k));
            }
        }
        if (values.equals(draft.values())) {
            return proposed;
        }
        return with(proposed, values);
    }

    /** Of two lengths the shorter stays so in every setting, or a fast average could win by being the slow one. */
    private static List<String> apart(List<String> ranges, List<String> present) {
        if (!Stream.concat(ranges.stream(), present.stream()).allMatch(text -> text.matches("[\\d:]+"))
                || Long.parseLong(present.get(0)) >= Long.parseLong(present.get(1))) {
            return ranges;
        }
        long[] low = Stream.of(ranges.get(0).split(":", -1))
                .mapToLong(Long::parseLong)
                .toArray();
        long[] high = Stream.of(ranges.get(1).split(":", -1))
                .mapToLong(Long::parseLong)
                .toArray();
        while (low[1] >= Long.parseLong(present.get(1)) && low[1] > low[0]) {
            low[1] -= low[2];
        }
        while (high[0] <= low[1] && high[0] < high[1]) {
            high[0] += high[2];
        }
        return Stream.of(low, high)
                .map(range -> range[0] + ":" + range[1] + ":" + range[2])
                .toList();
    }

    /** Only another search can use the ranges. Any other step takes the winner, or else goes without what was varied. */
    @Override
    public final Arguments handedOn(Arguments given, Result result, Analysis next) {
        if (use == Settings.FIXED
                || (use == Settings.SEARCHED && next instanceof StrategyForm form && form.use == Settings.SEARCHED)) {
            return given;
        }
        Map<String, String> values = draft(given).values();
        values.values().removeIf(SettingRange::isSeveral);
        if (result.summary().get("best") instanceof String best) {
            values.putAll(StrategyOptions.SET.parse(best.replace(", ", ";")).asText());
        }
        return with(given, values);
    }

    private static Arguments with(Arguments given, Map<String, String> values) {
        String set = StrategyOptions.SET.name();
        return values.isEmpty()
                ? given.without(set)
                : given.with(
                        set, values.entrySet().stream().map(Object::toString).collect(Collectors.joining("; ")));
    }
}
