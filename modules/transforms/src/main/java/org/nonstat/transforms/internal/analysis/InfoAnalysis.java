package org.nonstat.transforms.internal.analysis;

import java.util.List;
import java.util.Optional;
import org.nonstat.api.Analysis;
import org.nonstat.api.Arguments;
import org.nonstat.api.Axis;
import org.nonstat.api.Chart;
import org.nonstat.api.Context;
import org.nonstat.api.Dataset;
import org.nonstat.api.Descriptor;
import org.nonstat.api.Input;
import org.nonstat.api.Intake;
import org.nonstat.api.Layer;
import org.nonstat.api.Quantity;
import org.nonstat.api.Result;
import org.nonstat.api.Section;
import org.nonstat.api.Series;
import org.nonstat.api.Table;
import org.nonstat.api.Variable;
import org.nonstat.api.Words;
import org.openide.util.lookup.ServiceProvider;

/** Shows what a file holds and how it was read. */
@ServiceProvider(service = Analysis.class, position = 10)
public final class InfoAnalysis implements Analysis {
    private static final int CHANNELS_DRAWN = 8;

    @Override
    public Descriptor descriptor() {
        return Descriptor.of("info", "Show the series in a file, and how it was read")
                .withTitle("See what a file holds")
                .withCategory(Descriptor.Category.EXPLORE)
                .withKeywords("inspect", "overview", "columns", "channels", "annotations", "missing values")
                .withDetails(
                        "Lists every numeric series with its extent, and any annotations. It also shows what the reader guessed, such as the separator; a wrong guess is overridden by the option of the same name.")
                .withReading("Check that the number of rows and the first and last times are what you expect. The chart"
                        + " shows the main series, in which a wrong reading often stands out as a jump or a flat"
                        + " stretch. The tables count each series' missing values, and list what was guessed about the"
                        + " file's layout. Correct a wrong guess before you go on, since every analysis reads the file"
                        + " in the same way.")
                .leadingTo("report", "describe", "histogram")
                .withExample("samples/prices.csv");
    }

    @Override
    public Intake intake() {
        return Intake.ALL_SERIES;
    }

    @Override
    public Result run(Input input, Arguments arguments, Context context) {
        Dataset dataset = input.dataset();
        List<InfoTables.Row> rows =
                context.map("Scanning the series", input.count(), i -> InfoTables.Row.of(input.selection(i)));
        FileOverview overview = new FileOverview(dataset);
        Table series = InfoTables.series(rows);
        Table guesses = InfoTables.guesses(dataset);
        Result.Builder result = Result.builder()
                .headline(Result.Tone.NEUTRAL, overview.headline())
                .summary(
                        "main",
                        FileOverview.MAIN,
                        dataset.series().isEmpty() ? null : dataset.main().name())
                .summary(
                        "kind",
                        Variable.of("Kind of file", Quantity.TEXT, "What the reader took the file for."),
                        Words.id(dataset.kind()))
                .table(series)
                .table(guesses);
        overview.figures().forEach(result::keyFigure);
        if (!rows.isEmpty()) {
            Section section = Section.titled("Which series does it hold?")
                    .with(completeness(rows))
                    .with(series);
            result.section(chart(dataset, rows).map(section::with).orElse(section));
        }
        if (!dataset.events().isEmpty()) {
            Table events = InfoTables.events(dataset);
            result.table(events)
                    .section(Section.titled("What is marked in it?")
                            .with(overview.annotations())
                            .with(events));
        }
        return result.section(Section.titled("How was it read?")
                        .with(overview.reading())
                        .with("If a guess is wrong, the option of the same name overrides it.")
                        .with(guesses))
                .build();
    }

    private static String completeness(List<InfoTables.Row> rows) {
        List<InfoTables.Row> gapped =
                rows.stream().filter(row -> row.missing() > 0).toList();
        String listed = rows.size() == 1 ? "One series is listed" : Words.count(rows.size()) + " series are listed";
        return gapped.isEmpty()
                ? listed + ", and no value is missing."
                : listed + "; "
                        + (gapped.size() == 1
                                ? gapped.get(0).series().name() + " lacks "
                                : Words.count(gapped.size()) + " of them lack ")
                        + Words.count(
                                gapped.stream()
                                        .mapToLong(InfoTables.Row::missing)
                                        .sum(),
                                "value")
                        + ", which analyses leave out.";
    }

    /** Draws the main series of a table, and the first channels of a recording or of the user's choice. */
    private static Optional<Chart> chart(Dataset dataset, List<InfoTables.Row> rows) {
        List<Series> series = rows.stream()
                .map(InfoTables.Row::series)
                .filter(one -> one.size() > 0)
                .toList();
        boolean stacked = dataset.kind() == Dataset.Kind.RECORDING
                || rows.size() < dataset.series().size();
        List<Series> main = series.stream()
                .filter(one -> one.name().equals(dataset.main().name()))
                .toList();
        List<Series> drawn =
                stacked || main.isEmpty() ? series.subList(0, Math.min(CHANNELS_DRAWN, series.size())) : main;
        if (drawn.isEmpty()) {
            return Optional.empty();
        }
        Chart chart = Chart.of(
                        drawn.size() == 1 ? drawn.get(0).name() : "The series",
                        Axis.of(drawn.get(0).timeline()))
                .withCaption(
                        drawn.size() == series.size()
                                ? "Every value, oldest first."
                                : Words.count(drawn.size()) + " of the " + Words.count(series.size())
                                        + " series, oldest value first; --column chooses others.");
        for (Series one : drawn) {
            chart = chart.withPanel(Axis.of(one), Layer.line(one));
        }
        return Optional.of(chart);
    }
}
