package org.example.released;

import org.nonstat.api.Analysis;
import org.nonstat.api.Arguments;
import org.nonstat.api.Chart;
import org.nonstat.api.Context;
import org.nonstat.api.Descriptor;
import org.nonstat.api.Input;
import java.util.stream.IntStream;
import java.util.List;
import org.nonstat.api.Parameter;
import org.nonstat.api.Result;
import org.nonstat.api.Series;
import org.openide.util.lookup.ServiceProvider;
import org.nonstat.api.Table;
import org.nonstat.api.Words;

@ServiceProvider(service = Analysis.class)
public final class Peaks implements Analysis {
    private static final Parameter<Double> ABOVE =
            Parameter.number("above", "The least height of a peak.", -1e9, 1e9).orElse("0");

    @Override
    public Descriptor descriptor() {
        return Descriptor.of("peaks", "Find the values above both neighbours").with(ABOVE);
    }

    @Override
    public Result run(Input input, Arguments arguments, Context context) {
        Series series = input.selection().series();
        List<Integer> peaks = IntStream.range(1, series.size() - 1)
                .filter(t -> series.get(t) > Math.max(arguments.get(ABOVE), series.get(t - 1)))
                .filter(t -> series.get(t) > series.get(t + 1))
                .boxed()
                .toList();
        return Result.builder()
                .finding("There are " + Words.count(peaks.size(), "peak") + ".")
                .summary("peaks", peaks.size())
                .table(Table.of("peaks", peaks).column("row", t -> t).column("value", series::get).build())
                .chart(Chart.of("The series", series))
                .build();
    }
}
