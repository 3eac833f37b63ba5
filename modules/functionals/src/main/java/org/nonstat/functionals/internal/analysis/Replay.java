package org.nonstat.functionals.internal.analysis;

import java.util.List;
import java.util.function.IntFunction;
import org.nonstat.api.Arguments;
import org.nonstat.api.Bars;
import org.nonstat.api.Context;
import org.nonstat.api.Input;
import org.nonstat.api.Result;
import org.nonstat.api.Selection;
import org.nonstat.api.Series;
import org.nonstat.api.Table;
import org.nonstat.functionals.Backtest;
import org.nonstat.functionals.Grid;
import org.nonstat.functionals.Setup;
import org.nonstat.functionals.internal.market.Quotes;
import org.nonstat.trajectories.Bundle;

/**
 * The account that a backtest or a test tells of, with its bars and indicators, for a view that draws it whole.
 *
 *
 */
public record Replay(Bars bars, Backtest own, Backtest held, List<Series> indicators, Table trades) {
    /** What a rule's indicators are shown before a path: three times their warm-up, and this many bars more. */
    private static final int SPARE_BARS = 100;

    /** Returns what trades each of the markets of a backtest's options, from 0. */
    public static IntFunction<Replay> ofMarkets(Input input, Arguments arguments) {
        Result.Builder unused = Result.builder();
        Setup given = StrategyOptions.setup(
                StrategyOptions.strategy(input, arguments, unused),
                StrategyOptions.settings(arguments),
                arguments,
                unused);
        return market -> {
            Bars bars = PriceInput.read(input.untransformed(market), arguments, "", Result.builder())
                    .bars();
            Setup setup = given.withFill(TermOptions.fill(arguments, bars, true));
            return of(setup, bars, bars, Backtest.of(setup, bars), Backtest.of(setup.buyAndHold(), bars));
        };
    }

    /** Returns a market's name: that of its file, or of its series where a file gives several. */
    public static String marketName(Input input, int market) {
        Selection raw = input.untransformed(market);
        return input.count() == input.datasets().size()
                ? raw.dataset().name()
                : (input.datasets().size() > 1 ? raw.dataset().name() + ": " : "")
                        + raw.original().name();
    }

    /** Returns what trades each of the futures of a test's options, from 0. */
    public static IntFunction<Replay> ofFutures(Input input, Arguments arguments, Context context) {
        Result.Builder unused = Result.builder();
        PathOptions.Trial trial = PathOptions.read(
                input, arguments, StrategyOptions.read(input, arguments, unused), Grid.empty(), 0, unused, context);
        Setup setup = trial.setup();
        Bundle bundle = trial.source().bundle(context);
        IntFunction<Backtest> own = Backtest.onPaths(setup, bundle);
        IntFunction<Backtest> held = Backtest.onPaths(setup.buyAndHold(), bundle);
        return path -> {
            Bars bars = bundle.bars(path);
            Bars warmed = bundle.history()
                    .filter(past -> past.size() > 1)
                    .map(past -> past.slice(0, past.size() - 1)
                            .tail(3 * setup.warmUp() + SPARE_BARS)
                            .followedBy(bars))
                    .orElse(bars);
            return of(setup, bars, warmed, own.apply(path), held.apply(path));
        };
    }

    private static Replay of(Setup setup, Bars bars, Bars warmed, Backtest own, Backtest held) {
        List<Series> indicators = BacktestAnalysis.indicators(setup, warmed, Result.builder()).stream()
                .map(line -> line.tail(bars.size()))
                .toList();
        return new Replay(
                bars, own, held, indicators, TradesView.table(new TradesView("", own, setup.costs()).rows(), false));
    }

    /** Returns the decimals that some prices are quoted to. */
    public static int decimals(Bars bars) {
        return Quotes.decimals(bars.close());
    }

    /** Returns the indicators by panel. The first list is drawn over the prices, and may be empty. */
    public List<List<Series>> panels() {
        return CandleView.panels(indicators, bars.close());
    }
}
