package org.nonstat.functionals.internal.analysis;

import java.util.stream.Stream;
import org.nonstat.api.Arguments;
import org.nonstat.api.Context;
import org.nonstat.api.Dataset;
import org.nonstat.api.Input;
import org.nonstat.api.Job;
import org.nonstat.api.Quantity;
import org.nonstat.api.Result;
import org.nonstat.api.Selection;
import org.nonstat.api.Transform;
import org.nonstat.functionals.PathSource;
import org.nonstat.trajectories.Bundle;
import org.nonstat.trajectories.Generator;
import org.nonstat.trajectories.internal.analysis.GeneratorOptions;

/** Reads where the paths come from: a saved bundle, or a generator on the user's history. */
final class PathOptions {
    private static final Quantity STEPS = Quantity.LENGTH.in("step");

    private PathOptions() {}

    private static boolean isSaved(Input input, Arguments arguments) {
        return input.dataset().kind() == Dataset.Kind.BUNDLE
                && !arguments.asText().containsKey("column");
    }

    /** Whether the paths will be prices. A saved bundle that begins above 0 is taken for such. */
    static boolean arePrices(Input input, Arguments arguments) {
        return isSaved(input, arguments) ? input.dataset().main().get(0) > 0 : arePrices(input.selection());
    }

    static boolean arePrices(Selection selection) {
        Transform.Inverse inverse = selection.transform().inverse();
        return inverse == Transform.Inverse.EXP_SUM
                || (selection.original().role().isPrice() && inverse != Transform.Inverse.NONE);
    }

    /** The quantity of a number of steps. */
    static Quantity length(Input input, Arguments arguments) {
        return isSaved(input, arguments)
                ? STEPS
                : Quantity.lengthOf(input.selection().original());
    }

    /** The generator's settings are chosen without the last share {@code heldBack} of the history. */
    static PathSource read(Input input, Arguments arguments, double heldBack, Result.Builder result, Context context) {
        if (isSaved(input, arguments)) {
            Stream.concat(GeneratorOptions.parameters().stream(), Job.inputParameters().stream())
                    .filter(arguments::has)
                    .forEach(option -> result.warning(
                            Result.Severity.NOTE,
                            "The file is a bundle already, so --" + option.name() + " has no effect."));
            return PathSource.of(Bundle.of(input.dataset()));
        }
        Selection whole = input.selection();
        Selection known =
                heldBack == 0 ? whole : whole.upTo((int) (whole.original().size() * (1 - heldBack)));
        return source(whole, GeneratorOptions.read(known, arguments, result, context));
    }

    static PathSource source(Selection selection, Generator generator) {
        return PathSource.of(generator, selection.original(), selection.transform())
                .followedBy(selection.continuation());
    }
}
