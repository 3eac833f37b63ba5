package org.nonstat.functionals.internal.rules;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.nonstat.functionals.internal.indicators.Indicator;
import org.nonstat.functionals.internal.market.Holding;
import org.nonstat.functionals.internal.market.Tape;

/** A formula whose parameters have their values, ready to be started on any number of tapes. */
public final class Node {
    /** Makes the running state. */
    interface Starter {
        Signal start(Tape tape, Holding holding);
    }

    private final Set<Need> needs;
    private final int warmUp;
    private final double power;
    private final Starter starter;

    Node(Set<Need> needs, int warmUp, double power, Starter starter) {
        this.needs = needs;
        this.warmUp = warmUp;
        this.power = power;
        this.starter = starter;
    }

    static Node constant(double value) {
        return new Node(Set.of(), 0, 0, (tape, holding) -> (from, count, into) -> Arrays.fill(into, 0, count, value));
    }

    /** A node that works on others, and is ready so many bars after the last of them. */
    static Node over(List<Node> parts, int delay, double power, Starter starter) {
        return new Node(
                parts.stream().flatMap(part -> part.needs.stream()).collect(Collectors.toUnmodifiableSet()),
                parts.stream().mapToInt(Node::warmUp).max().orElse(0) + delay,
                power,
                starter);
    }

    public Set<Need> needs() {
        return needs;
    }

    /** The bars that it must see to have a value. */
    public int warmUp() {
        return warmUp;
    }

    /** The power of the price in its unit: 1 for a price or a distance, and 0 for a share or another pure number. */
    public double power() {
        return power;
    }

    Signal signal(Tape tape, Holding holding) {
        return starter.start(tape, holding);
    }

    /** The value of a constant. */
    double value() {
        double[] value = new double[1];
        signal(Tape.live(), Holding.NONE).fill(0, 1, value);
        return value[0];
    }

    /** Starts it at a place on a tape. */
    public Cursor start(Tape tape, int first, Holding holding) {
        needs.stream().sorted().forEach(need -> need.check(tape));
        return new Cursor(signal(tape, holding), first, tape.end(), tape.isLive() || needs.contains(Need.POSITION));
    }

    /** Starts it on closes that are handed over one at a time. */
    public Indicator onCloses() {
        Tape tape = Tape.live();
        Cursor cursor = start(tape, 0, Holding.NONE);
        return price -> {
            tape.push(price);
            return cursor.at(0);
        };
    }
}
