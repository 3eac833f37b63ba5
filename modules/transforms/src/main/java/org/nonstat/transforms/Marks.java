package org.nonstat.transforms;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nonstat.api.Clock;
import org.nonstat.api.Dataset;
import org.nonstat.api.Datasets;
import org.nonstat.api.Event;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Parameter;
import org.nonstat.api.Position;
import org.nonstat.api.Timeline;
import org.nonstat.api.Words;

/**
 * Moments and stretches that the user marks, in one of three forms.
 *
 * <ul>
 *   <li>A list of {@code [NAME=]FROM[:TO]}, where each end is a {@link Position}.
 *   <li>{@code annotations}, the recording's own, or {@code annotations:TEXT} for those that contain a text.
 *   <li>A file: such items one to a line, or any file with times, such as a catalogue of earthquakes.
 * </ul>
 */
public final class Marks {
    private static final String ANNOTATIONS = "annotations";
    private static final int LONGEST_LIST = 1 << 24;

    private record Item(String label, Position from, Position to) {}

    private final BiFunction<Dataset, Timeline, Stream<Stretch>> stretches;

    private Marks(BiFunction<Dataset, Timeline, Stream<Stretch>> stretches) {
        this.stretches = stretches;
    }

    /** Returns a parameter whose values are marks. The help is completed with their forms. */
    public static Parameter<Marks> parameter(String name, String help) {
        return Parameter.of(
                name,
                "MARKS",
                help
                        + " A list of [NAME=]FROM[:TO]; 'annotations' or 'annotations:TEXT' for the file's own; or a file of times.",
                Marks::parse);
    }

    /**
     * Reads marks.
     *
     * @throws IllegalArgumentException if the text is none of the forms
     */
    public static Marks parse(String text) {
        if (text.equals(ANNOTATIONS) || text.startsWith(ANNOTATIONS + ":")) {
            String part = text.substring(Math.min(text.length(), ANNOTATIONS.length() + 1))
                    .toLowerCase(Locale.ROOT);
            return new Marks((dataset, timeline) -> annotated(dataset, part, timeline));
        }
        return listed(Arrays.asList(text.split("[,;]", -1))).orElseGet(() -> inFile(text));
    }

    /** Returns the marks that begin on a timeline, in order, with indexes into it. */
    public List<Stretch> on(Dataset dataset, Timeline timeline) {
        return stretches
                .apply(dataset, timeline)
                .filter(stretch -> stretch.from() < timeline.size())
                .sorted(Comparator.comparingInt(Stretch::from))
                .toList();
    }

    /** Returns the marks on a timeline that has no annotations. */
    public List<Stretch> on(Timeline timeline) {
        return on(Dataset.builder("", Dataset.Kind.TABLE).build(), timeline);
    }

    private static Optional<Marks> listed(List<String> texts) {
        List<Optional<Item>> items =
                texts.stream().map(Marks::item).takeWhile(Optional::isPresent).toList();
        return items.size() < texts.size()
                ? Optional.empty()
                : Optional.of(new Marks((dataset, timeline) -> items.stream()
                        .flatMap(Optional::stream)
                        .map(item -> new Stretch(
                                item.label(),
                                item.from().on(timeline),
                                Math.max(item.from().on(timeline), item.to().on(timeline))))));
    }

    /** Times hold colons too, so the middle colon is tried first. Two bare numbers are indexes unless the first has a leading zero. */
    private static Optional<Item> item(String given) {
        int equals = given.lastIndexOf('=');
        String label = given.substring(0, Math.max(0, equals)).strip();
        String text = given.substring(equals + 1).strip();
        Optional<Item> moment = position(text).map(at -> new Item(label, at, at));
        if (moment.isPresent() && !text.matches("(0|[1-9]\\d*):[1-9]\\d*")) {
            return moment;
        }
        int[] colons = IntStream.range(0, text.length())
                .filter(i -> text.charAt(i) == ':')
                .toArray();
        return IntStream.range(0, colons.length)
                .boxed()
                .sorted(Comparator.comparingInt(k -> Math.abs(2 * k + 1 - colons.length)))
                .flatMap(k -> position(text.substring(0, colons[k]))
                        .flatMap(from -> position(text.substring(colons[k] + 1)).map(to -> new Item(label, from, to)))
                        .stream())
                .findFirst();
    }

    private static Optional<Position> position(String text) {
        try {
            return Optional.of(Position.parse(text));
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    private static Marks inFile(String name) {
        File file = new File(name);
        if (!file.isFile()) {
            throw new IllegalArgumentException(
                    "places such as 3500, 90s:120s or calm=2018-03-01:2018-04-01, 'annotations', or a file that exists");
        }
        try (InputStream in = new FileInputStream(file)) {
            List<String> lines = new String(in.readNBytes(LONGEST_LIST), UTF_8)
                    .replace("\uFEFF", "")
                    .lines()
                    .filter(line -> !line.isBlank() && !line.startsWith("#"))
                    .toList();
            return listed(lines)
                    .or(() -> lines.size() > 1 ? listed(lines.subList(1, lines.size())) : Optional.empty())
                    .orElseGet(() -> timesOf(Datasets.read(file.toPath())));
        } catch (IOException e) {
            throw NonstatException.of(e, name);
        }
    }

    private static Marks timesOf(Dataset other) {
        if (!other.events().isEmpty()) {
            return new Marks((dataset, timeline) -> annotated(other, "", timeline));
        }
        Timeline times = other.main().timeline();
        return new Marks((dataset, timeline) -> {
            if (times.clock() == Clock.NONE
                    || timeline.clock() == Clock.NONE
                    || times.clock().hasDates() != timeline.clock().hasDates()) {
                throw NonstatException.badData(
                                "its times cannot be placed on the series' own",
                                "List the marks one to a line, as indexes or durations")
                        .inFile(other.name());
            }
            return placed(IntStream.range(0, times.size()).mapToObj(i -> Event.of(times.time(i), 0, "")), timeline);
        });
    }

    private static Stream<Stretch> annotated(Dataset dataset, String part, Timeline timeline) {
        List<Event> events = dataset.events().stream()
                .filter(event -> event.label().toLowerCase(Locale.ROOT).contains(part))
                .toList();
        if (events.isEmpty()) {
            throw NonstatException.badData(
                    "it has no annotation" + (part.isEmpty() ? "" : " that contains " + Words.quoted(part)),
                    "'nonstat info' lists those that it has");
        }
        return placed(events.stream(), timeline);
    }

    private static Stream<Stretch> placed(Stream<Event> events, Timeline timeline) {
        return events.filter(event -> timeline.size() > 0 && event.time() + event.duration() >= timeline.time(0))
                .map(event -> new Stretch(
                        event.label(),
                        timeline.indexAtTime(event.time()),
                        timeline.indexAtTime(event.time() + event.duration())));
    }
}
