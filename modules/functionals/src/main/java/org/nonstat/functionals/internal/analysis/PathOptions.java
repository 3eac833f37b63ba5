package org.nonstat.functionals.internal.analysis;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.nonstat.api.Arguments;
import org.nonstat.api.Bars;
import org.nonstat.api.Context;
import org.nonstat.api.Dataset;
import org.nonstat.api.Figure;
import org.nonstat.api.Input;
import org.nonstat.api.Job;
import org.nonstat.api.Parameter;
import org.nonstat.api.Quantity;
import org.nonstat.api.Result;
import org.nonstat.api.Selection;
import org.nonstat.api.Series;
import org.nonstat.api.Transform;
import org.nonstat.api.Words;
import org.nonstat.functionals.Fill;
import org.nonstat.functionals.Grid;
import org.nonstat.functionals.PathSource;
import org.nonstat.functionals.Setup;
import org.nonstat.functionals.internal.builtin.Strategies;
import org.nonstat.trajectories.Bundle;
import org.nonstat.trajectories.Generator;
import org.nonstat.trajectories.internal.analysis.GeneratorOptions;

/** Reads where the paths come from: a saved bundle, or a generator on the user's history. */
public final class PathOptions {
    static final Parameter<Integer> WARM_UP = Parameter.integer(
                    "warm-up",
                    "The real bars that a strategy is shown before each path. Default: what its indicators need.",
                    0,
                    100_000_000)
            .withTitle("Warm-up")
            .withQuantity(Quantity.LENGTH)
            .inGroup("Strategy")
            .advanced();

    private static final Quantity STEPS = Quantity.LENGTH.in("step");

    /**
     * A setup that is ready for its paths.
     *
     * @param fill that of a strategy
     * @param length the quantity of a number of steps
     */
    public record Trial(Setup setup, Optional<Fill> fill, PathSource source, Quantity length) {
        /** The key figure that states the fill. */
        Optional<Figure> fillFigure() {
            return fill.map(known -> TermOptions.figure(setup, known));
        }
    }

    private PathOptions() {}

    static boolean isSaved(Input input, Arguments arguments) {
        return input.dataset().kind() == Dataset.Kind.BUNDLE
                && !arguments.asText().containsKey("column");
    }

    /** Whether the paths will be prices, even with no strategy. A saved bundle that begins above 0 is taken for such. */
    static boolean arePrices(Input input, Arguments arguments) {
        if (isSaved(input, arguments)) {
            return input.dataset().main().get(0) > 0;
        }
        Series series = input.untransformed(0).original();
        Transform.Inverse inverse =
                PriceInput.transform(arguments).map(Transform::inverse).orElse(Transform.Inverse.IDENTITY);
        return (inverse == Transform.Inverse.EXP_SUM || (series.role().isPrice() && inverse != Transform.Inverse.NONE))
                && series.values().stream().noneMatch(value -> value < 0);
    }

    /** The number of values before the share that is held back. */
    static int known(int size, double heldBack) {
        return (int) (size * (1 - heldBack));
    }

    /** The generator's settings are chosen for the settings of a grid, without the last share {@code heldBack} of the history. */
    static Trial read(
            Input input,
            Arguments arguments,
            Setup setup,
            Grid grid,
            double heldBack,
            Result.Builder result,
            Context context) {
        if (isSaved(input, arguments)) {
            if (setup.trades() && "none".equals(input.dataset().guesses().get("made with transform"))) {
                result.warning(
                        Result.Severity.SERIOUS,
                        "This bundle was drawn from price levels, which jump back to their mean at every step and flatter a"
                                + " strategy. Generate it again with --transform log-return.");
            }
            return saved(Bundle.of(input.dataset()), arguments, setup, result);
        }
        Optional<PriceInput> prices =
                setup.trades() ? Optional.of(PriceInput.read(input, arguments, result)) : Optional.empty();
        Selection whole = prices.map(PriceInput::selection).orElseGet(input::selection);
        int known = known(whole.original().size(), heldBack);
        int least = prices.map(real -> leastHorizon(setup, grid, real.bars().slice(0, known), arguments, context))
                .orElse(0);
        Generator generator =
                GeneratorOptions.read(heldBack == 0 ? whole : whole.upTo(known), arguments, least, result, context);
        return prices.map(real -> of(setup, real, generator, arguments, result))
                .orElseGet(() -> of(setup, whole, generator));
    }

    /** The horizon that a strategy needs, or 0 if the user has given one. */
    public static int leastHorizon(Setup setup, Grid grid, Bars history, Arguments arguments, Context context) {
        boolean given =
                arguments.asText().containsKey("horizon") || arguments.asText().containsKey("days");
        return given || history.size() < 2
                ? 0
                : grid.horizon(
                        setup.withFill(TermOptions.fill(arguments, history, setup.readsBars())), history, context);
    }

    /** A measure on the futures of a selection. */
    public static Trial of(Setup setup, Selection selection, Generator generator) {
        return new Trial(
                setup,
                Optional.empty(),
                PathSource.of(generator, selection.original(), selection.transform())
                        .followedBy(selection.continuation()),
                Quantity.lengthOf(selection.original()));
    }

    /** A strategy on the futures of prices. */
    public static Trial of(
            Setup setup, PriceInput prices, Generator generator, Arguments arguments, Result.Builder result) {
        Trial trial = traded(
                setup,
                prices.bars(),
                prices.source(generator),
                Quantity.lengthOf(prices.bars().close()),
                arguments,
                result);
        prices.noteBars(setup, trial.fill().orElseThrow(), "", result);
        noteColdStart(setup, prices.bars().size(), arguments, result);
        return trial;
    }

    private static Trial traded(
            Setup setup, Bars bars, PathSource source, Quantity length, Arguments arguments, Result.Builder result) {
        Fill fill = TermOptions.fill(arguments, bars, setup.readsBars());
        TermOptions.tell(setup, fill, bars, arguments, result);
        if (setup.readsClock()) {
            result.warning(
                    "The futures keep no effect of the hour or the date on the direction of the price, so they show this"
                            + " rule's risk and costs but not its gain. Judge that with 'nonstat backtest' or 'nonstat walk-forward'.");
        }
        return new Trial(setup.withFill(fill), Optional.of(fill), source, length);
    }

    private static Trial saved(Bundle bundle, Arguments arguments, Setup setup, Result.Builder result) {
        Stream.of(GeneratorOptions.parameters(), Job.inputParameters(), List.of(PriceInput.ADJUST, PriceInput.ZONE))
                .<Parameter<?>>flatMap(List::stream)
                .filter(arguments::has)
                .forEach(option -> result.warning(
                        Result.Severity.NOTE,
                        "The file is a bundle already, so --" + option.name() + " has no effect."));
        if (!setup.trades()) {
            return new Trial(setup, Optional.empty(), PathSource.of(bundle), STEPS);
        }
        if (bundle.history().isEmpty() && setup.warmUp() > 1) {
            result.warning("This bundle keeps no history, so the strategy starts cold and its risk is understated."
                    + " One that 'nonstat generate' saves as .nsb keeps it.");
        }
        bundle.history().ifPresent(past -> noteColdStart(setup, past.size(), arguments, result));
        return traded(setup, bundle.bars(0), PathSource.of(bundle), STEPS, arguments, result);
    }

    /** Says so if a strategy will not be ready at step 0, though there are so many real bars before it. */
    static void noteColdStart(Setup setup, int known, Arguments arguments, Result.Builder result) {
        if (setup.warmUp() > known) {
            result.warning("The strategy needs " + Words.count(setup.warmUp(), "bar")
                    + " to warm up, and the history has only " + Words.count(known) + ".");
        } else if (setup.warmUp() == 0
                && !arguments.has(WARM_UP)
                && !(setup.functional() instanceof Strategies.BuyAndHold)) {
            result.warning(
                    Result.Severity.NOTE,
                    setup.functional().id()
                            + " declares no warm-up, so it starts cold. If it has indicators, give --warm-up.");
        }
    }
}
