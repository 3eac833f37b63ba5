package org.nonstat.report.internal.analysis;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.nonstat.api.Analysis;
import org.nonstat.api.Arguments;
import org.nonstat.api.Clock;
import org.nonstat.api.Context;
import org.nonstat.api.Descriptor;
import org.nonstat.api.Figure;
import org.nonstat.api.Input;
import org.nonstat.api.Intake;
import org.nonstat.api.Quantity;
import org.nonstat.api.Result;
import org.nonstat.api.Selection;
import org.nonstat.api.Series;
import org.nonstat.api.Timeline;
import org.nonstat.api.Transform;
import org.nonstat.api.Variable;
import org.nonstat.forecast.internal.analysis.ForecastView;
import org.nonstat.functionals.Grid;
import org.nonstat.functionals.Setup;
import org.nonstat.functionals.internal.analysis.PathOptions;
import org.nonstat.functionals.internal.analysis.PriceInput;
import org.nonstat.functionals.internal.analysis.StrategyForm;
import org.nonstat.functionals.internal.analysis.StrategyOptions;
import org.nonstat.functionals.internal.analysis.StrategyTrial;
import org.nonstat.stationarity.LevelCurve;
import org.nonstat.stationarity.Stationarity;
import org.nonstat.stationarity.Verdict;
import org.nonstat.stationarity.internal.analysis.LevelDetails;
import org.nonstat.trajectories.Bundle;
import org.nonstat.trajectories.Generator;
import org.nonstat.trajectories.internal.analysis.BundleView;
import org.nonstat.trajectories.internal.analysis.GeneratorOptions;
import org.nonstat.trajectories.internal.analysis.ResemblanceView;
import org.nonstat.transforms.internal.analysis.OtherSeries;
import org.openide.util.lookup.ServiceProvider;

/** Asks the engines four questions of one series, on one window and horizon, and shows those that suit the data. */
@ServiceProvider(service = Analysis.class, position = 0)
public final class ReportAnalysis extends StrategyForm implements Analysis {
    /** Tables with a row for each path or atom belong to the single commands. */
    private static final int LONGEST_TABLE = 30;

    private static final int PERMUTATIONS = 199;

    public ReportAnalysis() {
        super(Takes.MEASURES_TOO, Settings.FIXED);
    }

    @Override
    public Descriptor descriptor() {
        return Descriptor.of("report", "Say on one page whether a series changes, and what may come next")
                .withTitle("Report on a series")
                .withCategory(Descriptor.Category.EXPLORE)
                .withKeywords("overview", "summary", "start", "page", "HTML")
                .withDetails(
                        "Tells whether and when the distribution changes, and forecasts it. For prices it also draws possible futures, and tries a strategy on them."
                                + " It needs no options, and saves the page as report.html.")
                .withReading(
                        "Begin with the first sentence, which says whether the series has changed its behaviour, and"
                                + " when. The main chart shows the series with its clearest changes marked, and below it how far"
                                + " the distribution moves from one window to the next. Later parts, where they suit the data,"
                                + " give the range of the coming values, possible futures and a strategy's result on them. The"
                                + " more a series changes, the less its distant past says about what comes next.")
                .withFormula(
                        "d = max |F₁(x) − F₂(x)|",
                        "F₁ and F₂ are the shares of values at or below x in two neighbouring windows, and d is their"
                                + " distance.")
                .withFormula(
                        "share(d > ρ*) = ρ*",
                        "The level of change ρ* is the distance that the same share of the pairs of windows exceed.")
                .leadingTo("changepoints", "forecast", "test")
                .withExample("samples/prices.csv --functional ma-cross --out report.html")
                .with(StrategyOptions.parameters());
    }

    @Override
    public Intake intake() {
        return Intake.ONE_SERIES.ofIncrements();
    }

    @Override
    public Optional<String> defaultOutput() {
        return Optional.of("report.html");
    }

    @Override
    public Result run(Input input, Arguments arguments, Context context) {
        Result.Builder report = Result.builder();
        Setup setup = StrategyOptions.read(input, arguments, report);
        Optional<PriceInput> prices =
                Optional.of(setup).filter(Setup::trades).map(strategy -> PriceInput.read(input, arguments, report));
        // A transform that a strategy cannot be tested with still holds for the other questions.
        boolean overridden = prices.filter(PriceInput::overrides).isPresent();
        Selection selection = prices.filter(real -> !overridden)
                .map(PriceInput::selection)
                .orElseGet(input::selection)
                .requireVariation();
        report.parameter("column", selection.original().name())
                .parameter("transform", selection.transform().id());
        LevelCurve curve = levels(selection.series(), context.part("Measuring stationarity", 0, 0.7));
        Arguments settled = arguments.asText().containsKey("window")
                ? arguments
                : arguments.with("window", Integer.toString(curve.recommended().window()));
        Generator generator = GeneratorOptions.read(
                selection,
                settled,
                prices.map(real -> PathOptions.leastHorizon(setup, Grid.empty(), real.bars(), arguments, context))
                        .orElse(0),
                report,
                context);

        report.keyFigure(extent(selection));
        OtherSeries.note(selection, arguments, "another, and 'nonstat detect' watches all", report);
        Verdict verdict = Verdict.of(curve, selection.series(), context.part("Finding changes", 0.7, 0.1));
        ChangeView change = new ChangeView(selection, curve, verdict);
        change.addTo(report);
        include(report, true, part -> LevelDetails.addTo(part, selection, curve, verdict));

        boolean numbers = selection.original().role() != Series.Role.LETTER;
        boolean asked = setup.trades() || arguments.asText().containsKey("functional");
        boolean hasPath = asked
                || Set.of(Transform.Inverse.SUM, Transform.Inverse.EXP_SUM)
                        .contains(selection.transform().inverse());
        ForecastView forecast = new ForecastView(selection, generator.forecast());
        if (numbers) {
            report.section(forecast.section(true)).keyFigure(forecast.range());
            change.warnOfJump(forecast, report);
        }
        include(report, numbers, part -> addData(forecast, part));
        Context drawing = context.part("Generating", 0.8, 0.1);
        PathOptions.Trial ready = prices.map(real -> PathOptions.of(setup, real, generator, arguments, report))
                .orElseGet(() -> PathOptions.of(setup, selection, generator));
        Bundle tested = ready.source().bundle(drawing);
        Bundle bundle = overridden ? generator.generate(selection.original(), selection.transform(), drawing) : tested;
        BundleView paths = new BundleView(selection, bundle, drawing);
        if (hasPath) {
            report.section(paths.section(arguments, true)).keyFigure(paths.range());
        }
        include(report, hasPath, part -> {
            paths.addData(part);
            new ResemblanceView(selection, generator.forecast(), bundle).addData(part);
        });

        StrategyTrial trial = new StrategyTrial(ready, tested, context.part("Testing", 0.9, 0.1));
        if (asked) {
            report.section(StrategyView.section(trial)).keyFigure(StrategyView.figure(trial, setup));
        }
        include(report, asked, trial::addTo);
        return report.build();
    }

    private static void addData(ForecastView forecast, Result.Builder part) {
        forecast.tables().forEach(part::table);
        part.summary(
                        "forecastDeviation",
                        forecast.spread().variable(),
                        forecast.spread().value())
                .summary(
                        "lastDeviation",
                        forecast.lastSpread().variable(),
                        forecast.lastSpread().value());
    }

    private static LevelCurve levels(Series series, Context context) {
        List<Integer> windows = LevelCurve.roundWindows(series);
        return LevelCurve.of(IntStream.range(0, windows.size())
                .mapToObj(k -> Stationarity.withWindow(windows.get(k))
                        .withPermutations(PERMUTATIONS)
                        .measure(
                                series,
                                context.part(
                                        "Measuring stationarity", k / (double) windows.size(), 1.0 / windows.size())))
                .toList());
    }

    /** Adds the figures and the short tables of one answer. Programs get them even where people are not shown it. */
    private static void include(Result.Builder report, boolean shown, Consumer<Result.Builder> answer) {
        Result.Builder builder = Result.builder();
        answer.accept(builder);
        Result whole = builder.build();
        Result.Builder part = Result.builder();
        List<String> keys = List.copyOf(whole.summary().keySet());
        List<Figure> figures = whole.figures();
        IntStream.range(0, keys.size())
                .forEach(i -> part.summary(
                        keys.get(i), figures.get(i).variable(), figures.get(i).value()));
        whole.tables().stream()
                .filter(table -> table.size() > 0 && table.size() <= LONGEST_TABLE)
                .forEach(part::table);
        whole.findings().forEach(part::finding);
        whole.warnings().forEach(warning -> part.warning(whole.severity(warning), warning));
        if (shown) {
            report.include(part.build());
        } else {
            report.includeUnshown(part.build());
        }
    }

    private static Figure extent(Selection selection) {
        Series series = selection.original();
        Timeline timeline = series.timeline();
        Quantity length = Quantity.lengthOf(series);
        String meaning = "The values of " + series.name() + " that were studied.";
        if (!timeline.clock().hasDates()) {
            return Figure.of(Variable.of("Data", length, meaning), series.size());
        }
        return Figure.of(Variable.of("Data", Quantity.COUNT.in(length.unit()), meaning), series.size())
                .withNote(
                        day(timeline, 0).equals(day(timeline, timeline.size() - 1))
                                ? Quantity.DURATION.spell((timeline.time(timeline.size() - 1) - timeline.time(0))
                                                / (double) Clock.SECOND)
                                        + " on " + day(timeline, 0)
                                : day(timeline, 0) + " to " + day(timeline, timeline.size() - 1));
    }

    private static String day(Timeline timeline, int index) {
        return Clock.dateTime(timeline.time(index)).toLocalDate().toString();
    }
}
