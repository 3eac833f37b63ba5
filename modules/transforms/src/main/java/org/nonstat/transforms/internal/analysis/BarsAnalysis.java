package org.nonstat.transforms.internal.analysis;

import java.util.ArrayList;
import java.util.List;
import org.nonstat.api.Analysis;
import org.nonstat.api.Arguments;
import org.nonstat.api.Context;
import org.nonstat.api.Dataset;
import org.nonstat.api.Descriptor;
import org.nonstat.api.Figure;
import org.nonstat.api.Input;
import org.nonstat.api.Quantity;
import org.nonstat.api.Result;
import org.nonstat.api.Series;
import org.nonstat.api.Variable;
import org.nonstat.api.Words;
import org.nonstat.transforms.internal.preparation.Bars;
import org.openide.util.lookup.ServiceProvider;

/** Turns ticks into bars, or short bars into long ones. */
@ServiceProvider(service = Analysis.class, position = 23)
public final class BarsAnalysis implements Analysis {
    private static final Variable BARS = Variable.of("Bars", Quantity.COUNT, "The periods that hold a value.");

    @Override
    public Descriptor descriptor() {
        return Descriptor.of("bars", "Turn ticks into bars, or short bars into long ones")
                .withTitle("Make bars")
                .withCategory(Descriptor.Category.PREPARE)
                .withKeywords("candles", "OHLC", "resample", "timeframe", "aggregate")
                .suiting(Dataset.Kind.QUOTES, Dataset.Kind.TABLE)
                .withDetails(
                        "A bar has the time at which its period opens. A period with no tick has no bar. A count as --period gives bars of so many ticks.")
                .withReading(
                        "Compare the number of bars with the number of values that went in. The chart shows the close"
                                + " of each bar, which is the last price of its period. A period with no price has no bar, so"
                                + " far fewer bars than you expected point to gaps in the data.")
                .withFormula(
                        "high = max x,  low = min x",
                        "x runs over the prices of one period, of which the first is the open and the last is the"
                                + " close.")
                .leadingTo("backtest", "report")
                .withExample("samples/prices.csv --period 4h --out bars.csv")
                .with(PeriodOptions.PERIOD.orElse("1min"), PeriodOptions.DAY_START);
    }

    @Override
    public Result run(Input input, Arguments arguments, Context context) {
        Arguments given = arguments.has(PeriodOptions.PERIOD) ? arguments : arguments.with("period", "1min");
        Bars bars = new Bars(input.selection(), PeriodOptions.period(given));
        Series close = bars.close();
        List<Series> series = new ArrayList<>(List.of(bars.open(), bars.high(), bars.low(), close));
        bars.volume().ifPresent(series::add);
        series.add(bars.count());
        int values = input.selection().series().size();
        Result.Builder result = Result.builder();
        if (close.size() == values && values > 1) {
            result.warning("Each bar holds one value, so nothing was merged; give a longer --period.");
        }
        return result.headline(
                        Result.Tone.NEUTRAL,
                        "Made " + Words.count(close.size(), "bar") + " out of " + Words.count(values, "value") + " of "
                                + input.selection().title() + Spelling.span(close.timeline()) + ".")
                .keyFigure(Figure.of(BARS, close.size()))
                .keyFigure(Figure.of(
                        Variable.of("Values", Quantity.COUNT, "The ticks or short bars that went in."), values))
                .summary("bars", BARS, close.size())
                .derived(Dataset.builder(input.dataset().name(), Dataset.Kind.QUOTES)
                        .series(series)
                        .main(3)
                        .build())
                .section(Frame.preview("The close of each bar", close))
                .build();
    }
}
