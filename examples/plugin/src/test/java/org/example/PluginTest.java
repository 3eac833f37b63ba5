package org.example;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.nonstat.api.Arguments;
import org.nonstat.api.Bars;
import org.nonstat.api.Context;
import org.nonstat.api.Job;
import org.nonstat.api.Series;
import org.nonstat.api.Source;
import org.nonstat.api.Values;
import org.nonstat.functionals.Backtest;
import org.nonstat.functionals.Costs;
import org.nonstat.functionals.Setup;

class PluginTest {
    @Test
    void aTallyIsReadAndItsRunsCounted() {
        Source tally = Source.of("log", () -> new ByteArrayInputStream("TALLY\n|\n||\n|||\n|\n".getBytes(UTF_8)));
        assertEquals(
                2,
                Job.of(new Runs(), List.of(tally), Arguments.none())
                        .run(Context.create())
                        .summary()
                        .get("runs"));
    }

    @Test
    void aStreakIsBoughtAtTheNextPrice() {
        Series prices = Series.of("close", 7, 8, 9, 10, 9, 12, 11);
        assertEquals(0.2, Backtest.of(new Streak(), Costs.none(), prices).netReturn(), 1e-12);
    }

    @Test
    void anInsideBarIsBoughtAtTheNextOpenAndSoldAtItsTarget() {
        Bars bars = Bars.of(Series.of("close", 10, 10, 15))
                .withRange(Values.of(10, 10, 10), Values.of(12, 11, 16), Values.of(8, 9, 10));
        Setup setup = Setup.of(new InsideBar(), Arguments.none().with("length", "1"));
        assertEquals(14, Backtest.of(setup, bars).trades().get(0).exitPrice());
    }

    @Test
    void theFirstValueIsTheMark() {
        assertEquals(0.5, new TimeAboveStart().evaluate(Series.of("x", 5, 6, 4, 5, 9), Arguments.none()));
    }
}
