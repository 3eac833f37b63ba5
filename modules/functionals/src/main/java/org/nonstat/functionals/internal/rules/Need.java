package org.nonstat.functionals.internal.rules;

import java.util.Set;
import org.nonstat.api.Clock;
import org.nonstat.api.NonstatException;
import org.nonstat.functionals.internal.market.Tape;

/** What a formula reads. One that reads nothing is a constant. */
public enum Need {
    /** The closes, or the number of the step. */
    SERIES,
    RANGE,
    VOLUME,
    TIME_OF_DAY,
    DATE,
    /** All of the present day's bars. */
    SESSION,
    POSITION;

    /** Refuses a tape that lacks it. */
    public void check(Tape tape) {
        boolean timed = Set.of(Clock.LOCAL, Clock.UTC, Clock.TIME_OF_DAY).contains(tape.clock());
        if (this == RANGE && !tape.hasRange()) {
            throw lacking(
                    "opens, highs or lows",
                    "Give quotes that have them, or a bundle that was saved from such as .nsb. On closes alone,"
                            + " sma(abs(momentum(1)), 14) can stand for atr(14), and highest(20) for highest(high, 20)");
        }
        if (this == VOLUME && !tape.hasVolume()) {
            throw lacking("volumes", "Give quotes whose volumes are not all 0, or leave out volume and vwap");
        }
        if ((this == TIME_OF_DAY || this == SESSION) && !timed) {
            throw lacking(
                    "times of day",
                    "Give bars within the day. A name of your own, such as hour, needs a value; a VWAP of daily bars needs a length");
        }
        if (this == DATE && !tape.clock().hasDates()) {
            throw lacking("dates", "Give quotes that have them. A name of your own, such as day, needs a value");
        }
    }

    private static NonstatException lacking(String what, String advice) {
        return NonstatException.badUsage("a rule reads " + what + ", and these prices have none", advice);
    }
}
