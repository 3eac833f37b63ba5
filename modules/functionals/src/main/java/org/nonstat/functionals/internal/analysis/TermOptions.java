package org.nonstat.functionals.internal.analysis;

import java.util.EnumMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.nonstat.api.Arguments;
import org.nonstat.api.Bars;
import org.nonstat.api.Figure;
import org.nonstat.api.Parameter;
import org.nonstat.api.Quantity;
import org.nonstat.api.Result;
import org.nonstat.api.Variable;
import org.nonstat.api.Words;
import org.nonstat.functionals.BarStrategy;
import org.nonstat.functionals.Fill;
import org.nonstat.functionals.MoneyManagement;
import org.nonstat.functionals.Setup;
import org.nonstat.functionals.TradingTerm;
import org.nonstat.functionals.internal.rules.Formula;

/** The options for the costs, the size, the stops and the fill. */
public final class TermOptions {
    private static final String POSITIONS = "Positions";
    private static final Pattern NUMERAL =
            Pattern.compile("\\s*[-+]?([\\d.,]*\\s*%?|[\\d.]+[eE][-+]?\\d+|NaN|Infinity)\\s*");

    private static final Parameter<Fill> FILL = Parameter.choice(
                    "fill",
                    "When an order fills. With next-open, stops and targets fill inside the bar. Default: next-open where the"
                            + " prices have opens, but on possible futures only if a rule reads bars.",
                    Fill.class)
            .withTitle("Orders fill at")
            .inGroup(POSITIONS)
            .advanced();
    private static final Variable FILLED =
            Variable.of("Orders fill at", Quantity.TEXT, "The price that an order gets after its signal.");

    private TermOptions() {}

    /** The stop loss is shown first where there is room. */
    static Stream<Parameter<?>> parameters(boolean roomy) {
        return Stream.concat(
                Stream.of(TradingTerm.values())
                        .map(term -> term == TradingTerm.FEE || (roomy && term == TradingTerm.STOP_LOSS)
                                ? option(term)
                                : option(term).advanced()),
                Stream.of(FILL));
    }

    /** Its value is a number or, for the size and the stops, a {@link Formula}. */
    static Parameter<?> option(TradingTerm term) {
        Parameter<Double> cost = term.parameter().inGroup("Costs");
        return switch (term) {
            case FEE -> cost.orElse("0");
            case FIXED_FEE, SPREAD, SLIPPAGE -> cost.whenEmpty("None");
            case CAPITAL -> cost.withTitle("Starting capital").whenEmpty("10,000");
            case SIZE ->
                position(term, " It may be a formula, such as \"0.01*close/(2*atr(14))\".")
                        .withTitle("Position size")
                        .whenEmpty("All the capital");
            case STOP_LOSS, TAKE_PROFIT, TRAILING_STOP ->
                position(term, " A formula such as \"2*atr(14)\" or \"points(5)\" gives a distance in price.")
                        .whenEmpty("None");
        };
    }

    private static Parameter<Object> position(TradingTerm term, String more) {
        Parameter<Double> share = term.parameter();
        return Parameter.<Object>of(
                        share.name(),
                        share.label(),
                        share.help() + more,
                        text -> NUMERAL.matcher(text).matches()
                                ? share.parse(text)
                                : Formula.number(share.name(), text))
                .inGroup(POSITIONS)
                .withQuantity(share.quantity());
    }

    /** The terms that were given as formulas. */
    static Map<TradingTerm, Formula> formulas(Arguments arguments) {
        Map<TradingTerm, Formula> formulas = new EnumMap<>(TradingTerm.class);
        for (TradingTerm term : TradingTerm.values()) {
            if (arguments.find(option(term)).orElse(null) instanceof Formula formula) {
                formulas.put(term, formula);
            }
        }
        return formulas;
    }

    static Setup withFormulas(Setup setup, Map<TradingTerm, Formula> formulas) {
        MoneyManagement management = setup.moneyManagement();
        for (Map.Entry<TradingTerm, Formula> formula : formulas.entrySet()) {
            String text = formula.getValue().text();
            management = switch (formula.getKey()) {
                case SIZE -> management.withSize(text);
                case STOP_LOSS -> management.withStopLoss(text);
                case TAKE_PROFIT -> management.withTakeProfit(text);
                default -> management.withTrailingStop(text);
            };
        }
        return setup.withMoneyManagement(management);
    }

    /** The fill that the options ask for. Without one, it is the next open if there are opens and they are wanted. */
    static Fill fill(Arguments arguments, Bars bars, boolean wanted) {
        return arguments.find(FILL).orElse(wanted && bars.hasRange() ? Fill.NEXT_OPEN : Fill.NEXT_CLOSE);
    }

    static boolean hasStops(Setup setup) {
        return !setup.moneyManagement().withSize(1).equals(MoneyManagement.none());
    }

    /** Tells the result of the fill, and of what a setup cannot have on some bars. */
    static void tell(Setup setup, Fill fill, Bars bars, Arguments arguments, Result.Builder result) {
        result.parameter(FILL.name(), Words.id(fill)).summary("fill", FILLED, Words.id(fill));
        if (fill == Fill.NEXT_CLOSE && bars.hasRange() && !arguments.has(FILL) && !new Wording(setup).isBuyAndHold()) {
            result.warning("Orders" + (hasStops(setup) ? " and stops" : "")
                    + " fill at the next close here, so the figures differ from those of"
                    + " 'nonstat backtest'. To trade the bars as it does, add --fill next-open.");
        }
        if (setup.functional() instanceof BarStrategy && !bars.hasRange()) {
            result.warning("These prices have no opens, highs or lows, so the strategy is given the close for each.");
        }
    }

    static String words(Fill fill) {
        return fill == Fill.NEXT_OPEN ? "the next open" : "the next close";
    }

    static Figure figure(Setup setup, Fill fill) {
        Figure figure = Figure.of(FILLED, words(fill));
        return hasStops(setup)
                ? figure.withNote(fill == Fill.NEXT_OPEN ? "stops fill inside the bar" : "stops too")
                : figure;
    }
}
