package org.nonstat.transforms.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.nonstat.api.Analysis;
import org.nonstat.api.Arguments;
import org.nonstat.api.Axis;
import org.nonstat.api.Chart;
import org.nonstat.api.Context;
import org.nonstat.api.Dataset;
import org.nonstat.api.Descriptor;
import org.nonstat.api.Distribution;
import org.nonstat.api.Input;
import org.nonstat.api.Layer;
import org.nonstat.api.Result;
import org.nonstat.api.Series;
import org.nonstat.api.Table;
import org.nonstat.api.Values;
import org.nonstat.api.Words;
import org.nonstat.transforms.Autocorrelation;
import org.nonstat.transforms.Lattice;
import org.openide.util.lookup.ServiceProvider;

/** The range of each day, and how well one day's range foretells the next. */
@ServiceProvider(service = Analysis.class, position = 32)
public final class RangeAnalysis implements Analysis {
    @Override
    public Descriptor descriptor() {
        return Descriptor.of("range", "Study the range of each day or other period")
                .withDetails(
                        "The range is the high less the low; a file of bars gives its own highs and lows. The saved data are the series of ranges.")
                .withExample("samples/prices.csv --out ranges.csv")
                .with(PeriodOptions.PERIOD, PeriodOptions.DAY_START);
    }

    @Override
    public Result run(Input input, Arguments arguments, Context context) {
        Bars bars = new Bars(input.selection(), PeriodOptions.period(arguments));
        Series high = bars.high();
        Series low = bars.low();
        Series count = bars.count();
        Optional<Lattice> grid =
                Lattice.of(Values.computed(2 * high.size(), i -> (i % 2 == 0 ? high : low).get(i / 2)));
        double[] ranges = IntStream.range(0, high.size())
                .mapToDouble(i -> grid.map(ticks -> ticks.difference(low.get(i), high.get(i)))
                        .orElse(high.get(i) - low.get(i)))
                .toArray();
        Series range = Series.of("range", Values.wrap(ranges), high.timeline());
        Distribution law = Distribution.ofSample(range.values());
        double persistence = Autocorrelation.of(ranges, 1)[1];
        Result.Builder result = Result.builder()
                .finding("Over " + Words.count(ranges.length, "period") + " the median range of "
                        + input.selection().title() + " is " + Words.brief(law.quantile(0.5))
                        + "; nine in ten lie between " + Words.brief(law.quantile(0.05)) + " and "
                        + Words.brief(law.quantile(0.95)) + ".");
        if (ranges.length >= 10 && !Double.isNaN(persistence)) {
            result.finding("A range correlates with the next by " + Words.rounded(persistence, 2)
                    + "; chance stays within ±" + Words.rounded(1.96 / Math.sqrt(ranges.length), 2) + ".");
        }
        return result.summary("periods", ranges.length)
                .summary("meanRange", law.mean())
                .summary("medianRange", law.quantile(0.5))
                .summary("autocorrelation", persistence)
                .table(Table.of("ranges", ranges.length)
                        .column("start", range.timeline()::timeText)
                        .column("count", i -> (long) count.get(i))
                        .column("low", low::get)
                        .column("high", high::get)
                        .column("range", range::get)
                        .build())
                .chart(Chart.of("Range of each period", Axis.of(range.timeline()))
                        .withPanel(Axis.of(range), Layer.line(range), Layer.atY("median", law.quantile(0.5))))
                .chart(Chart.of("Distribution of the ranges", Axis.of(range))
                        .withPanel(
                                Axis.of("share at or below", Axis.Scale.PERCENT),
                                Layer.steps(
                                        "",
                                        Values.computed(law.size(), law::atom),
                                        Values.computed(law.size(), law::cumulative))))
                .derived(Dataset.builder(input.dataset().name(), Dataset.Kind.TABLE)
                        .series(List.of(range))
                        .build())
                .build();
    }
}
