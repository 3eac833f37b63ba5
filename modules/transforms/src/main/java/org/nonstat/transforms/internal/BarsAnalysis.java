package org.nonstat.transforms.internal;

import java.util.ArrayList;
import java.util.List;
import org.nonstat.api.Analysis;
import org.nonstat.api.Arguments;
import org.nonstat.api.Chart;
import org.nonstat.api.Context;
import org.nonstat.api.Dataset;
import org.nonstat.api.Descriptor;
import org.nonstat.api.Input;
import org.nonstat.api.Result;
import org.nonstat.api.Series;
import org.nonstat.api.Words;
import org.openide.util.lookup.ServiceProvider;

/** Turns ticks into bars, or short bars into long ones. */
@ServiceProvider(service = Analysis.class, position = 23)
public final class BarsAnalysis implements Analysis {
    @Override
    public Descriptor descriptor() {
        return Descriptor.of("bars", "Turn ticks into bars, or short bars into long ones")
                .withDetails(
                        "A bar has the time at which its period opens. A period with no tick has no bar. A count as --period gives bars of so many ticks.")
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
        return Result.builder()
                .finding("Made " + Words.count(close.size(), "bar") + " from "
                        + Words.count(input.selection().series().size(), "value") + " of "
                        + input.selection().title() + ".")
                .summary("bars", close.size())
                .derived(Dataset.builder(input.dataset().name(), Dataset.Kind.QUOTES)
                        .series(series)
                        .main(3)
                        .build())
                .chart(Chart.of("Closes of the bars", close))
                .build();
    }
}
