package org.nonstat.desktop.store;

import java.util.List;
import org.nonstat.api.Product;
import org.nonstat.api.Result;

/**
 * The result of one run, with what it was made from.
 *
 * @param settings the {@link Signatures#ofSettings signature of the settings} that it ran with
 * @param files the {@link Signatures#ofFiles signature of the files} that it read
 * @param derives whether the run made data; a result that is read from disk does not hold them
 * @param products the file name extensions of what else it made, which is not held either
 */
public record Outcome(
        String settings, String files, Result result, boolean derives, List<String> products, long milliseconds) {

    public static Outcome of(String settings, String files, Result result, long milliseconds) {
        return new Outcome(
                settings,
                files,
                result,
                result.derived().isPresent(),
                result.product().map(Product::extensions).orElse(List.of()),
                milliseconds);
    }
}
