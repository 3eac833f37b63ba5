package org.nonstat.functionals.internal;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nonstat.api.Arguments;
import org.nonstat.api.Context;
import org.nonstat.api.Dataset;
import org.nonstat.api.Input;
import org.nonstat.api.Job;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Result;
import org.nonstat.api.Selection;
import org.nonstat.api.Series;
import org.nonstat.api.Transform;
import org.nonstat.trajectories.Bundle;
import org.nonstat.trajectories.Generator;

/** Where paths come from: a saved bundle, or a generator on the user's history. */
final class Futures {
    private final Bundle bundle;
    private final @Nullable Selection selection;
    private final @Nullable Generator generator;

    private Futures(Bundle bundle, @Nullable Selection selection, @Nullable Generator generator) {
        this.bundle = bundle;
        this.selection = selection;
        this.generator = generator;
    }

    static boolean isSaved(Input input, Arguments arguments) {
        return input.dataset().kind() == Dataset.Kind.BUNDLE
                && !arguments.asText().containsKey("column");
    }

    /** Whether the paths will be prices. A saved bundle that begins above 0 is taken for such. */
    static boolean arePrices(Input input, Arguments arguments) {
        if (isSaved(input, arguments)) {
            return input.dataset().main().get(0) > 0;
        }
        Transform.Inverse inverse = input.selection().transform().inverse();
        return inverse == Transform.Inverse.EXP_SUM
                || (input.selection().original().role().isPrice() && inverse != Transform.Inverse.NONE);
    }

    /** The last share {@code heldBack} of a history is kept from the generator. */
    static Futures of(Input input, Arguments arguments, double heldBack, Result.Builder result, Context context) {
        if (isSaved(input, arguments)) {
            Stream.concat(Generator.parameters().stream(), Job.inputParameters().stream())
                    .filter(arguments::has)
                    .forEach(option ->
                            result.warning("The file is a bundle already, so --" + option.name() + " has no effect."));
            return new Futures(Bundle.of(input.dataset()), null, null);
        }
        Selection whole = input.selection();
        Selection known =
                heldBack == 0 ? whole : whole.upTo((int) (whole.original().size() * (1 - heldBack)));
        Generator generator = Generator.from(known, arguments, result, context);
        return new Futures(generator.generate(known.original(), known.transform(), context), known, generator);
    }

    Bundle bundle() {
        return bundle;
    }

    /** Two independent bundles: to choose on, and to measure the choice. A saved one is cut in halves. */
    List<Bundle> pair(Context context) {
        if (selection != null && generator != null) {
            return List.of(
                    bundle,
                    generator.generate(
                            selection.original(),
                            selection.transform(),
                            context.withSeed(context.random("fresh", 0).nextLong())));
        }
        if (bundle.paths() < 4) {
            throw NonstatException.badData("the bundle has too few paths to keep half of them back", "Generate more");
        }
        return List.of(part(0, bundle.paths() / 2), part(bundle.paths() / 2, bundle.paths()));
    }

    Bundle part(int from, int to) {
        return new DerivedBundle(to - from, bundle.steps(), (path, into) -> bundle.fill(from + path, into));
    }

    /** The history in the units of the paths. */
    Optional<Series> history() {
        return Optional.ofNullable(selection)
                .map(known -> (known.transform().inverse() == Transform.Inverse.NONE
                                ? known.series()
                                : known.original())
                        .withName("the history"));
    }

    /** What really followed the history, from its last value on. */
    Optional<Series> continuation() {
        return Optional.ofNullable(selection)
                .filter(known -> known.transform().inverse() != Transform.Inverse.NONE
                        && known.continuation().size() > 1)
                .map(known -> Series.of(
                        "what followed",
                        DoubleStream.concat(
                                        DoubleStream.of(known.original().last()),
                                        known.continuation().values().stream())
                                .toArray()));
    }

    /** How a path is made from its steps. A saved bundle is taken for a running sum. */
    Transform.Inverse inverse(boolean prices) {
        return selection != null
                ? selection.transform().inverse()
                : prices ? Transform.Inverse.EXP_SUM : Transform.Inverse.SUM;
    }

    /** The last window of the history, with the value before it. */
    Optional<Series> lastWindow() {
        return history()
                .map(series -> series.tail(requireNonNull(generator).forecast().window() + 1));
    }
}
