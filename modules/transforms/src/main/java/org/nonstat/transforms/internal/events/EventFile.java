package org.nonstat.transforms.internal.events;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.nonstat.api.Arguments;
import org.nonstat.api.Clock;
import org.nonstat.api.Context;
import org.nonstat.api.Dataset;
import org.nonstat.api.Datasets;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Source;

/** A file that says when things happened: a list, a table of events, a catalogue, or a recording with annotations. */
public final class EventFile {
    private static final int LONGEST_TEXT = 1 << 24;

    private final Path path;
    private final @Nullable String text;
    private final Map<String, EventList> byDateOrder = new ConcurrentHashMap<>();

    public EventFile(Path path) {
        this.path = path;
        try {
            this.text = Files.size(path) > LONGEST_TEXT ? null : decoded(Files.readAllBytes(path));
        } catch (IOException e) {
            throw NonstatException.of(e, name());
        }
    }

    public String name() {
        return path.toString();
    }

    /** Returns null for binary data. */
    private @Nullable String decoded(byte[] bytes) {
        String plain = new String(bytes, UTF_8);
        if (plain.indexOf('\uFFFD') >= 0 || plain.indexOf('\0') >= 0) {
            // The reader of texts takes anything with a letter in it, and says which encoding it found.
            Optional<String> encoding = attempt(() -> Datasets.read(
                            Source.of(path), Arguments.none().with("reader", "letters"), Context.create()))
                    .map(read -> read.guesses().get("encoding"));
            plain = new String(bytes, encoding.map(Charset::forName).orElse(UTF_8));
        }
        String lines = plain.replaceFirst("[\\x00\\x1A]++$", "")
                .replaceAll("\uFEFF|\\e\\[[\\d;]*m", "")
                .replaceAll("\r*\n|\r", "\n")
                .replaceAll("[\u00A0\u202F]", " ");
        // Exports of fixed width pad a text with zero bytes.
        boolean binary = lines.chars().anyMatch(c -> c < ' ' && c != '\t' && c != '\n' && c != 0)
                || (lines.indexOf(0) >= 0 && lines.indexOf('\n') < 0);
        return binary ? null : lines.replace("\0", "");
    }

    private static Optional<Dataset> attempt(Supplier<Dataset> reading) {
        try {
            return Optional.of(reading.get());
        } catch (NonstatException e) {
            return Optional.empty();
        }
    }

    /** Returns the lines of a text, less comments and blank ones, unless it is a table with a header. */
    public Optional<List<String>> lines() {
        return Optional.ofNullable(text)
                .filter(all -> TextTable.headed(all)
                        .filter(table -> table.header().size() > 1)
                        .isEmpty())
                .map(all -> all.lines()
                        .filter(line -> !line.isBlank() && !line.startsWith("#"))
                        .toList());
    }

    /**
     * Returns the events. Dates that fit two orders of day and month are read as those of the series were.
     *
     * @throws NonstatException if the file holds none of the forms
     */
    public EventList events(Dataset series) {
        try {
            return byDateOrder.computeIfAbsent(series.guesses().getOrDefault(WrittenTimes.ORDER, ""), this::read);
        } catch (NonstatException e) {
            throw e.inFile(name());
        }
    }

    private EventList read(String dateOrder) {
        Optional<Dataset> whole = attempt(() -> Datasets.read(path)).filter(EventFile::hasTimes);
        if (text == null
                || whole.filter(read -> read.kind() != Dataset.Kind.TABLE).isPresent()) {
            return EventList.of(whole.orElseThrow(() -> NonstatException.badData(
                    "no times of events can be read from it",
                    "Save it as a text table of date,name, or of onset,duration,trial_type")));
        }
        Optional<TextTable> headed = TextTable.headed(text);
        TextTable table = headed.orElseGet(() -> TextTable.unheaded(String.valueOf(text)));
        if (headed.isEmpty() && table.rows().isEmpty() && lines().orElseThrow().size() > 1) {
            throw NonstatException.badData(
                    "it holds names but no times", "Give each a date, or an onset and a duration in seconds");
        }
        try {
            return new EventTable(name(), table).read(dateOrder);
        } catch (NonstatException e) {
            // The reader knows more layouts, such as a year, a month and a day in three columns.
            return whole.filter(read -> headed.isEmpty() || Heading.NAME.first(table.header()) < 0)
                    .filter(read -> Heading.ONSET.first(table.header()) < 0)
                    .map(EventList::of)
                    .orElseThrow(() -> e);
        }
    }

    /** Beside a column of onsets, what the reader takes for times is something else, such as a time of response. */
    private static boolean hasTimes(Dataset read) {
        return !read.events().isEmpty()
                || (!read.series().isEmpty()
                        && read.find("onset").isEmpty()
                        && read.main().timeline().clock() != Clock.NONE);
    }
}
