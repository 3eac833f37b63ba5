package org.nonstat.functionals.internal.trading;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.nonstat.functionals.internal.market.Holding;
import org.nonstat.functionals.internal.rules.Cursor;

/** Turns the truth of each rule into a side. Both entry rules at once cancel. */
final class RuleDecider implements Decider {
    private final @Nullable Cursor buy;
    private final @Nullable Cursor sell;
    private final @Nullable Cursor exit;
    private final @Nullable Cursor exitLong;
    private final @Nullable Cursor exitShort;
    private final boolean stepwise;
    private final Holding holding;

    /** Whether it keeps a side of its own, which a stop does not change and an entry rule renews against the exit rule. */
    private final boolean latches;

    private int latched;

    RuleDecider(Map<RuleSet.Role, Cursor> rules, Holding holding, boolean latches) {
        this.buy = rules.get(RuleSet.Role.LONG);
        this.sell = rules.get(RuleSet.Role.SHORT);
        this.exit = rules.get(RuleSet.Role.EXIT);
        this.exitLong = rules.get(RuleSet.Role.EXIT_LONG);
        this.exitShort = rules.get(RuleSet.Role.EXIT_SHORT);
        this.stepwise = rules.values().stream().anyMatch(Cursor::isStepwise);
        this.holding = holding;
        this.latches = latches;
    }

    @Override
    public int next(int place) {
        int signal = (holds(buy, place) ? 1 : 0) - (holds(sell, place) ? 1 : 0);
        boolean leave = holds(exit, place);
        if (latches) {
            latched = leave || signal != 0 ? signal : latched;
            return latched;
        }
        boolean leaveLong = holds(exitLong, place);
        boolean leaveShort = holds(exitShort, place);
        int held = holding.side();
        if (held == 0 || signal == -held || !reenters(held)) {
            return signal;
        }
        return leave || (held > 0 ? leaveLong : leaveShort) ? 0 : held;
    }

    private static boolean holds(@Nullable Cursor rule, int place) {
        return rule != null && rule.at(place) > 0;
    }

    /** While no rule that matters changes its truth, the side stays. */
    @Override
    public int quietUntil(int from, int to, int wanted) {
        if (stepwise || next(from) != wanted) {
            return from;
        }
        int held = holding.side();
        Cursor opposite = held > 0 ? sell : buy;
        // A side that has an exit rule does not hang on its entry rule, unless that may cancel the opposite one.
        boolean entries = held == 0 || !reenters(held) || opposite != null;
        int until = entries ? steady(sell, from, steady(buy, from, to)) : to;
        return held != 0 || latches ? steady(held > 0 ? exitLong : exitShort, from, steady(exit, from, until)) : until;
    }

    private static int steady(@Nullable Cursor rule, int from, int to) {
        return rule == null ? to : rule.steadyUntil(from, to);
    }

    @Override
    public boolean reenters(int side) {
        return !latches && (exit != null || (side > 0 ? exitLong : exitShort) != null);
    }
}
