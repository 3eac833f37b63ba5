package org.nonstat.functionals.internal.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.nonstat.api.Analysis;
import org.nonstat.api.Arguments;
import org.nonstat.api.Context;
import org.nonstat.api.Dataset;
import org.nonstat.api.Descriptor;
import org.nonstat.api.Functional;
import org.nonstat.api.Input;
import org.nonstat.api.Intake;
import org.nonstat.api.Parameter;
import org.nonstat.api.Quantity;
import org.nonstat.api.Result;
import org.nonstat.api.Words;
import org.nonstat.functionals.Factor;
import org.nonstat.functionals.Grid;
import org.nonstat.functionals.Sensitivity;
import org.nonstat.functionals.Setup;
import org.nonstat.functionals.StressTest;
import org.nonstat.functionals.internal.rules.Formula;
import org.openide.util.lookup.ServiceProvider;

/** The mean of a strategy or a measure as the market or the costs are changed, one thing at a time and on the same paths. */
@ServiceProvider(service = Analysis.class, position = 420)
public final class StressAnalysis extends StrategyForm implements Analysis {
    private static final Parameter<Formula> MODULATION = Parameter.of(
                    "modulation",
                    "FORMULA",
                    "A further factor on the drift, of close and step, as in \"sin(step / 50)\".",
                    text -> Formula.number("modulation", text))
            .orElse("1")
            .withTitle("Modulation of the drift")
            .inGroup("Futures")
            .advanced();

    public StressAnalysis() {
        super(Takes.MEASURES_TOO, Settings.STRESSED);
    }

    @Override
    public Descriptor descriptor() {
        return Descriptor.of("stress", "See how a strategy's result depends on volatility, trend, drift and costs")
                .withTitle("Stress-test a strategy")
                .withCategory(Descriptor.Category.STRATEGIES)
                .withKeywords("sensitivity", "break-even", "scenario", "what if", "robustness", "fees")
                .suiting(Dataset.Kind.QUOTES, Dataset.Kind.TABLE, Dataset.Kind.BUNDLE)
                .withDetails(
                        "Changes one thing at a time, on the same possible futures. With no range it tries all four."
                                + " A range of your own (--set NAME=RANGE) tries volatility (a factor), trend (growth per step), drift (a factor on the"
                                + " last window's), a cost such as fee, or a parameter of the strategy, whose own names come first.")
                .withReading(
                        "The first sentence says what moves the mean result most. Each chart changes one thing, such"
                                + " as the volatility or the fee, and shows the mean over the same futures with a band for the"
                                + " error of the simulation. A flat curve means that this thing hardly matters, and a break-even"
                                + " mark shows where gain turns into loss. A strategy is fragile if such a mark lies close to"
                                + " the conditions that you expect.")
                .withFormula(
                        "s′ = m + volatility · (s − m)",
                        "Each step s of a path is moved away from the mean step m by the factor that is tried.")
                .withFormula("s′ = s + trend", "The same growth is added to every step.")
                .withFormula(
                        "s′ = s − m + drift · d",
                        "The mean step is replaced by a multiple of d, the mean step of the history's last window.")
                .leadingTo("walk-forward", "backtest")
                .withExample("samples/prices.csv --functional ma-cross --fee 0.0002 --window 500 --paths 300")
                .with(MODULATION)
                .with(StrategyOptions.parameters());
    }

    @Override
    public Intake intake() {
        return Intake.ONE_SERIES.ofIncrements();
    }

    @Override
    public Result run(Input input, Arguments arguments, Context context) {
        Result.Builder result = Result.builder();
        boolean prices = PathOptions.arePrices(input, arguments);
        Functional functional = StrategyOptions.functional(arguments, prices, result);
        StressTest test = StressTest.withDefaults()
                .withModulation(arguments.get(MODULATION).text());
        Arguments lowest = Arguments.none();
        for (Map.Entry<String, String> setting :
                StrategyOptions.settings(arguments).asText().entrySet()) {
            String name = setting.getKey();
            SettingRange range = SettingRange.of(functional, arguments, name, setting.getValue());
            Optional<Factor> market = Stream.of(Factor.VOLATILITY, Factor.TREND, Factor.DRIFT)
                    .filter(factor -> factor.name().equals(name) && !StrategyOptions.isOwn(functional, arguments, name))
                    .findFirst();
            if (market.isEmpty() && !range.varies()) {
                lowest = lowest.with(name, range.values().get(0));
                continue;
            }
            Parameter<double[]> numbers = market.equals(Optional.of(Factor.TREND))
                    ? range.numbers().withQuantity(Quantity.RETURN)
                    : range.numbers();
            double[] values = numbers.parse(setting.getValue());
            test = test.with(market.or(() -> range.term().map(Factor::of)).orElse(Factor.of(numbers)), values);
            if (market.isEmpty()) {
                lowest = lowest.with(
                        name, Words.exact(Arrays.stream(values).min().orElseThrow()));
            }
        }
        Setup setup = StrategyOptions.setup(functional, lowest, arguments, result);
        PathOptions.Trial trial = PathOptions.read(input, arguments, setup, Grid.empty(), 0, result, context);
        Sensitivity found = test.run(trial.setup(), trial.source(), context);
        Wording wording = new Wording(setup);
        List<CurveView> curves = found.curves().stream()
                .map(curve -> new CurveView(curve, wording, prices || setup.trades()))
                .toList();
        new StressWording(wording, found, curves).addTo(result);
        trial.fillFigure().ifPresent(result::keyFigure);
        if (PathOptions.isSaved(input, arguments)
                && found.curves().stream().anyMatch(curve -> curve.factor().equals(Factor.DRIFT))) {
            result.warning(
                    Result.Severity.NOTE,
                    "The drift that is varied is the bundle's own. Give the history as the file to vary that of its last window.");
        }
        return result.build();
    }
}
