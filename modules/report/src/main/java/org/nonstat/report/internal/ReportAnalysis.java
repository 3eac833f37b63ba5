package org.nonstat.report.internal;

import java.util.List;
import java.util.Optional;
import org.nonstat.api.Analysis;
import org.nonstat.api.Arguments;
import org.nonstat.api.Axis;
import org.nonstat.api.Chart;
import org.nonstat.api.Context;
import org.nonstat.api.Descriptor;
import org.nonstat.api.Input;
import org.nonstat.api.Intake;
import org.nonstat.api.Layer;
import org.nonstat.api.Result;
import org.nonstat.api.Selection;
import org.nonstat.api.Timeline;
import org.nonstat.api.Transform;
import org.nonstat.api.Words;
import org.openide.util.Lookup;
import org.openide.util.lookup.ServiceProvider;

/** Runs the four stages of the main job on one window and horizon, and keeps the findings and main chart of each. */
@ServiceProvider(service = Analysis.class, position = 0)
public final class ReportAnalysis implements Analysis {
    /** Tables with a row for each path or atom belong to the single commands. */
    private static final int LONGEST_TABLE = 30;

    @Override
    public Descriptor descriptor() {
        return Descriptor.of("report", "Do the main job and put it on one page")
                .withDetails(
                        "Measures how non-stationary the series is, forecasts its distribution, generates possible futures and tests a functional on them."
                                + " With no options it chooses the window and the horizon, and says why.")
                .withExample("samples/prices.csv --functional ma-cross --out report.html")
                .with(stage("test").descriptor().parameters());
    }

    @Override
    public Intake intake() {
        return Intake.ONE_SERIES.ofIncrements();
    }

    @Override
    public Optional<String> defaultOutput() {
        return Optional.of("report.html");
    }

    /** An id comes from a descriptor, and this analysis's own is made from a stage's, so it must not be asked. */
    private static Analysis stage(String id) {
        return Lookup.getDefault().lookupAll(Analysis.class).stream()
                .filter(other -> other.getClass().getName().startsWith("org.nonstat.")
                        && !(other instanceof ReportAnalysis)
                        && other.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    @Override
    public Result run(Input input, Arguments arguments, Context context) {
        Selection selection = input.selection().requireVariation();
        Result levels =
                stage("stationarity").run(input, Arguments.none(), context.part("Measuring stationarity", 0, 0.7));
        Arguments settled = arguments.asText().containsKey("window")
                ? arguments
                : arguments.with("window", String.valueOf(levels.summary().get("recommendedWindow")));
        Result forecast = stage("forecast").run(input, settled, context.part("Forecasting", 0.7, 0.1));
        Result bundle = stage("generate").run(input, settled, context.part("Generating", 0.8, 0.1));
        Result tested = stage("test").run(input, settled, context.part("Testing", 0.9, 0.1));

        Result.Builder report = Result.builder().finding(extent(selection)).chart(seriesChart(selection));
        for (Result stage : List.of(levels, forecast, bundle, tested)) {
            stage.parameters().forEach(report::parameter);
            stage.findings().forEach(report::finding);
            stage.warnings().forEach(report::warning);
            stage.tables().stream()
                    .filter(table -> table.size() > 0 && table.size() <= LONGEST_TABLE)
                    .forEach(report::table);
            report.chart(stage.charts().get(0));
        }
        levels.summary().forEach(report::summary);
        report.summary("forecastDeviation", forecast.summary().get("deviation"))
                .summary("lastDeviation", forecast.summary().get("lastDeviation"));
        bundle.summary().forEach(report::summary);
        tested.summary().forEach(report::summary);
        return report.build();
    }

    private static String extent(Selection selection) {
        Timeline timeline = selection.original().timeline();
        return "This report is about " + selection.title() + ": "
                + Words.count(selection.series().size(), "value")
                + (timeline.clock().hasDates()
                        ? " from " + timeline.timeText(0) + " to " + timeline.timeText(timeline.size() - 1)
                        : "")
                + ".";
    }

    private static Chart seriesChart(Selection selection) {
        Chart chart = Chart.of("The series", selection.original());
        return selection.transform().inverse() == Transform.Inverse.IDENTITY
                ? chart
                : chart.withPanel(
                        Axis.of(selection.transform().id()),
                        Layer.line(selection.series().withName("")));
    }
}
