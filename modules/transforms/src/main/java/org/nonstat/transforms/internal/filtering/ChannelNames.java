package org.nonstat.transforms.internal.filtering;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Words;

/** Finds the channels of a derivation such as Fp1-F7, among names that may hold hyphens themselves. */
record ChannelNames(List<String> names) {
    private static final int NAMES_SHOWN = 24;

    /** As typed, then in any letter case, then by the electrode alone: 'EEG Fp1-Ref' and 'Fp1.' are both Fp1. */
    private static final List<UnaryOperator<String>> SPELLINGS = List.of(
            name -> name,
            name -> name.toLowerCase(Locale.ROOT),
            name -> name.toLowerCase(Locale.ROOT).replaceAll("^eeg[ _]+|-(ref|le|avg?)$|\\.+$", ""));

    /**
     * Returns the channel and its reference, or one channel if the recording has that derivation already.
     *
     * @throws NonstatException if the text names no such pair, or more than one
     */
    List<Integer> pair(String derivation) {
        for (UnaryOperator<String> spelling : SPELLINGS) {
            List<List<Integer>> pairs = splits(derivation)
                    .map(halves -> halves.stream()
                            .flatMap(half -> find(half, spelling).stream())
                            .toList())
                    .filter(found -> found.size() == 2)
                    .distinct()
                    .toList();
            if (pairs.size() > 1) {
                throw NonstatException.badUsage(
                                Words.quoted(derivation) + " can be split into two channels in more than one way",
                                "Put spaces around the hyphen that stands between them")
                        .about("montage");
            }
            Optional<List<Integer>> found = pairs.stream()
                    .findFirst()
                    .or(() -> find(derivation, spelling)
                            .filter(index -> derivation.contains("-"))
                            .map(List::of));
            if (found.isPresent()) {
                return found.get();
            }
        }
        throw unknown(derivation);
    }

    private static Stream<List<String>> splits(String derivation) {
        String between = derivation.contains(" - ") ? " - " : "-";
        return IntStream.range(1, derivation.length() - 1)
                .filter(i -> derivation.startsWith(between, i))
                .mapToObj(i -> List.of(
                        derivation.substring(0, i).strip(),
                        derivation.substring(i + between.length()).strip()));
    }

    private Optional<Integer> find(String name, UnaryOperator<String> spelling) {
        List<Integer> found = IntStream.range(0, names.size())
                .filter(i -> spelling.apply(names.get(i)).equals(spelling.apply(name)))
                .boxed()
                .toList();
        return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
    }

    private NonstatException unknown(String derivation) {
        UnaryOperator<String> loosest = SPELLINGS.get(SPELLINGS.size() - 1);
        String problem = splits(derivation)
                .map(halves -> halves.stream()
                        .filter(half -> find(half, loosest).isEmpty())
                        .toList())
                .filter(unknown -> unknown.size() == 1)
                .findFirst()
                .map(unknown ->
                        "there is no signal " + Words.quoted(unknown.get(0)) + " for " + Words.quoted(derivation))
                .orElse(Words.quoted(derivation) + " is not two signals with a hyphen between them");
        return NonstatException.badUsage(
                        problem,
                        "Choose from " + String.join(", ", names.subList(0, Math.min(NAMES_SHOWN, names.size())))
                                + (names.size() > NAMES_SHOWN ? " and " + (names.size() - NAMES_SHOWN) + " more" : ""))
                .about("montage");
    }
}
