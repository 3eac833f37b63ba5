package org.nonstat.functionals;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.nonstat.api.Arguments;
import org.nonstat.api.Context;
import org.nonstat.api.Descriptor;
import org.nonstat.api.Extensions;
import org.nonstat.api.Functional;
import org.nonstat.api.Series;
import org.nonstat.forecast.Forecast;
import org.nonstat.testkit.Synthetic;
import org.nonstat.trajectories.Bundle;
import org.nonstat.trajectories.Generator;
import org.nonstat.transforms.Diff;

class StrategyTest {
    private static double run(String id, Arguments arguments, double... prices) {
        return Extensions.get(Functional.class, id).evaluate(Series.of("x", prices), arguments);
    }

    @Test
    void anOrderFillsOnTheNextStep() {
        assertThat(run("buy-and-hold", Arguments.none(), 100, 100, 110)).isCloseTo(0.1, within(1e-12));
        assertThat(run("buy-and-hold", Arguments.none(), 1, 100, 110)).isCloseTo(0.1, within(1e-12));
    }

    @Test
    void theFeeIsChargedOnEntryAndOnExit() {
        assertThat(run("buy-and-hold", Arguments.none().with("fee", "0.01"), 100, 100, 100))
                .isCloseTo(0.99 / 1.01 - 1, within(1e-12));
    }

    /** The price rises above its mean of two at 12, so it buys at 15; it falls below at 18, so it sells at 16. */
    @Test
    void maCrossFollowsItsAverages() {
        assertThat(run("ma-cross", Arguments.none().with("fast", "1").with("slow", "2"), 10, 10, 12, 15, 20, 18, 16, 9))
                .isCloseTo(16 / 15.0 - 1, within(1e-12));
    }

    @Test
    void aFunctionalThatGivesNoNumberIsNamedWithItsPath() {
        Functional broken = new Functional() {
            @Override
            public Descriptor descriptor() {
                return Descriptor.of("broken", "");
            }

            @Override
            public double evaluate(Series path, Arguments arguments) {
                return path.name().equals("path3") ? Double.NaN : 1;
            }
        };
        Bundle bundle = Generator.of(Forecast.withWindow(10))
                .generate(Series.of("x", Synthetic.normal(100, 1)), Diff.INSTANCE, Context.create());
        assertThatThrownBy(() -> Outcome.of(broken, Arguments.none(), bundle, Context.create()))
                .hasMessageContaining("broken gave NaN on path 3");
    }
}
