package org.nonstat.functionals.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.nonstat.api.Analysis;
import org.nonstat.api.Arguments;
import org.nonstat.api.Axis;
import org.nonstat.api.Chart;
import org.nonstat.api.Context;
import org.nonstat.api.Descriptor;
import org.nonstat.api.Distribution;
import org.nonstat.api.Functional;
import org.nonstat.api.Input;
import org.nonstat.api.Intake;
import org.nonstat.api.Layer;
import org.nonstat.api.Parameter;
import org.nonstat.api.Result;
import org.nonstat.api.Selection;
import org.nonstat.api.Table;
import org.nonstat.api.Transform;
import org.nonstat.api.Values;
import org.nonstat.api.Words;
import org.nonstat.binning.BinCount;
import org.nonstat.binning.Bins;
import org.nonstat.functionals.Outcome;
import org.nonstat.functionals.Strategy;
import org.nonstat.trajectories.Bundle;
import org.nonstat.trajectories.Generator;
import org.openide.util.lookup.ServiceProvider;

/** A functional on a bundle of possible futures, beside its baseline. */
@ServiceProvider(service = Analysis.class, position = 400)
public final class TestAnalysis implements Analysis {
    private static final Parameter<Functional> FUNCTIONAL = Parameter.extension(
            "functional",
            "What to measure on each path. Default: buy-and-hold for prices, else mean.",
            Functional.class);
    private static final Parameter<Arguments> SET =
            Parameter.settings("set", "A parameter of the functional; 'nonstat list' names them. May be repeated.");

    @Override
    public Descriptor descriptor() {
        return Descriptor.of("test", "Test a strategy or another functional on possible futures")
                .withDetails(
                        "Generates a bundle and evaluates the functional on every path. A strategy's value is its net return as a fraction of the starting capital.")
                .withExample("samples/prices.csv --functional ma-cross --set fast=10 --set slow=40 --fee 0.0005")
                .with(FUNCTIONAL, SET)
                .with(Terms.PARAMETERS)
                .with(Generator.parameters());
    }

    @Override
    public Intake intake() {
        return Intake.ONE_SERIES.ofIncrements();
    }

    @Override
    public Result run(Input input, Arguments arguments, Context context) {
        Selection selection = input.selection();
        boolean prices = selection.transform().inverse() == Transform.Inverse.EXP_SUM
                || (selection.original().role().isPrice()
                        && selection.transform().inverse() != Transform.Inverse.NONE);
        Functional functional = arguments.find(FUNCTIONAL).orElseGet(() -> prices ? new BuyAndHold() : new Mean());
        Arguments settings = arguments.get(SET);
        settings.check(functional.id(), functional.descriptor().parameters());
        Arguments all = arguments.has(Terms.FEE)
                ? settings.with(Terms.FEE.name(), Words.exact(arguments.get(Terms.FEE)))
                : settings;
        Result.Builder result = Result.builder().parameter(FUNCTIONAL.name(), functional.id());
        Bundle bundle = Generator.from(selection, arguments, result, context)
                .generate(selection.original(), selection.transform(), context);
        Outcome outcome = Outcome.of(functional, all, bundle, context);
        boolean trades = functional instanceof Strategy;
        DoubleFunction<String> words = trades ? Words::percent : value -> Words.rounded(value, 4);
        Distribution law = outcome.distribution();
        result.finding(functional.id() + " gives " + words.apply(outcome.mean()) + " on average (Monte Carlo error "
                        + words.apply(outcome.meanError()) + "), and between "
                        + words.apply(law.quantile(0.05)) + " and " + words.apply(law.quantile(0.95))
                        + " on 90% of the paths."
                        + (trades ? " It loses on " + Words.percent(outcome.shareOfLosses()) + " of them." : ""))
                .summary("mean", outcome.mean())
                .summary("deviation", outcome.deviation())
                .summary("ratio", outcome.ratio())
                .summary("meanError", outcome.meanError())
                .summary("q05", law.quantile(0.05))
                .summary("median", law.quantile(0.5))
                .summary("q95", law.quantile(0.95))
                .summary("shareOfLosses", outcome.shareOfLosses())
                .table(Table.of("paths", bundle.paths())
                        .column("path", i -> i + 1)
                        .column("value", outcome.values()::get)
                        .build());
        Bins bins = Bins.over(outcome.values(), Math.max(10, BinCount.optimal(outcome.values()) * 2));
        List<Layer> layers = new ArrayList<>(List.of(
                Layer.bars(functional.id(), bins.edges(), Values.wrap(bins.shares(outcome.values()))),
                Layer.atX("mean", outcome.mean()).as(Layer.Tone.ALERT)));
        if (trades && !(functional instanceof BuyAndHold)) {
            Outcome held = Outcome.of(new BuyAndHold(), all, bundle, context);
            result.finding("On the same paths buy-and-hold gives " + Words.percent(held.mean())
                            + " on average, with a deviation of " + Words.percent(held.deviation()) + " against "
                            + Words.percent(outcome.deviation()) + ".")
                    .summary("buyAndHoldMean", held.mean())
                    .summary("buyAndHoldDeviation", held.deviation());
            layers.add(Layer.atX("mean of buy-and-hold", held.mean()));
        }
        return result.chart(Chart.of(
                                "The distribution of " + functional.id(),
                                trades ? Axis.of("net return", Axis.Scale.PERCENT) : Axis.of(functional.id()))
                        .withPanel(Axis.of("share of paths", Axis.Scale.PERCENT), layers))
                .build();
    }
}
