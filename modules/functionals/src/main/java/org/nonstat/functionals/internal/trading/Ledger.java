package org.nonstat.functionals.internal.trading;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Words;
import org.nonstat.functionals.internal.market.Holding;
import org.nonstat.functionals.internal.market.Tape;

/**
 * The account of one strategy on one tape. A position is sized when it opens. Before step 0 the strategy trades on paper;
 * a position that it still wants then is taken up at the first fill, with its stops and its age.
 */
public final class Ledger implements Holding {
    /** No strategy wants this, so the first decision after step 0 is always looked into. */
    private static final int JOINING = 2;

    private static final double MOST_LEVERAGE = 1000;

    private final Tape tape;
    private final Charges charges;
    private final Amount sizes;
    private final Stops stops;
    private final boolean atOpen;
    private Decider decider = place -> 0;
    private double @Nullable [] equity;
    private @Nullable List<Deal> deals;
    private boolean onPaper = true;
    private double cash;
    private int wanted;
    private int wantedOnPaper;
    private int side;
    private int entries;
    private int trades;
    private int entry = -1;
    private double entryPrice;
    private double size;

    /** Negative in a short position, and 0 on paper. */
    private double units;

    /** The real order that opened the position, which for one that was taken up comes after its entry. */
    private int boughtAt;

    private double quote;
    private double cashBefore;
    private double firstStop;

    /** With {@code atOpen}, orders fill at the next open and stops inside the bar; else all fill at the next close. */
    public Ledger(Tape tape, Charges charges, Amount sizes, Stops stops, boolean atOpen) {
        this.tape = tape;
        this.charges = charges;
        this.sizes = sizes;
        this.stops = stops;
        this.atOpen = atOpen;
    }

    /** Has the worth after each step and the closed positions written down. */
    public void record(double[] worth, List<Deal> closed) {
        equity = worth;
        deals = closed;
    }

    /** Trades from the place {@code first}, and returns the final cash. */
    public double run(Decider strategy, int first, double capital) {
        int zero = tape.zero();
        int last = tape.end() - 1;
        double[] worth = equity;
        decider = strategy;
        advance(first + 1, zero, null);
        onPaper = false;
        cash = capital;
        wantedOnPaper = wanted;
        wanted = JOINING;
        advance(zero + 1, atOpen ? last : last - 1, worth);
        close(last, Deal.Moment.CLOSE, tape.close()[last], Deal.Cause.END);
        if (worth != null) {
            worth[0] = capital;
            worth[last - zero] = cash;
        }
        return cash;
    }

    /** The real positions that were closed. */
    public int trades() {
        return trades;
    }

    /** Most bars bring neither an order nor a stop, and are only passed over. */
    private void advance(int from, int to, double @Nullable [] worth) {
        for (int t = from; t <= to; t++) {
            int event = stops.trails ? t : firstReach(t, decider.quietUntil(t - 1, to, wanted) + 1);
            mark(t, event, worth);
            t = event;
            if (t <= to) {
                step(t);
                mark(t, t + 1, worth);
            }
        }
    }

    /** The first bar, up to a limit, on which a stop or a target fills. */
    private int firstReach(int from, int limit) {
        double floor = stops.floor;
        double ceiling = stops.ceiling;
        if (floor == Double.NEGATIVE_INFINITY && ceiling == Double.POSITIVE_INFINITY) {
            return limit;
        }
        double[] low = atOpen ? tape.low() : tape.close();
        double[] high = atOpen ? tape.high() : tape.close();
        int lag = atOpen ? 0 : 1;
        int t = from - lag;
        while (t < limit - lag && low[t] > floor && high[t] < ceiling) {
            t++;
        }
        return t + lag;
    }

    private void mark(int from, int to, double @Nullable [] worth) {
        if (worth != null) {
            double[] close = tape.close();
            int zero = tape.zero();
            for (int t = from; t < to; t++) {
                worth[t - zero] = cash + units * close[t];
            }
        }
    }

    private void step(int t) {
        int now = decider.next(t - 1);
        if (atOpen) {
            if (now != wanted) {
                turn(t, Deal.Moment.OPEN, tape.open()[t], now);
            }
            if (tape.low()[t] <= stops.floor || tape.high()[t] >= stops.ceiling) {
                stopInside(t);
            } else if (stops.trails) {
                stops.trail(tape.high()[t], tape.low()[t], t);
            }
            return;
        }
        // On closes a stop is an order like any other, so it too fills at the next one.
        double[] close = tape.close();
        if (now != wanted) {
            turn(t, Deal.Moment.CLOSE, close[t], now);
        } else if (close[t - 1] <= stops.floor || close[t - 1] >= stops.ceiling) {
            stop(t, Deal.Moment.CLOSE, close[t], close[t - 1] <= stops.floor);
        }
        if (stops.trails) {
            stops.trail(close[t], close[t], t);
        }
    }

    /** After a gap it fills at the open. A bar that holds both levels is taken to reach the stop first. */
    private void stopInside(int t) {
        double open = tape.open()[t];
        if (open <= stops.floor || open >= stops.ceiling) {
            stop(t, Deal.Moment.OPEN, open, open <= stops.floor);
        } else {
            boolean atFloor = side > 0 ? tape.low()[t] <= stops.floor : tape.high()[t] < stops.ceiling;
            stop(t, Deal.Moment.INSIDE, atFloor ? stops.floor : stops.ceiling, atFloor);
        }
    }

    private void stop(int t, Deal.Moment moment, double price, boolean atFloor) {
        wanted = decider.reenters(side) ? 0 : wanted;
        close(t, moment, price, stops.cause(atFloor));
    }

    private void turn(int t, Deal.Moment moment, double price, int now) {
        if (wanted == JOINING) {
            wanted = wantedOnPaper;
            if (now == wanted) {
                join(t, moment, price);
                return;
            }
        }
        close(t, moment, price, Deal.Cause.SIGNAL);
        wanted = now;
        if (now != 0) {
            open(t, price);
        }
    }

    private void join(int t, Deal.Moment moment, double price) {
        double seen = atOpen ? price : tape.close()[t - 1];
        if (seen <= stops.floor || seen >= stops.ceiling) {
            stop(t, moment, price, seen <= stops.floor);
        } else if (side != 0) {
            buy(t, price);
        }
    }

    private void open(int t, double price) {
        Bracket own = decider.bracket();
        double fill = charges.fill(price, wanted);
        if (!onPaper) {
            requireTradable(price, fill);
        }
        size = own.size() * sizes.values().applyAsDouble(t - 1);
        size = size > MOST_LEVERAGE ? MOST_LEVERAGE : size;
        if (!(size > 0) || !stops.set(wanted, fill, t - 1, own)) {
            // It is asked for again at the next close.
            wanted = 0;
            return;
        }
        side = wanted;
        entry = t;
        entryPrice = fill;
        entries++;
        if (!onPaper) {
            buy(t, price);
        }
    }

    private static void requireTradable(double price, double fill) {
        if (price <= 0) {
            throw NonstatException.badData(
                    "a strategy needs prices above 0, and met " + Words.brief(price),
                    "Trade a stretch of the history that stays above 0, on paths of log-returns and not of differences");
        }
        if (fill <= 0) {
            throw NonstatException.badData(
                    "a strategy needs prices above half the spread, and met " + Words.brief(price),
                    "Give the spread in the units of the price");
        }
    }

    private void buy(int t, double price) {
        double fill = charges.fill(price, side);
        requireTradable(price, fill);
        if (cash * size <= charges.fixedFee()) {
            side = 0;
            stops.clear();
            return;
        }
        boughtAt = t;
        quote = price;
        cashBefore = cash;
        firstStop = stops.stop();
        units = side * (cash * size - charges.fixedFee()) / (fill * (1 + charges.fee()));
        cash -= charges.outlay(units, fill);
    }

    private void close(int t, Deal.Moment moment, double price, Deal.Cause cause) {
        if (units != 0) {
            double fill = charges.fill(price, -side);
            cash -= charges.outlay(-units, fill);
            units = 0;
            trades++;
            if (deals != null) {
                deals.add(new Deal(
                        side,
                        new Deal.Leg(
                                boughtAt,
                                atOpen ? Deal.Moment.OPEN : Deal.Moment.CLOSE,
                                quote,
                                charges.fill(quote, side)),
                        new Deal.Leg(t, moment, price, fill),
                        size,
                        cashBefore * size,
                        cash - cashBefore,
                        cause,
                        firstStop));
            }
        }
        side = 0;
        stops.clear();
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
        return side == 0 ? 0 : place - entry + (atOpen ? 1 : 0);
    }

    @Override
    public boolean enteredAt(int place) {
        return entry == place;
    }

    @Override
    public int entries() {
        return entries;
    }
}
