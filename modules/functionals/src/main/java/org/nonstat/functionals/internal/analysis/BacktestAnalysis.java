package org.nonstat.functionals.internal.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.nonstat.api.Analysis;
import org.nonstat.api.Arguments;
import org.nonstat.api.Bars;
import org.nonstat.api.Chart;
import org.nonstat.api.Context;
import org.nonstat.api.Dataset;
import org.nonstat.api.Descriptor;
import org.nonstat.api.Input;
import org.nonstat.api.Intake;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Parameter;
import org.nonstat.api.Position;
import org.nonstat.api.Quantity;
import org.nonstat.api.Result;
import org.nonstat.api.Section;
import org.nonstat.api.Selection;
import org.nonstat.api.Series;
import org.nonstat.api.Words;
import org.nonstat.functionals.Backtest;
import org.nonstat.functionals.EdgeTest;
import org.nonstat.functionals.Fill;
import org.nonstat.functionals.Setup;
import org.openide.util.lookup.ServiceProvider;

/** A strategy on the real history of one market or of several, beside buy-and-hold. */
@ServiceProvider(service = Analysis.class, position = 390)
public final class BacktestAnalysis extends StrategyForm implements Analysis {
    private static final Parameter<Position> CANDLES = Parameter.of(
                    "candles",
                    "PLACE",
                    "Draw the candles around this row or time, as the main chart. Default: up to the last exit.",
                    Position::parse)
            .withTitle("Candles around")
            .withQuantity(Quantity.PLACE)
            .inGroup("Prices")
            .advanced()
            .whenEmpty("Last exit");

    public BacktestAnalysis() {
        super(Takes.STRATEGIES, Settings.FIXED);
    }

    @Override
    public Descriptor descriptor() {
        return Descriptor.of("backtest", "Trade a strategy on the real history, and list its trades")
                .withTitle("Backtest a strategy")
                .withCategory(Descriptor.Category.STRATEGIES)
                .withKeywords("trades", "history", "equity", "drawdown", "Sharpe", "candles", "stop", "rule", "markets")
                .suiting(Dataset.Kind.QUOTES, Dataset.Kind.TABLE)
                .withDetails(
                        "Trades the file bar by bar, with only the past in view, and sets the account beside buy-and-hold."
                                + " A test tells skill in timing from a drifting price. Several files give one table of markets.")
                .withReading("The first sentence sets the strategy's return after costs beside buy-and-hold, and says"
                        + " whether its timing can be told from luck. The main chart shows the worth of both accounts,"
                        + " and below it how far the strategy lies under its earlier peak. A good result has a higher"
                        + " Sharpe ratio than buy-and-hold, a drawdown that you could sit through, and a p-value below"
                        + " 0.025. Each further idea that you try on the same prices makes a lucky result likelier.")
                .withFormula(
                        "Sharpe = √B · mean(r) / sd(r)",
                        "r is the account's return in each bar, sd its standard deviation, and B the number of bars"
                                + " in a year.")
                .withFormula("drawdown = 1 − worth / peak", "The peak is the highest worth of the account so far.")
                .withFormula(
                        "a year = (end / start)^(1/Y) − 1",
                        "This is the return a year of an account that goes from start to end in Y years.")
                .leadingTo("test", "optimize")
                .withExample(
                        "samples/daily.csv --long \"rsi(2) < 10\" --exit \"close > sma(5)\" --stop-loss \"3*atr(14)\" --fee 0.0005")
                .with(StrategyOptions.onHistory(true))
                .with(CANDLES);
    }

    @Override
    public Intake intake() {
        return Intake.CHOSEN_SERIES.fromSeveralFiles();
    }

    @Override
    public Result run(Input input, Arguments arguments, Context context) {
        Result.Builder result = Result.builder();
        Setup setup = StrategyOptions.setup(
                StrategyOptions.strategy(input, arguments, result),
                StrategyOptions.settings(arguments),
                arguments,
                result);
        boolean several = input.count() > 1;
        List<MarketsView.Market> markets = new ArrayList<>();
        for (int k = 0; k < input.count(); k++) {
            context.progress("Trading", k / (double) input.count());
            Selection raw = input.untransformed(k);
            try {
                markets.add(trade(setup, raw, several ? Replay.marketName(input, k) : "", arguments, result, context));
            } catch (NonstatException e) {
                throw several ? e.inFile(raw.dataset().name()) : e;
            }
        }
        Wording wording = new Wording(setup);
        if (setup.costs().isFree() && !wording.isBuyAndHold()) {
            wording.warn(false, true, result);
        }
        if (several) {
            new MarketsView(wording, markets).addTo(result);
        } else {
            present(wording, markets.get(0), arguments, result);
        }
        return result.build();
    }

    /** The name is empty for a single market. */
    private static MarketsView.Market trade(
            Setup given, Selection raw, String name, Arguments arguments, Result.Builder result, Context context) {
        String prefix = name.isEmpty() ? "" : name + ": ";
        PriceInput prices = PriceInput.read(raw, arguments, prefix, result);
        Bars bars = prices.bars();
        Fill fill = TermOptions.fill(arguments, bars, true);
        Setup setup = given.withFill(fill);
        Backtest own = Backtest.of(setup, bars);
        Backtest held = Backtest.of(setup.buyAndHold(), bars);
        prices.noteBars(setup, fill, prefix, result);
        new AccountView(own, held).warn(prefix, result);
        new TradesView(name, own, setup.costs())
                .warn(TermOptions.hasStops(setup) && StrategyOptions.isRuledWithoutExit(arguments), result);
        if (own.trades().isEmpty()) {
            result.warning(
                    Result.Severity.SERIOUS,
                    prefix + "It never trades. "
                            + (setup.warmUp() >= bars.size()
                                    ? "Its indicators need " + Words.count(setup.warmUp(), "bar") + ", and there are "
                                            + Words.count(bars.size()) + "."
                                    : "Check that its rule can hold, and that any formula for a size or a stop is above 0."));
        }
        return new MarketsView.Market(name, bars, own, held, EdgeTest.of(own, context));
    }

    /** A line that cannot be drawn is no reason to lose the trades. */
    static List<Series> indicators(Setup setup, Bars bars, Result.Builder result) {
        try {
            return setup.indicators(bars);
        } catch (NonstatException e) {
            result.warning(Result.Severity.NOTE, "The candles show no indicators: " + e.getMessage());
            return List.of();
        }
    }

    private static void present(
            Wording wording, MarketsView.Market market, Arguments arguments, Result.Builder result) {
        Setup setup = wording.setup();
        Backtest own = market.own();
        AccountView account = new AccountView(own, market.held());
        TradesView trades = new TradesView("", own, setup.costs());
        EdgeWording edge = new EdgeWording(market.edge());
        OptionalInt around = arguments.find(CANDLES).stream()
                .mapToInt(place -> place.on(market.bars().timeline()))
                .findFirst();
        Chart candles = new CandleView(market.bars(), own, around).chart(indicators(setup, market.bars(), result));
        if (around.isPresent()) {
            result.chart(candles);
        }
        result.parameter("column", market.bars().close().name())
                .headline(
                        market.edge().passed() || wording.isBuyAndHold() ? Result.Tone.NEUTRAL : Result.Tone.CAUTION,
                        headline(wording, own, account, edge))
                .table(TradesView.table(trades.rows(), false))
                .table(account.equity())
                .table(account.statistics());
        account.summarise(result);
        edge.summarise(result);
        TermOptions.tell(setup, own.fill(), market.bars(), arguments, result);
        account.keyFigures().forEach(result::keyFigure);
        result.keyFigure(TermOptions.figure(setup, own.fill()))
                .section(account.growth())
                .section(trades.section().with(candles));
        if (!own.trades().isEmpty() && !wording.isBuyAndHold()) {
            result.section(Section.titled("Is it more than luck?")
                    .with(
                            market.edge().passed()
                                    ? "Yes, if it is the only idea that you tried: of " + Math.round(1 / EdgeTest.LEVEL)
                                            + " worthless ones, about one passes. 'nonstat walk-forward' allows for tuning."
                                    : edge.answer())
                    .with(EdgeWording.METHOD));
        }
        new CalendarView(own.performance(), market.held().performance()).addTo(result);
    }

    private static String headline(Wording wording, Backtest own, AccountView account, EdgeWording edge) {
        if (own.trades().isEmpty()) {
            return wording.name() + " never trades on this history.";
        }
        return wording.isBuyAndHold()
                ? "Buy-and-hold returns " + Quantity.RETURN.spell(own.netReturn())
                        + "; to try a strategy against it, give a rule with --long."
                : wording.name() + " returns " + account.gain() + "; " + edge.clause() + ".";
    }
}
