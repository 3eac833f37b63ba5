package org.nonstat.functionals;

import org.jspecify.annotations.Nullable;
import org.nonstat.api.Arguments;
import org.nonstat.functionals.internal.rules.Formula;
import org.nonstat.functionals.internal.rules.Node;

/** A formula that starts at the first bar that it is shown. */
final class FormulaIndicator implements BarIndicator {
    private final Node formula;
    private @Nullable BarIndicator started;

    FormulaIndicator(String text) {
        formula = Formula.any("indicator", text).bind(Arguments.none());
    }

    @Override
    public double next(Bar bar) {
        if (started == null) {
            started = bar.follow(formula);
        }
        return started.next(bar);
    }
}
