package org.nonstat.functionals.internal.trading;

import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.nonstat.api.Arguments;
import org.nonstat.functionals.internal.market.Holding;
import org.nonstat.functionals.internal.market.Tape;
import org.nonstat.functionals.internal.rules.Cursor;
import org.nonstat.functionals.internal.rules.Formula;
import org.nonstat.functionals.internal.rules.Need;
import org.nonstat.functionals.internal.rules.Node;

/**
 * The rules of one strategy, with their parameters given. An entry rule with no exit rule holds its side while it is true.
 *
 * @param nodes by what each rule does; one that was not given is absent
 * @param entryFirst whether the rules have the plain form in which, on closes, an entry rule outranks the exit rule
 */
public record RuleSet(Map<Role, Node> nodes, boolean entryFirst) {
    /** What a rule does. */
    public enum Role {
        LONG,
        SHORT,
        EXIT,
        EXIT_LONG,
        EXIT_SHORT
    }

    public static RuleSet of(Map<Role, Formula> rules, Arguments arguments) {
        Map<Role, Node> nodes = new EnumMap<>(Role.class);
        rules.forEach((role, formula) -> nodes.put(role, formula.bind(arguments)));
        return new RuleSet(
                nodes,
                rules.containsKey(Role.EXIT)
                        && !rules.containsKey(Role.EXIT_LONG)
                        && !rules.containsKey(Role.EXIT_SHORT)
                        && rules.values().stream()
                                .noneMatch(rule -> rule.text().strip().equalsIgnoreCase(Formula.NEVER))
                        && nodes.values().stream()
                                .allMatch(node -> Set.of(Need.SERIES).containsAll(node.needs())));
    }

    /** At least 1, since a rule with an exit has a past even if it has no indicator. */
    public int warmUp() {
        return nodes.values().stream().mapToInt(Node::warmUp).reduce(1, Math::max);
    }

    /** Starts the rules at a place on a tape. */
    public Decider start(Tape tape, int first, Holding holding, boolean atOpen) {
        Function<Role, @Nullable Cursor> started = role -> {
            Node node = nodes.get(role);
            return node == null ? null : node.start(tape, first, holding);
        };
        Cursor buy = started.apply(Role.LONG);
        Cursor sell = started.apply(Role.SHORT);
        Cursor exit = started.apply(Role.EXIT);
        Cursor exitLong = started.apply(Role.EXIT_LONG);
        Cursor exitShort = started.apply(Role.EXIT_SHORT);
        if (exit == null && exitLong == null && exitShort == null) {
            return t -> signal(buy, sell, t);
        }
        if (entryFirst && !atOpen) {
            int[] side = {0};
            return t -> {
                int signal = signal(buy, sell, t);
                side[0] = holds(exit, t) || signal != 0 ? signal : side[0];
                return side[0];
            };
        }
        return new Decider() {
            @Override
            public int next(int t) {
                int signal = signal(buy, sell, t);
                boolean leave = holds(exit, t);
                boolean leaveLong = holds(exitLong, t);
                boolean leaveShort = holds(exitShort, t);
                int held = holding.side();
                if (held == 0 || signal == -held || !reenters(held)) {
                    return signal;
                }
                return leave || (held > 0 ? leaveLong : leaveShort) ? 0 : held;
            }

            @Override
            public boolean reenters(int side) {
                return exit != null || (side > 0 ? exitLong : exitShort) != null;
            }
        };
    }

    /** Both entry rules at once cancel. */
    private static int signal(@Nullable Cursor buy, @Nullable Cursor sell, int t) {
        return (holds(buy, t) ? 1 : 0) - (holds(sell, t) ? 1 : 0);
    }

    private static boolean holds(@Nullable Cursor rule, int t) {
        return rule != null && rule.at(t) > 0;
    }
}
