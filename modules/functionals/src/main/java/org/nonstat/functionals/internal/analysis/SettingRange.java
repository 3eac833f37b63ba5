package org.nonstat.functionals.internal.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.nonstat.api.Arguments;
import org.nonstat.api.Functional;
import org.nonstat.api.Parameter;
import org.nonstat.api.Quantity;
import org.nonstat.api.Words;
import org.nonstat.functionals.Grid;
import org.nonstat.functionals.TradingTerm;

/**
 * The values that one {@code --set} gives as a list or a range.
 *
 * @param numbers reads numbers under its name, with percentages if it is a share or a return
 * @param term the trading term that its name stands for, unless the name is the functional's own
 */
record SettingRange(Parameter<double[]> numbers, List<String> values, Optional<TradingTerm> term) {
    private static final Pattern NUMBERS = Pattern.compile("[-+\\d.eE% ]++(?:[,:][-+\\d.eE% ]++)++");
    private static final Pattern WORDS = Pattern.compile("[a-z-]++(?:,[a-z-]++)++");

    /** Any other text is one value. */
    static SettingRange of(Functional functional, Arguments arguments, String name, String text) {
        boolean own = StrategyOptions.isOwn(functional, arguments, name);
        Optional<TradingTerm> term = Stream.of(TradingTerm.values())
                .filter(one -> !own && Words.id(one).equals(name))
                .findFirst();
        Quantity quantity = Stream.concat(
                        functional.descriptor().parameters().stream(), term.map(TradingTerm::parameter).stream())
                .filter(parameter -> parameter.name().equals(name))
                .map(Parameter::quantity)
                .findFirst()
                .orElse(Quantity.NUMBER);
        Parameter<double[]> numbers = Parameter.numbers(name, "").withQuantity(quantity);
        return new SettingRange(numbers, own || term.isPresent() ? values(numbers, text) : List.of(text), term);
    }

    private static List<String> values(Parameter<double[]> numbers, String text) {
        if (NUMBERS.matcher(text).matches()) {
            return Arrays.stream(numbers.parse(text))
                    .mapToObj(Words::exact)
                    .distinct()
                    .toList();
        }
        return WORDS.matcher(text).matches()
                ? Stream.of(text.split(",", -1)).distinct().toList()
                : List.of(text);
    }

    static boolean isSeveral(String text) {
        return NUMBERS.matcher(text).matches() || WORDS.matcher(text).matches();
    }

    String name() {
        return numbers.name();
    }

    boolean varies() {
        return values.size() > 1;
    }

    Grid addTo(Grid grid) {
        return term.map(known -> grid.with(
                        known,
                        values.stream().mapToDouble(known.parameter()::parse).toArray()))
                .orElseGet(() -> grid.with(Parameter.text(name(), "", ""), values.toArray(String[]::new)));
    }

    /** A value as a cell: a number where it is one. */
    Object cell(int place) {
        String value = values.get(place);
        return value.matches("-?\\d.*") ? (Object) Double.valueOf(value) : value;
    }

    /** A value as it would be typed, with all its digits and no exponent. */
    String typed(int place) {
        return Quantity.TEXT.bare(cell(place));
    }
}
