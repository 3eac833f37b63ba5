package org.nonstat.readers.internal.container;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.nonstat.api.Arguments;
import org.nonstat.api.Context;
import org.nonstat.api.Dataset;
import org.nonstat.api.Datasets;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Parameter;
import org.nonstat.api.Source;
import org.nonstat.api.Words;
import org.nonstat.readers.internal.Limits;

/** Chooses the data files of a folder or an archive, and reads them as one dataset. */
final class Pieces {
    static final Parameter<String> ENTRY = Parameter.text(
                    "entry", "NAME", "The files to read from a zip or a folder; * stands for any characters.")
            .withTitle("Files to read")
            .inGroup("Reading")
            .advanced();

    record Entry(String name, long size, Source source) {
        String extension() {
            return name.contains(".") ? name.substring(name.lastIndexOf('.')).toLowerCase(Locale.ROOT) : "";
        }

        String fileName() {
            return name.substring(name.lastIndexOf('/') + 1);
        }

        boolean isHidden() {
            return ("/" + name).matches(".*/(\\.|__MACOSX/|~\\$).*")
                    || fileName().matches("(?i)thumbs\\.db|desktop\\.ini|(readme|licen[cs]e)(\\..*)?");
        }

        /** Pads the numbers in the name, so that part2 sorts before part10. */
        String sortKey() {
            return Pattern.compile("\\d+")
                    .matcher(name.toLowerCase(Locale.ROOT))
                    .replaceAll(number ->
                            "0".repeat(Math.max(0, 20 - number.group().length())) + number.group());
        }
    }

    private Pieces() {}

    static Dataset read(String name, List<Entry> all, Arguments arguments, Context context) {
        if (all.size() > Limits.PIECES) {
            throw Limits.exceeded("it holds", Limits.PIECES, "files");
        }
        List<Entry> visible = all.stream().filter(entry -> !entry.isHidden()).toList();
        if (visible.isEmpty()) {
            throw NonstatException.badData("it holds no data file", "Check that it is the right one");
        }
        List<Entry> chosen = (arguments.has(ENTRY) ? named(visible, arguments.get(ENTRY)) : commonest(visible))
                .stream()
                        .map(entry -> Map.entry(entry.sortKey(), entry))
                        .sorted(Map.Entry.comparingByKey())
                        .map(Map.Entry::getValue)
                        .toList();
        Arguments inner = arguments.without(ENTRY.name());
        List<Dataset> pieces = context.map(
                "Reading", chosen.size(), i -> Datasets.read(chosen.get(i).source(), inner, context));
        Dataset.Builder whole = pieces.size() == 1
                ? pieces.get(0).toBuilder()
                : new JoinedPieces(pieces, chosen.stream().map(Entry::name).toList()).join();
        if (chosen.size() < visible.size() && !arguments.has(ENTRY)) {
            Entry example = visible.stream()
                    .filter(entry -> entry.size() == 0
                            || !entry.extension().equals(chosen.get(0).extension()))
                    .findFirst()
                    .orElseThrow();
            whole.warning("Left out " + Words.count(visible.size() - chosen.size(), "other file") + ", such as "
                    + Words.quoted(example.name()) + "; --entry chooses what to read.");
        }
        return whole.name(name)
                .guess(ENTRY.name(), chosen.size() == 1 ? chosen.get(0).name() : Words.count(chosen.size(), "file"))
                .build();
    }

    private static List<Entry> named(List<Entry> entries, String pattern) {
        Pattern wanted = Pattern.compile(
                Arrays.stream(pattern.split("\\*+", -1)).map(Pattern::quote).collect(Collectors.joining(".*")),
                Pattern.CASE_INSENSITIVE);
        List<Entry> found = entries.stream()
                .filter(entry -> wanted.matcher(entry.name()).matches()
                        || wanted.matcher(entry.fileName()).matches())
                .toList();
        if (found.isEmpty()) {
            throw NonstatException.badUsage(
                            "no file in it matches " + Words.quoted(pattern),
                            "Its files have names such as "
                                    + Words.quoted(entries.get(0).name()))
                    .about(ENTRY.name());
        }
        return found;
    }

    /** The files with the extension that most of the bytes have. The rest are notes and reports. */
    private static List<Entry> commonest(List<Entry> entries) {
        Map<String, Long> bytes = entries.stream()
                .collect(Collectors.groupingBy(Entry::extension, TreeMap::new, Collectors.summingLong(Entry::size)));
        Map.Entry<String, Long> most = Collections.max(bytes.entrySet(), Map.Entry.comparingByValue());
        return entries.stream()
                .filter(entry -> entry.extension().equals(most.getKey()) && (entry.size() != 0 || most.getValue() == 0))
                .toList();
    }
}
