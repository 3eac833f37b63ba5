package org.nonstat.functionals.internal.montecarlo;

import java.util.Optional;
import java.util.function.IntFunction;
import org.nonstat.api.Context;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Values;
import org.nonstat.functionals.Backtest;
import org.nonstat.functionals.Setup;
import org.nonstat.functionals.Strategy;
import org.nonstat.functionals.internal.paths.DerivedBundle;
import org.nonstat.functionals.internal.paths.Guard;
import org.nonstat.trajectories.Bundle;
import org.nonstat.trajectories.Fan;

/** The quantiles of a functional's course along the paths: for a strategy, of its equity. */
public final class CurveFan {
    private static final int MOST_CURVES = 2000;

    private CurveFan() {}

    /** There is none if the functional has no finite curve on the first path. */
    public static Optional<Fan> of(Setup setup, Bundle bundle, Context context) {
        IntFunction<Optional<Values>> curve = curves(setup, bundle);
        Bundle curves = new DerivedBundle(
                Math.min(MOST_CURVES, bundle.paths()),
                bundle.steps(),
                (into, index) -> curve.apply(index)
                        .orElseThrow(() -> NonstatException.badData(
                                setup.functional().id() + " gave no finite curve on path " + (index + 1),
                                "Choose a strategy or a measure that has a curve on every path, or on none"))
                        .read(0, into, 0, into.length));
        return curve.apply(0).map(first -> Fan.of(curves, context));
    }

    private static IntFunction<Optional<Values>> curves(Setup setup, Bundle bundle) {
        if (Guard.inherits(setup.functional(), "curve", Strategy.class)) {
            IntFunction<Backtest> accounts = Backtest.onPaths(setup, bundle);
            return path -> Optional.of(accounts.apply(path).equity()).filter(CurveFan::isFinite);
        }
        return path -> setup.curve(bundle.path(path)).filter(CurveFan::isFinite);
    }

    private static boolean isFinite(Values curve) {
        return curve.stream().allMatch(Double::isFinite);
    }
}
