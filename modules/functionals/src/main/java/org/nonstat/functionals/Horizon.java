package org.nonstat.functionals;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import org.nonstat.api.Bars;
import org.nonstat.api.Context;
import org.nonstat.functionals.internal.market.Tape;

/** How long paths must be for some strategies to trade on them. */
final class Horizon {
    private static final int LONGEST = 10_000;
    private static final int TRADES = 2;

    /** Of a large grid, only so many settings are tried. */
    private static final int MOST_TRIED = 50;

    private Horizon() {}

    /** A round number of steps, or 0 if any will do. */
    static int of(List<Setup> setups, Bars history, Context context) {
        if (!setups.get(0).trades()) {
            return 0;
        }
        Tape tape = Tape.of(history);
        int tried = Math.min(MOST_TRIED, setups.size());
        // One trade may be that of a strategy that never leaves, and says nothing of how often it trades.
        int[] trades = context
                .map(
                        "Choosing the horizon",
                        tried,
                        k -> setups.get(k * setups.size() / tried)
                                .backtest(tape, 1)
                                .deals()
                                .size())
                .stream()
                .mapToInt(count -> count)
                .filter(count -> count > 1)
                .sorted()
                .toArray();
        long steps = Math.max(
                trades.length == 0 ? 0 : (long) TRADES * history.size() / trades[(trades.length - 1) / 2],
                setups.stream().mapToInt(Setup::warmUp).max().orElse(0));
        return new BigDecimal(Math.min(steps, Math.min(LONGEST, history.size())))
                .round(new MathContext(2, RoundingMode.CEILING))
                .intValue();
    }
}
