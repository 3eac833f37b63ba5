package org.nonstat.desktop.result;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** How wide a table's columns are: as their texts are if there is room, and else as much narrower as wrapping allows. */
record ColumnWidths(int[] natural, int[] least) {

    private static final int WIDEST = 520;
    private static final int NARROWEST_TEXT = 130;

    /** A column's first text is its heading. A number is never wrapped, and a sentence not down to single words. */
    static ColumnWidths of(List<List<String>> columns, IntPredicate wraps, ToIntFunction<String> measure) {
        int[] natural = columns.stream()
                .mapToInt(texts ->
                        Math.min(WIDEST, texts.stream().mapToInt(measure).max().orElse(0)))
                .toArray();
        int[] least = IntStream.range(0, natural.length)
                .map(column -> {
                    List<String> texts = columns.get(column);
                    int words = texts.stream()
                            .flatMap(one -> Arrays.stream(one.split(" ", -1)))
                            .mapToInt(measure)
                            .max()
                            .orElse(0);
                    int cells = texts.stream().skip(1).mapToInt(measure).max().orElse(0);
                    int halfHeading = measure.applyAsInt(texts.get(0)) * 3 / 5;
                    return Math.min(
                            natural[column],
                            Math.max(
                                    Math.max(words, halfHeading),
                                    wraps.test(column) ? Math.min(NARROWEST_TEXT, cells * 3 / 5) : cells));
                })
                .toArray();
        return new ColumnWidths(natural, least);
    }

    /** Each column gives up the same share of what it can spare. */
    int[] within(int width) {
        int most = Arrays.stream(natural).sum();
        int fewest = Arrays.stream(least).sum();
        double share = most <= width ? 1 : Math.max(0, (width - fewest) / (double) Math.max(1, most - fewest));
        return IntStream.range(0, natural.length)
                .map(column -> least[column] + (int) (share * (natural[column] - least[column])))
                .toArray();
    }
}
