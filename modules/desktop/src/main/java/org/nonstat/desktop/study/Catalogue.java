package org.nonstat.desktop.study;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nonstat.api.Descriptor;
import org.nonstat.desktop.ui.FieldWords;

/** Finds analyses by the user's words. */
public final class Catalogue {

    private static final Map<Descriptor, List<String>> INDEX = Collections.synchronizedMap(new WeakHashMap<>());

    private Catalogue() {}

    /** Returns the analyses that have every word, those with them in the title first. */
    public static List<Descriptor> search(List<Descriptor> all, String query) {
        List<String> words = Arrays.stream(plain(query).split(" ", -1))
                .filter(word -> !word.isEmpty())
                .map(Catalogue::stem)
                .toList();
        Map<Descriptor, Integer> ranks = new LinkedHashMap<>();
        for (Descriptor analysis : all) {
            List<String> fields = INDEX.computeIfAbsent(analysis, Catalogue::fields);
            int[] places = words.stream()
                    .mapToInt(word -> IntStream.range(0, fields.size())
                            .filter(k -> (" " + fields.get(k)).contains(" " + word))
                            .findFirst()
                            .orElse(-1))
                    .toArray();
            if (Arrays.stream(places).allMatch(place -> place >= 0)) {
                ranks.put(
                        analysis,
                        plain(analysis.title()).equals(plain(query))
                                        || plain(analysis.id()).equals(plain(query))
                                ? -1
                                : Arrays.stream(places).sum());
            }
        }
        return ranks.keySet().stream().sorted(Comparator.comparing(ranks::get)).toList();
    }

    /** A word may be half typed, or have an ending that the text lacks. */
    private static String stem(String word) {
        return word.replaceFirst("(?<=\\p{L}{4})(ation|ing|es|ed|s|e|y)$", "");
    }

    /** Where a word may stand, the most telling first. The last has the titles of fields and of their choices. */
    private static List<String> fields(Descriptor analysis) {
        String form = analysis.parameters().stream()
                .flatMap(parameter -> Stream.concat(
                        Stream.of(parameter.title()),
                        parameter.choices().stream().map(id -> FieldWords.choice(parameter, id))))
                .collect(Collectors.joining(" "));
        return Stream.of(
                        analysis.title() + " " + analysis.id(),
                        String.join(" ", analysis.keywords()),
                        analysis.summary() + " " + analysis.category().title(),
                        analysis.details(),
                        form)
                .map(Catalogue::plain)
                .toList();
    }

    /** British and American spellings come out the same. */
    private static String plain(String words) {
        return words.toLowerCase(Locale.ROOT)
                .replaceAll("(?<=\\p{L}{2}[iy])z", "s")
                .replaceAll("[^\\p{L}\\p{N}]+", " ")
                .strip();
    }
}
