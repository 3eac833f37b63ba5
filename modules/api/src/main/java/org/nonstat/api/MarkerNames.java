package org.nonstat.api;

import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Pattern;

/** Knows the names that amplifiers give their trigger channels, and that people give their columns of labels. */
final class MarkerNames {
    private static final Pattern NAME = Pattern.compile("(is|has|true|dig|digital|edf|bdf)?"
            + "(status|trig|trigger|trg|sti|stim|stimulus|ttl|mark|marker|mkr|event|annotation|label|class|target|flag"
            + "|anomaly|anomalies|outlier|changepoint|fault|failure|attack|seizure|groundtruth)s?"
            + "(channel|chan|ch|code|id|label|type|number|marker|flag)?\\d*");

    /** Few enough for the first arrival of a stream to hold them. */
    private static final int VALUES_CHECKED = 32;

    private MarkerNames() {}

    static boolean isMarker(Series series) {
        if (!NAME.matcher(series.name().toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d]", ""))
                .matches()) {
            return false;
        }
        double[] first = series.values().slice(0, Math.min(series.size(), VALUES_CHECKED)).stream()
                .filter(Double::isFinite)
                .toArray();
        int changes = 0;
        for (int i = 1; i < first.length; i++) {
            changes += first[i] == first[i - 1] ? 0 : 1;
        }
        // Codes are few, or come in runs. A count of events a day may have the same name, and is neither.
        return 3 * changes <= first.length || Arrays.stream(first).distinct().count() <= 3;
    }
}
