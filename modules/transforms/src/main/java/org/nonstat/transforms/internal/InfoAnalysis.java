package org.nonstat.transforms.internal;

import java.util.List;
import java.util.Map;
import org.nonstat.api.Analysis;
import org.nonstat.api.Arguments;
import org.nonstat.api.Axis;
import org.nonstat.api.Chart;
import org.nonstat.api.Clock;
import org.nonstat.api.Context;
import org.nonstat.api.Dataset;
import org.nonstat.api.Descriptor;
import org.nonstat.api.Event;
import org.nonstat.api.Input;
import org.nonstat.api.Intake;
import org.nonstat.api.Layer;
import org.nonstat.api.Result;
import org.nonstat.api.Selection;
import org.nonstat.api.Series;
import org.nonstat.api.Table;
import org.nonstat.api.Values;
import org.nonstat.api.Words;
import org.openide.util.lookup.ServiceProvider;

/** Shows what a file holds and how it was read. */
@ServiceProvider(service = Analysis.class, position = 10)
public final class InfoAnalysis implements Analysis {
    private static final int CHANNELS_DRAWN = 8;

    private record Extent(Series series, int missing, double min, double max) {
        static Extent of(Selection selection) {
            double[] block = new double[8192];
            double min = Double.POSITIVE_INFINITY;
            double max = Double.NEGATIVE_INFINITY;
            Values values = selection.series().values();
            for (long from = 0; from < values.size(); from += block.length) {
                int length = (int) Math.min(block.length, values.size() - from);
                values.read((int) from, block, 0, length);
                for (int i = 0; i < length; i++) {
                    min = block[i] < min ? block[i] : min;
                    max = block[i] > max ? block[i] : max;
                }
            }
            return new Extent(selection.series(), selection.missing(), min, max);
        }

        boolean isEmpty() {
            return series.size() == 0;
        }
    }

    @Override
    public Descriptor descriptor() {
        return Descriptor.of("info", "Show the series in a file, and how it was read")
                .withDetails(
                        "Lists every numeric series with its extent. The guesses are the reader's; each is named after the option that overrides it.")
                .withExample("samples/prices.csv");
    }

    @Override
    public Intake intake() {
        return Intake.ALL_SERIES;
    }

    @Override
    public Result run(Input input, Arguments arguments, Context context) {
        Dataset dataset = input.dataset();
        List<Extent> extents = context.map("Scanning the series", input.count(), i -> Extent.of(input.selection(i)));
        String main = dataset.series().isEmpty() ? null : dataset.main().name();
        Result.Builder result = Result.builder()
                .finding("The file holds " + Words.count(dataset.series().size()) + " series"
                        + (dataset.events().isEmpty()
                                ? ""
                                : " and " + Words.count(dataset.events().size(), "event"))
                        + (main == null ? "." : "; the main one is " + main + "."))
                .summary("main", main)
                .summary("kind", Words.id(dataset.kind()))
                .table(seriesTable(extents))
                .table(Table.of("guesses", List.copyOf(dataset.guesses().entrySet()))
                        .column("subject", Map.Entry::getKey)
                        .column("guess", Map.Entry::getValue)
                        .build());
        if (!dataset.events().isEmpty()) {
            result.table(eventTable(dataset));
        }
        List<Series> drawn = extents.stream()
                .filter(extent -> !extent.isEmpty())
                .map(Extent::series)
                .toList();
        if (!drawn.isEmpty()) {
            result.chart(chart(dataset, drawn));
        }
        return result.build();
    }

    private static Table seriesTable(List<Extent> extents) {
        return Table.of("series", extents)
                .column("name", row -> row.series().name())
                .column("count", row -> row.series().size())
                .column("missing", Extent::missing)
                .column("first", row -> row.isEmpty() ? null : row.series().get(0))
                .column("last", row -> row.isEmpty() ? null : row.series().last())
                .column("min", Extent::min)
                .column("max", Extent::max)
                .column(
                        "start",
                        row -> row.isEmpty() ? null : row.series().timeline().timeText(0))
                .column(
                        "end",
                        row -> row.isEmpty()
                                ? null
                                : row.series().timeline().timeText(row.series().size() - 1))
                .column("rate", row -> row.series().timeline().rate().orElse(Double.NaN))
                .column("unit", row -> row.series().unit())
                .build();
    }

    private static Table eventTable(Dataset dataset) {
        Clock clock = dataset.series().isEmpty()
                ? Clock.LOCAL
                : dataset.main().timeline().clock();
        return Table.of("events", dataset.events())
                .column("time", event -> clock.format(event.time()))
                .column("duration", event -> event.duration() / (double) Clock.SECOND)
                .column("label", Event::label)
                .build();
    }

    /** Draws the main series of a table, and the first channels of a recording or of the user's choice. */
    private static Chart chart(Dataset dataset, List<Series> series) {
        boolean stacked = dataset.kind() == Dataset.Kind.RECORDING
                || series.size() < dataset.series().size();
        List<Series> drawn = stacked
                ? series.subList(0, Math.min(CHANNELS_DRAWN, series.size()))
                : series.stream()
                        .filter(one -> one.name().equals(dataset.main().name()))
                        .toList();
        Chart chart = Chart.of("The series", Axis.of(drawn.get(0).timeline()));
        for (Series one : drawn) {
            chart = chart.withPanel(Axis.of(one), Layer.line(one));
        }
        return chart;
    }
}
