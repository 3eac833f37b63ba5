package org.nonstat.patterns.internal.model;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Series;
import org.nonstat.api.Values;

/**
 * Letters or their n-grams. By letter, there is a share for each known one and one for all others. Sorted, the shares fall
 * in order of size, so that the script need not be known.
 */
public record Letters(int gram, boolean vowels, boolean sorted, List<String> known) implements Alphabet {
    public static final int LONGEST_GRAM = 3;
    private static final int MOST_KNOWN = 2000;
    private static final String VOWELS = "aeiouyæøœаеиоуыэюяіїєαεηιουω";

    /** Knows the most frequent n-grams of some texts. */
    public static Letters of(List<Series> texts, int gram, boolean vowels, boolean sorted) {
        Letters blank = new Letters(gram, vowels, sorted, List.of());
        Map<String, Double> shares = new TreeMap<>();
        for (Series text : sorted ? List.<Series>of() : texts) {
            Series kept = blank.kept(text);
            blank.grams(kept).forEach(one -> shares.merge(one, 1.0 / kept.size(), Double::sum));
        }
        return new Letters(
                gram,
                vowels,
                sorted,
                shares.entrySet().stream()
                        .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
                        .limit(MOST_KNOWN)
                        .map(Map.Entry::getKey)
                        .toList());
    }

    @Override
    public int size() {
        return sorted ? (gram == 1 ? 50 : 400) : known.size() + 1;
    }

    @Override
    public int symbols() {
        return sorted ? (gram == 1 ? 256 : 1 << 13) : size();
    }

    @Override
    public void check(Series text) {
        if (text.role() != Series.Role.LETTER) {
            throw NonstatException.badData(
                            "these patterns are of letters, and " + text.name() + " holds numbers",
                            "Read a text with the reader 'letters'")
                    .about("reader");
        }
    }

    private Series kept(Series text) {
        check(text);
        Map<Integer, Boolean> consonant = new HashMap<>();
        return vowels
                ? text
                : text.pick(IntStream.range(0, text.size())
                        .filter(i -> consonant.computeIfAbsent((int) text.get(i), Letters::isConsonant))
                        .toArray());
    }

    private static boolean isConsonant(int letter) {
        return letter == 'й'
                || VOWELS.indexOf(Normalizer.normalize(Character.toString(letter), Normalizer.Form.NFD)
                                .charAt(0))
                        < 0;
    }

    private Stream<String> grams(Series kept) {
        int[] letters = kept.values().stream().mapToInt(letter -> (int) letter).toArray();
        return IntStream.rangeClosed(0, letters.length - gram).mapToObj(i -> new String(letters, i, gram));
    }

    @Override
    public Series encode(Series text) {
        Series kept = kept(text);
        Map<String, Integer> codes = new HashMap<>();
        known.forEach(one -> codes.put(one, codes.size()));
        double[] encoded = grams(kept)
                .mapToDouble(one -> sorted
                        ? codes.computeIfAbsent(one, fresh -> codes.size() % symbols())
                        : codes.getOrDefault(one, known.size()))
                .toArray();
        return kept.with(Values.wrap(encoded), kept.tail(encoded.length).timeline());
    }

    @Override
    public double[] shares(int[] counts, int total) {
        if (!sorted) {
            return Alphabet.super.shares(counts, total);
        }
        int[] rising = Arrays.stream(counts).filter(count -> count > 0).sorted().toArray();
        double[] shares = new double[size()];
        for (int rank = 0; rank < rising.length; rank++) {
            shares[Math.min(rank, shares.length - 1)] += rising[rising.length - 1 - rank] / (double) total;
        }
        return shares;
    }

    @Override
    public String name(int index) {
        return sorted ? Integer.toString(index + 1) : index < known.size() ? known.get(index) : "other";
    }
}
