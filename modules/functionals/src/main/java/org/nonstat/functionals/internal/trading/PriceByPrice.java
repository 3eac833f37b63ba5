package org.nonstat.functionals.internal.trading;

import java.util.function.BiFunction;
import org.nonstat.functionals.internal.market.Holding;
import org.nonstat.functionals.internal.market.Tape;

/** Runs a strategy that needs a tape and an account on closes that come one at a time. Each order fills at the next one. */
public final class PriceByPrice implements Holding {
    private final Tape tape = Tape.live();
    private final Decider decider;
    private int wanted;
    private int side;
    private int held;
    private int entries;
    private double entryPrice;

    public PriceByPrice(BiFunction<Tape, Holding, Decider> start) {
        decider = start.apply(tape, this);
    }

    /** The side that it wants after a price. */
    public int next(double price) {
        tape.push(price);
        held++;
        if (wanted != side) {
            side = wanted;
            entryPrice = price;
            held = 0;
            entries += Math.abs(side);
        }
        wanted = decider.next(0);
        return wanted;
    }

    @Override
    public int side() {
        return side;
    }

    @Override
    public double entryPrice() {
        return entryPrice;
    }

    @Override
    public int barsHeld(int place) {
        return side == 0 ? 0 : held;
    }

    @Override
    public boolean enteredAt(int place) {
        return side != 0 && held == 0;
    }

    @Override
    public int entries() {
        return entries;
    }
}
