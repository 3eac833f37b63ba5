package org.nonstat.functionals.internal.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nonstat.api.Analysis;
import org.nonstat.api.Arguments;
import org.nonstat.api.Context;
import org.nonstat.api.Dataset;
import org.nonstat.api.Descriptor;
import org.nonstat.api.Extensions;
import org.nonstat.api.Input;
import org.nonstat.api.Intake;
import org.nonstat.api.Job;
import org.nonstat.api.Result;
import org.nonstat.api.Series;
import org.nonstat.api.Values;
import org.nonstat.functionals.Backtest;
import org.nonstat.testkit.Jobs;
import org.nonstat.testkit.Markets;

/** A replay is the very account that its analysis tells of. */
class ReplayTest {
    private static final Dataset QUOTES = Markets.quotes("daily", Markets.daily(900, 5));

    private static IntFunction<Replay> replays(String id, Map<String, String> options) {
        Analysis real = Extensions.get(Analysis.class, id);
        List<IntFunction<Replay>> made = new ArrayList<>();
        Job.of(
                        new Analysis() {
                            @Override
                            public Descriptor descriptor() {
                                return real.descriptor();
                            }

                            @Override
                            public Intake intake() {
                                return real.intake();
                            }

                            @Override
                            public Result run(Input input, Arguments arguments, Context context) {
                                made.add(
                                        id.equals("test")
                                                ? Replay.ofFutures(input, arguments, context)
                                                : Replay.ofMarkets(input, arguments));
                                return Result.builder().build();
                            }
                        },
                        QUOTES,
                        Arguments.none().with(options))
                .run(Context.create());
        return made.get(0);
    }

    @Test
    void aMarketHasTheTradesOfItsBacktestAndItsIndicatorsByPanel() {
        Replay replay = replays(
                        "backtest", Map.of("long", "close>sma(20)&&rsi(14)<70", "stop-loss", "0.02", "from", "100"))
                .apply(0);
        Result result = Jobs.run("backtest", "long=close>sma(20)&&rsi(14)<70 stop-loss=0.02 from=100", QUOTES);

        assertThat(replay.own().trades().stream()
                        .mapToDouble(Backtest.Trade::netReturn)
                        .toArray())
                .isNotEmpty()
                .containsExactly(result.table("trades").numbers("return").toArray());
        assertThat(replay.panels().stream()
                        .map(panel -> panel.stream().map(Series::name).toList()))
                .containsExactly(List.of("sma(20)"), List.of("rsi(14)"));
    }

    @Test
    void aFutureHasTheReturnOfItsTestAndIndicatorsThatAreWarm() {
        IntFunction<Replay> futures = replays("test", Map.of("functional", "ma-cross", "paths", "8", "window", "200"));
        Values returns = Jobs.run("test", "functional=ma-cross paths=8 window=200", QUOTES)
                .table("paths")
                .numbers("value");

        assertThat(IntStream.range(0, 8)
                        .mapToDouble(path -> futures.apply(path).own().netReturn())
                        .toArray())
                .containsExactly(returns.toArray());
        assertThat(futures.apply(3).indicators().get(1).get(0))
                .isCloseTo(QUOTES.main().tail(50).values().stream().average().orElseThrow(), within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"clsoe, If you meant 'close'", "volme, If you meant 'volume'", "fast, Give it one"})
    void aMisspeltWordIsNotJustAskedForAValue(String name, String advice) {
        assertThatThrownBy(() -> Jobs.run("backtest", "long=close>" + name, QUOTES))
                .hasMessageContaining(advice);
    }

    @ParameterizedTest
    @CsvSource({
        "close > sma(20), -1",
        "close > sma(n), -1",
        "close > smaa(20), 8",
        "close >, 7",
        "close > sma(0), 12",
        "close + 1, 0",
        "close > ta.sma(20), 8"
    })
    void aFaultOfARuleHasItsPlace(String rule, int place) {
        assertThat(RuleLanguage.check(rule).map(RuleLanguage.Fault::place).orElse(-1))
                .isEqualTo(place);
    }
}
