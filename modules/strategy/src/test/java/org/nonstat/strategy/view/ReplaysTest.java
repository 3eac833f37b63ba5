package org.nonstat.strategy.view;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.nonstat.api.Context;
import org.nonstat.api.Dataset;
import org.nonstat.api.Result;
import org.nonstat.functionals.internal.analysis.Replay;
import org.nonstat.testkit.Jobs;
import org.nonstat.testkit.Markets;

class ReplaysTest {
    private static final Dataset QUOTES = Markets.quotes("daily", Markets.daily(1200, 5));

    @Test
    void theFuturesOfAResultAreDrawnAgainFromWhatItChoseAndItsSeed() {
        Result result = Jobs.of("test", "long=close>sma(n) set=n=30 stop-loss=2*atr(14) paths=12 fee=0.001", QUOTES)
                .run(Context.create().withSeed(77));
        IntFunction<Replay> futures = Replays.of(result, List.of(QUOTES), Context.create(), Replay::ofFutures);

        assertThat(IntStream.range(0, 12)
                        .mapToDouble(path -> futures.apply(path).own().netReturn())
                        .toArray())
                .containsExactly(result.table("paths").numbers("value").toArray());
    }

    @Test
    void aCellIsItsTwoSettingsAndTheWinnersOthers() {
        Result result = Jobs.run(
                "optimize",
                "functional=ma-cross set=fast=5,10;stop-loss=0.02,0.035,0.05;slow=40,60 paths=20 window=200",
                QUOTES);
        String slow = String.valueOf(result.summary().get("best")).replaceFirst(".*slow=", "");

        assertThat(GridSettings.ofCell(result, result.charts().get(0), 1, 1))
                .contains(Map.of("fast", "10", "stop-loss", "0.035", "slow", slow));
    }

    @Test
    void aPointOfALineIsItsOneSetting() {
        Result result = Jobs.run("optimize", "functional=breakout set=length=10:40:10 paths=20 window=200", QUOTES);

        assertThat(GridSettings.ofCell(result, result.charts().get(0), 2, Double.NaN))
                .contains(Map.of("length", "30"));
    }
}
