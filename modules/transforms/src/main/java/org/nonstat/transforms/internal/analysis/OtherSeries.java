package org.nonstat.transforms.internal.analysis;

import java.util.Set;
import org.nonstat.api.Arguments;
import org.nonstat.api.Dataset;
import org.nonstat.api.Result;
import org.nonstat.api.Selection;
import org.nonstat.api.Series;
import org.nonstat.api.Words;

/** Quotes and catalogues have one main series; among channels the first is only a guess, and the reader is told so. */
public final class OtherSeries {
    private OtherSeries() {}

    /** The advice ends the sentence "--column picks …". */
    public static void note(Selection selection, Arguments arguments, String advice, Result.Builder result) {
        Dataset dataset = selection.dataset();
        long count = dataset.series().stream()
                .filter(series -> series.role() != Series.Role.ROW_NUMBER)
                .count();
        if (count > 1
                && Set.of(Dataset.Kind.RECORDING, Dataset.Kind.TABLE).contains(dataset.kind())
                && !arguments.asText().containsKey("column")) {
            result.warning(
                    Result.Severity.NOTE,
                    "This is about " + selection.original().name() + ", one of " + Words.count(count)
                            + " series in the file. --column picks " + advice + ".");
        }
    }
}
