package org.nonstat.transforms.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nonstat.api.Analysis;
import org.nonstat.api.Arguments;
import org.nonstat.api.Context;
import org.nonstat.api.Descriptor;
import org.nonstat.api.Input;
import org.nonstat.api.Intake;
import org.nonstat.api.Labels;
import org.nonstat.api.Result;
import org.nonstat.api.Table;
import org.nonstat.api.Timeline;
import org.nonstat.api.Words;
import org.openide.util.lookup.ServiceProvider;

/** Lists the days or other periods of a file, and picks some. */
@ServiceProvider(service = Analysis.class, position = 24)
public final class SplitAnalysis implements Analysis {
    @Override
    public Descriptor descriptor() {
        return Descriptor.of("split", "Split into days or other periods, and pick some")
                .withDetails(
                        "The table lists the periods. The saved data hold those that were picked, with each row's period in a column.")
                .withExample("samples/prices.csv --period month --pick 2 --out month.csv")
                .with(PeriodOptions.PERIOD, PeriodOptions.DAY_START, PeriodOptions.PICK);
    }

    @Override
    public Intake intake() {
        return Intake.ALL_SERIES;
    }

    @Override
    public Result run(Input input, Arguments arguments, Context context) {
        Result.Builder result = Result.builder();
        Frame whole = Frame.of(input, result);
        Timeline timeline = whole.timeline();
        int[] bounds = PeriodOptions.period(arguments).bounds(timeline);
        int[] picked = PeriodOptions.picked(arguments, timeline, bounds);
        Frame kept = whole.pick(Arrays.stream(picked)
                .flatMap(k -> IntStream.range(bounds[k], bounds[k + 1]))
                .toArray());
        Labels periods = Labels.of("period", timeline.row(timeline.size() - 1) + 1, row -> {
            int found = Arrays.binarySearch(bounds, timeline.indexAtRow(row));
            return "period " + (found >= 0 ? found + 1 : -found - 1);
        });
        result.finding("The series has " + Words.count(bounds.length - 1, "period") + "; kept "
                        + Words.count(picked.length) + ", with " + kept.size() + ".")
                .summary("periods", bounds.length - 1)
                .table(Table.of("periods", Arrays.stream(picked).boxed().toList())
                        .column("period", k -> k + 1)
                        .column("index", k -> timeline.row(bounds[k]))
                        .column("count", k -> bounds[k + 1] - bounds[k])
                        .column("start", k -> timeline.timeText(bounds[k]))
                        .column("end", k -> timeline.timeText(bounds[k + 1] - 1))
                        .build());
        List<Labels> labels = Stream.concat(
                        whole.source().labels().stream()
                                .filter(old -> !old.name().equals(periods.name())),
                        Stream.of(periods))
                .toList();
        return Result.builder()
                .include(kept.deliver(result))
                .derived(kept.dataset().labels(labels).build())
                .build();
    }
}
