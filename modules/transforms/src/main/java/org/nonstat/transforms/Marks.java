package org.nonstat.transforms;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.nonstat.api.Caveats;
import org.nonstat.api.Dataset;
import org.nonstat.api.Event;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Parameter;
import org.nonstat.api.Position;
import org.nonstat.api.Quantity;
import org.nonstat.api.Timeline;
import org.nonstat.api.Words;
import org.nonstat.transforms.internal.events.EventFile;
import org.nonstat.transforms.internal.events.Placement;

/**
 * Moments and stretches that the user marks, in one of three forms.
 *
 * <ul>
 *   <li>A list of {@code [NAME=]FROM[:TO]}, where each end is a {@link Position}.
 *   <li>{@code annotations}, the recording's own, or {@code annotations:TEXT} for those that contain a text.
 *   <li>A file: such items one to a line, a table of dates and names, the {@code events.tsv} of BIDS, or any file with
 *       times, such as a catalogue of earthquakes or a hypnogram in EDF+.
 * </ul>
 */
public final class Marks implements Caveats {
    private static final String ANNOTATIONS = "annotations";

    private record Item(String label, Position from, Position to) {}

    private final String source;
    private final BiFunction<Dataset, Timeline, Placement> placing;

    private Marks(String source, BiFunction<Dataset, Timeline, Placement> placing) {
        this.source = source;
        this.placing = placing;
    }

    /** Returns a parameter whose values are marks. The help is completed with their forms. */
    public static Parameter<Marks> parameter(String name, String help) {
        return Parameter.of(
                name,
                "MARKS",
                help
                        + " A list of [NAME=]FROM[:TO]; 'annotations' or 'annotations:TEXT' for the file's own; or a file: date,name, a BIDS events.tsv, or any with times.",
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
            return new Marks(
                    "the annotations", (dataset, timeline) -> Placement.of(annotations(dataset, part), timeline));
        }
        return listed(Words.quoted(text), Arrays.asList(text.split("[,;]", -1)), List.of())
                .orElseGet(() -> inFile(text));
    }

    /** Returns the marks that lie on a timeline, in order, with indexes into it. */
    public List<Stretch> on(Dataset dataset, Timeline timeline) {
        return placing.apply(dataset, timeline).spans().stream()
                .map(span -> new Stretch(span.label(), span.from(), span.to()))
                .sorted(Comparator.comparingInt(Stretch::from))
                .toList();
    }

    /** Tells of a file that holds no marks, of marks that lie outside the timeline, and of doubts in reading them. */
    @Override
    public List<String> warnings(Dataset dataset, Timeline timeline) {
        Placement placement;
        try {
            placement = placing.apply(dataset, timeline);
        } catch (NonstatException e) {
            // An analysis that had needed them would have failed by now.
            return List.of(e.getMessage());
        }
        List<String> warnings = new ArrayList<>(placement.warnings());
        int total = placement.spans().size() + placement.outside();
        if (total == 0) {
            warnings.add("There are no events in " + source + ".");
        } else if (placement.outside() > 0 && timeline.size() > 0) {
            warnings.add("Left out " + Words.count(placement.outside()) + " of the " + Words.count(total, "mark")
                    + " in " + source + ", as outside the series, which runs from "
                    + Quantity.placeOn(timeline).spell(timeline.row(0), timeline.row(timeline.size() - 1)) + ".");
        }
        return warnings;
    }

    /** Returns the marks on a timeline that has no annotations. */
    public List<Stretch> on(Timeline timeline) {
        return on(Dataset.builder("", Dataset.Kind.TABLE).build(), timeline);
    }

    private static Optional<Marks> listed(String source, List<String> texts, List<String> warnings) {
        List<Item> items = texts.stream()
                .map(Marks::item)
                .takeWhile(Optional::isPresent)
                .flatMap(Optional::stream)
                .toList();
        return items.size() < texts.size()
                ? Optional.empty()
                : Optional.of(new Marks(source, (dataset, timeline) -> {
                    List<Placement.Span> spans = items.stream()
                            .filter(item -> !item.to().isBefore(timeline))
                            .map(item -> new Placement.Span(
                                    item.label(),
                                    item.from().on(timeline),
                                    Math.max(item.from().on(timeline), item.to().on(timeline))))
                            .toList();
                    return Placement.of(spans, items.size(), timeline, warnings);
                }));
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
        if (!new File(name).isFile()) {
            throw new IllegalArgumentException(
                    "places such as 3500, 90s:120s or calm=2018-03-01:2018-04-01, 'annotations', or a file that exists");
        }
        EventFile file = new EventFile(Path.of(name));
        return file.lines()
                .flatMap(lines -> listed(name, lines, List.of()).or(() -> underAHeading(name, lines)))
                .orElseGet(() -> new Marks(name, (dataset, timeline) -> Placement.of(file, dataset, timeline)));
    }

    private static Optional<Marks> underAHeading(String name, List<String> lines) {
        if (lines.size() < 2) {
            return Optional.empty();
        }
        String heading = lines.get(0).strip();
        List<String> items = lines.subList(1, lines.size());
        List<String> warnings = new ArrayList<>();
        if (heading.matches("\\d.*|.*=.*")) {
            warnings.add("The first line of " + name + ", " + Words.quoted(heading) + ", is no mark and was left out.");
        }
        if (heading.matches("(?i)onset|time|seconds")
                && items.stream().allMatch(item -> item.matches("\\s*\\d+\\s*"))) {
            warnings.add("The numbers in " + name + " were taken as rows. Write them as 30s if they are seconds.");
        }
        return listed(name, items, warnings);
    }

    private static List<Event> annotations(Dataset dataset, String part) {
        List<Event> events = dataset.events().stream()
                .filter(event -> event.label().toLowerCase(Locale.ROOT).contains(part))
                .toList();
        if (events.isEmpty()) {
            throw NonstatException.badData(
                    "it has no annotation" + (part.isEmpty() ? "" : " that contains " + Words.quoted(part)),
                    "'nonstat info' lists those that it has");
        }
        return events;
    }
}
