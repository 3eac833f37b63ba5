package org.nonstat.functionals.internal.builtin;

import org.nonstat.api.Arguments;
import org.nonstat.api.Descriptor;
import org.nonstat.api.Functional;
import org.nonstat.api.Parameter;
import org.nonstat.api.Quantity;
import org.nonstat.api.Series;
import org.nonstat.functionals.internal.indicators.Indicator;
import org.nonstat.functionals.internal.rules.Formula;
import org.openide.util.lookup.ServiceProvider;

/** How well a condition foretells a move. Steps in its warm-up are not counted, and a rate of no cases is 0. */
public abstract class IndicatorRates implements Functional {
    private static final Parameter<Formula> SIGNAL = Parameter.of(
                    "signal", "RULE", "The indicator, as a condition.", text -> Formula.condition("signal", text))
            .orElse("slope(20) > 0");
    private static final Parameter<Integer> AHEAD = Parameter.integer(
                    "ahead", "The steps over which the move is measured.", 1, 1_000_000)
            .orElse("10")
            .withTitle("Steps ahead")
            .withQuantity(Quantity.LENGTH);
    private static final Parameter<Double> MOVE = Parameter.number(
                    "move", "The change to foretell, as a share of the value; negative for a fall.", -1e9, 1e9)
            .orElse("0")
            .withTitle("Move to foretell")
            .withQuantity(Quantity.RETURN);

    private final Descriptor descriptor;
    private final boolean amongMoves;
    private final boolean signalled;

    IndicatorRates(String id, String title, String summary, boolean amongMoves, boolean signalled) {
        this.descriptor = Descriptor.of(id, summary).withTitle(title).with(SIGNAL, AHEAD, MOVE);
        this.amongMoves = amongMoves;
        this.signalled = signalled;
    }

    @Override
    public Descriptor descriptor() {
        return descriptor;
    }

    @Override
    public double evaluate(Series path, Arguments arguments) {
        Indicator signal = arguments.get(SIGNAL).bind(arguments).onCloses();
        int ahead = arguments.get(AHEAD);
        double move = arguments.get(MOVE);
        int cases = 0;
        int found = 0;
        for (int t = 0; t + ahead < path.size(); t++) {
            double on = signal.next(path.get(t));
            double beyond = path.get(t + ahead) - path.get(t) - move * Math.abs(path.get(t));
            if (!Double.isNaN(on) && (move < 0 ? beyond < 0 : beyond > 0) == amongMoves) {
                cases++;
                found += (on > 0) == signalled ? 1 : 0;
            }
        }
        return found / Math.max(1.0, cases);
    }

    /** Signalled moves over all moves. */
    @ServiceProvider(service = Functional.class, position = 200)
    public static final class Hits extends IndicatorRates {
        public Hits() {
            super("hit-rate", "Hit rate", "The share of moves that an indicator signalled", true, true);
        }
    }

    /** Other moves over all moves. */
    @ServiceProvider(service = Functional.class, position = 210)
    public static final class Misses extends IndicatorRates {
        public Misses() {
            super("miss-rate", "Miss rate", "The share of moves that an indicator missed", true, false);
        }
    }

    /** Signals with no move over all steps with none. */
    @ServiceProvider(service = Functional.class, position = 220)
    public static final class FalseAlarms extends IndicatorRates {
        public FalseAlarms() {
            super(
                    "false-alarm-rate",
                    "False-alarm rate",
                    "The share of steps with no move at which an indicator signalled",
                    false,
                    true);
        }
    }
}
