package org.nonstat.functionals;

import java.time.LocalDateTime;
import org.nonstat.api.Clock;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Words;
import org.nonstat.functionals.internal.market.Holding;
import org.nonstat.functionals.internal.market.Tape;
import org.nonstat.functionals.internal.rules.Cursor;
import org.nonstat.functionals.internal.rules.Node;

/**
 * The bar that has just closed, and the position at that moment. It leads to no other bar. The same object shows each bar
 * in turn, so keep its numbers and not the object. Where only closes are known, the open, high and low are the close.
 */
public final class Bar {
    private final Tape tape;
    private final Holding holding;
    private int place;

    Bar(Tape tape, Holding holding) {
        this.tape = tape;
        this.holding = holding;
    }

    Bar at(int newPlace) {
        place = newPlace;
        return this;
    }

    /** Starts a formula on this bar's tape, from this bar on. */
    BarIndicator follow(Node formula) {
        Cursor cursor = formula.start(tape, place, holding);
        return bar -> cursor.at(bar.place);
    }

    public double open() {
        return tape.open()[place];
    }

    public double high() {
        return tape.high()[place];
    }

    public double low() {
        return tape.low()[place];
    }

    public double close() {
        return tape.close()[place];
    }

    /** Returns the volume, or NaN where none is known. */
    public double volume() {
        return tape.hasVolume() ? tape.volume()[place] : Double.NaN;
    }

    /**
     * Returns the time that the data give this bar, which is mostly that of its open.
     *
     * @throws NonstatException if the bars have no dates
     */
    public LocalDateTime time() {
        if (!tape.clock().hasDates()) {
            throw NonstatException.badUsage(
                    "the strategy reads the clock, and these prices have no dates", "Give quotes that have them");
        }
        return Clock.dateTime(tape.times()[place]);
    }

    /** Returns the number of the step. The account begins at 0, and the warm-up comes before. */
    public int step() {
        return tape.step(place);
    }

    public Strategy.Side position() {
        return Strategy.Side.of(holding.side());
    }

    /** Returns the price at which the position was filled, or NaN if there is none. */
    public double entryPrice() {
        return holding.side() == 0 ? Double.NaN : holding.entryPrice();
    }

    /** Returns the number of bars that have closed since the position was filled, or 0 if there is none. */
    public int barsHeld() {
        return holding.barsHeld(place);
    }

    @Override
    public String toString() {
        return "step " + step() + ", close " + Words.rounded(close(), 9) + ", " + Words.id(position());
    }
}
