package org.nonstat.functionals.internal.analysis;

import org.nonstat.api.Analysis;
import org.nonstat.api.Arguments;
import org.nonstat.api.Bars;
import org.nonstat.api.Clock;
import org.nonstat.api.Context;
import org.nonstat.api.Dataset;
import org.nonstat.api.Descriptor;
import org.nonstat.api.Input;
import org.nonstat.api.Intake;
import org.nonstat.api.Length;
import org.nonstat.api.Parameter;
import org.nonstat.api.Result;
import org.nonstat.api.Timeline;
import org.nonstat.functionals.Fill;
import org.nonstat.functionals.ForwardTest;
import org.nonstat.functionals.Setup;
import org.nonstat.functionals.WalkForward;
import org.openide.util.lookup.ServiceProvider;

/** Chooses settings on the past again and again, and trades each choice on the bars that followed. */
@ServiceProvider(service = Analysis.class, position = 415)
public final class WalkForwardAnalysis extends StrategyForm implements Analysis {
    private static final Parameter<Length> TRAIN = Parameter.length(
                    "train", "The bars that each choice is made on. Default: four times --trade.")
            .withTitle("Choose on")
            .inGroup("Folds");
    private static final Parameter<Length> TRADE = Parameter.length(
                    "trade",
                    "The bars that each choice is traded for. Default: a quarter of --train, or a twelfth of the history.")
            .withTitle("Then trade for")
            .inGroup("Folds");

    public WalkForwardAnalysis() {
        super(Takes.STRATEGIES, Settings.SEARCHED);
    }

    @Override
    public Descriptor descriptor() {
        return Descriptor.of("walk-forward", "Tune a strategy on the past again and again, and trade what followed")
                .withTitle("Walk a strategy forward")
                .withCategory(Descriptor.Category.STRATEGIES)
                .withKeywords("out of sample", "overfitting", "PBO", "rolling", "optimise", "backtest")
                .suiting(Dataset.Kind.QUOTES, Dataset.Kind.TABLE)
                .withDetails(
                        "Give each setting a list or a range (--set NAME=RANGE). Each fold takes the setting with the best Sharpe ratio on the real"
                                + " bars before it, and trades it on bars that it has not seen. The probability of overfitting says how"
                                + " often the best setting of one half of the history is in the worse half on the rest.")
                .withReading("The main chart shows an account that traded only on bars that came after each choice of"
                        + " settings, beside buy-and-hold. Its return is therefore a fairer guide than a backtest of the"
                        + " best setting. A probability of overfitting near 50% means that tuning is of no use, and a"
                        + " low one that the best setting stays the best, though it may still lose. In the table of"
                        + " folds, settings that jump about are a further sign of chance.")
                .withFormula(
                        "Sharpe = √B · mean(r) / sd(r)",
                        "r is the account's return in each bar, sd its standard deviation, and B the number of bars"
                                + " in a year.")
                .withFormula(
                        "overfitting = fails / splits",
                        "A split divides the history into two halves, and fails if the best setting on one is below"
                                + " the median on the other.")
                .leadingTo("stress", "backtest")
                .withExample(
                        "samples/daily.csv --functional ma-cross --set fast=5:25:5 --set slow=40:100:20 --train 500 --trade 125 --fee 0.0005")
                .with(TRAIN, TRADE)
                .with(StrategyOptions.onHistory(false))
                .with(PathOptions.WARM_UP);
    }

    @Override
    public Intake intake() {
        return Intake.ONE_SERIES;
    }

    @Override
    public Result run(Input input, Arguments arguments, Context context) {
        Result.Builder result = Result.builder();
        GridOptions grid = GridOptions.read(StrategyOptions.strategy(input, arguments, result), arguments, result);
        PriceInput prices = PriceInput.read(input.untransformed(0), arguments, "", result);
        Bars bars = prices.bars();
        Fill fill = TermOptions.fill(arguments, bars, true);
        Setup setup = grid.setup().withFill(fill);
        WalkForward walk = WalkForward.over(grid.grid());
        walk = arguments.has(TRAIN) ? walk.withTrain(bars(arguments.get(TRAIN), bars)) : walk;
        walk = arguments.has(TRADE) ? walk.withTrade(bars(arguments.get(TRADE), bars)) : walk;
        ForwardTest found = walk.run(setup, bars, context);
        result.parameter("column", bars.close().name())
                .parameter(TRAIN.name(), found.train())
                .parameter(TRADE.name(), found.trade());
        new ForwardView(new Wording(setup), grid, bars, found).addTo(result);
        TermOptions.tell(setup, fill, bars, arguments, result);
        prices.noteBars(setup, fill, "", result);
        PathOptions.noteColdStart(setup, bars.size(), arguments, result);
        return result.build();
    }

    /** A duration is one of the calendar, which holds fewer bars than its clock if the market closes. */
    private static int bars(Length length, Bars bars) {
        Timeline timeline = bars.timeline();
        double span = (timeline.time(bars.size() - 1) - timeline.time(0)) / (double) Clock.SECOND;
        return length.isDuration() && timeline.clock().hasDates() && span > 0
                ? (int) Math.min(Integer.MAX_VALUE, Math.round(length.seconds() / span * (bars.size() - 1)))
                : length.on(timeline);
    }
}
