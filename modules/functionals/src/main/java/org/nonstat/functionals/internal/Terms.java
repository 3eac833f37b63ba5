package org.nonstat.functionals.internal;

import java.util.List;
import org.nonstat.api.Arguments;
import org.nonstat.api.Parameter;

/** What trading costs. */
public record Terms(double fee) {
    static final Parameter<Double> FEE = Parameter.number(
                    "fee", "The fee as a share of each order, charged on entry and on exit.", 0, 0.5)
            .orElse("0");

    static final List<Parameter<?>> PARAMETERS = List.of(FEE);

    public static Terms of(Arguments arguments) {
        return new Terms(arguments.get(FEE));
    }
}
