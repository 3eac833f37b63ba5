package org.nonstat.functionals;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.nonstat.api.Parameter;
import org.nonstat.api.Words;

/**
 * One thing that a {@link StressTest} varies: the market, a trading term, or one of the functional's own parameters. The
 * three never stand for each other, whatever their names. The market is changed in the steps s of each path, whose mean
 * over the bundle is m: the simple returns of a price, the differences of a running sum, else the values themselves.
 */
public final class Factor {
    /** A factor x on the spread of the steps: m + x · (s − m). A negative one mirrors the path. */
    public static final Factor VOLATILITY = new Factor("volatility", true, null);

    /** Growth x for each step: s + x. */
    public static final Factor TREND = new Factor("trend", true, null);

    /** A factor x on the mean step d of the history's last window, in place of the bundle's own: s − m + x · d. */
    public static final Factor DRIFT = new Factor("drift", true, null);

    private final String name;
    private final boolean market;
    private final @Nullable TradingTerm term;

    private Factor(String name, boolean market, @Nullable TradingTerm term) {
        this.name = name;
        this.market = market;
        this.term = term;
    }

    public static Factor of(TradingTerm term) {
        return new Factor(Words.id(term), false, term);
    }

    /** Returns one of the functional's own parameters, which must be a number. */
    public static Factor of(Parameter<?> parameter) {
        return new Factor(parameter.name(), false, null);
    }

    public String name() {
        return name;
    }

    /** A setup with this term or parameter at a value. A change of the market leaves it as it is. */
    Setup applyTo(Setup setup, double value) {
        if (market) {
            return setup;
        }
        return term != null ? setup.with(term, value) : setup.withText(name, Words.exact(value));
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Factor that && name.equals(that.name) && market == that.market && term == that.term;
    }

    @Override
    public int hashCode() {
        return Objects.hash(name, market, term != null);
    }

    @Override
    public String toString() {
        return name;
    }
}
