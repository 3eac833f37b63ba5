package org.nonstat.functionals.internal.trading;

import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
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
        Map<Role, Cursor> started = new EnumMap<>(Role.class);
        nodes.forEach((role, node) -> started.put(role, node.start(tape, first, holding)));
        return new RuleDecider(started, holding, entryFirst && !atOpen);
    }
}
