package org.nonstat.transforms.internal.analysis;

import org.nonstat.api.Selection;

/**
 * How a sentence names the values that were analysed.
 *
 * @param noun "returns", "changes" or "values"
 * @param name what they are of
 */
public record Subject(String noun, String name) {
    public static Subject of(Selection selection) {
        return switch (selection.transform().inverse()) {
            case EXP_SUM -> new Subject("returns", selection.original().name());
            case SUM -> new Subject("changes", selection.original().name());
            default -> new Subject("values", selection.title());
        };
    }

    /** Returns "returns of close". */
    public String plural() {
        return noun + " of " + name;
    }
}
