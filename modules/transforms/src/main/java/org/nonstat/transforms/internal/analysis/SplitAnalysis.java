package org.nonstat.transforms.internal.analysis;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nonstat.api.Analysis;
import org.nonstat.api.Arguments;
import org.nonstat.api.Context;
import org.nonstat.api.Descriptor;
import org.nonstat.api.Figure;
import org.nonstat.api.Input;
import org.nonstat.api.Intake;
import org.nonstat.api.Labels;
import org.nonstat.api.Quantity;
import org.nonstat.api.Result;
import org.nonstat.api.Section;
import org.nonstat.api.Table;
import org.nonstat.api.Timeline;
import org.nonstat.api.Variable;
import org.nonstat.api.Words;
import org.nonstat.transforms.Period;
import org.openide.util.lookup.ServiceProvider;

/** Lists the days or other periods of a file, and picks some. */
@ServiceProvider(service = Analysis.class, position = 24)
public final class SplitAnalysis implements Analysis {
    @Override
    public Descriptor descriptor() {
        return Descriptor.of("split", "Split into days or other periods, and pick some")
                .withTitle("Split into periods")
                .withCategory(Descriptor.Category.PREPARE)
                .withKeywords("days", "sessions", "weeks", "months", "select")
                .withDetails(
                        "The table lists the periods. The saved data hold those that were picked, with each row's period in a column.")
                .withReading(
                        "The table lists the periods that were kept, with the first row, the length and the times of"
                                + " each. A period that is much shorter than the others is incomplete or has a gap. The chart"
                                + " shows the main series in those periods only.")
                .leadingTo("describe", "stationarity")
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
        Period period = PeriodOptions.period(arguments);
        int[] bounds = period.bounds(timeline);
        int[] picked = PeriodOptions.picked(arguments, timeline, bounds);
        Frame kept = whole.pick(Arrays.stream(picked)
                .flatMap(k -> IntStream.range(bounds[k], bounds[k + 1]))
                .toArray());
        Labels periods = Labels.of("period", timeline.row(timeline.size() - 1) + 1, row -> {
            int found = Arrays.binarySearch(bounds, timeline.indexAtRow(row));
            return "period " + (found >= 0 ? found + 1 : -found - 1);
        });
        int count = bounds.length - 1;
        String noun = PeriodOptions.noun(period);
        IntSummaryStatistics sizes =
                Arrays.stream(picked).map(k -> bounds[k + 1] - bounds[k]).summaryStatistics();
        result.headline(
                        Result.Tone.NEUTRAL,
                        "The data fall into " + Words.count(count, noun) + "; kept "
                                + (picked.length == count ? "all" : Words.count(picked.length)) + ", with "
                                + kept.extent() + ".")
                .keyFigure(Figure.of(PeriodOptions.periods(period), count).beside("kept", picked.length))
                .summary("periods", PeriodOptions.periods(period), count)
                .section(Section.titled("Which " + noun + "s were kept?")
                        .with((sizes.getMin() == sizes.getMax()
                                        ? "Each has " + Words.count(sizes.getMax(), "row")
                                        : "They have from " + Words.count(sizes.getMin()) + " to "
                                                + Words.count(sizes.getMax(), "row"))
                                + "; --pick chooses among them by number or date.")
                        .with(table(timeline, bounds, picked)));
        List<Labels> labels = Stream.concat(
                        whole.source().labels().stream()
                                .filter(old -> !old.name().equals(periods.name())),
                        Stream.of(periods))
                .toList();
        return kept.deliver(result)
                .derived(kept.dataset().labels(labels).build())
                .build();
    }

    private static Table table(Timeline timeline, int[] bounds, int[] picked) {
        return Table.of("periods", Arrays.stream(picked).boxed().toList())
                .title("The periods")
                .column(
                        "period",
                        Variable.of("Number", Quantity.COUNT, "The number of the period, from 1."),
                        k -> k + 1)
                .column(
                        "index",
                        Variable.of("First row", Quantity.placeOn(timeline), "Its first row in the file, from 0."),
                        k -> timeline.row(bounds[k]))
                .spelt(k -> Words.count(timeline.row(bounds[k])))
                .column("count", PeriodOptions.ROWS, k -> bounds[k + 1] - bounds[k])
                .column(
                        "start",
                        Variable.of("Start", Quantity.TIME, "The time of its first row."),
                        k -> timeline.timeText(bounds[k]))
                .column(
                        "end",
                        Variable.of("End", Quantity.TIME, "The time of its last row."),
                        k -> timeline.timeText(bounds[k + 1] - 1))
                .build();
    }
}
