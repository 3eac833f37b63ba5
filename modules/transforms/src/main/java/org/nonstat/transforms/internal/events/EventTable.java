package org.nonstat.transforms.internal.events;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nonstat.api.Clock;
import org.nonstat.api.Event;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Words;
import org.nonstat.transforms.internal.events.EventList.Origin;

/** Makes events of the rows of a table: when each begins, how long it lasts, and what it is called. */
final class EventTable {
    private final String file;
    private final List<String> header;
    private final List<Line> rows;
    private final List<String> warnings = new ArrayList<>();

    /** The starts of all rows and then their ends, each {@link WrittenTimes#UNREADABLE} where there is none. */
    private record Times(Origin origin, long[] micros, boolean wholeDays) {}

    EventTable(String file, TextTable table) {
        this.file = file;
        this.header = table.header();
        this.rows = table.aligned().rows();
    }

    /** The order of day and month is that of the series, or an empty string. It settles dates that fit either. */
    EventList read(String seriesOrder) {
        if (rows.isEmpty()) {
            return new EventList(List.of(), Origin.ROW, List.of());
        }
        Times times = counted().orElseGet(() -> written(seriesOrder));
        int name = nameColumn();
        List<Event> events = new ArrayList<>();
        List<Line> unreadable = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            if (times.micros[i] == WrittenTimes.UNREADABLE) {
                unreadable.add(rows.get(i));
            } else {
                events.add(Event.of(times.micros[i], duration(i, times), label(rows.get(i), name)));
            }
        }
        if (!unreadable.isEmpty()) {
            warnings.add("Left out " + Words.count(unreadable.size(), "row") + " of " + file
                    + " with no readable time (first on line "
                    + unreadable.get(0).number() + ").");
        }
        return new EventList(events, times.origin, warnings.stream().distinct().toList());
    }

    /** Onsets, amounts with a unit, and rows. */
    private Optional<Times> counted() {
        int onset = Heading.ONSET.first(header);
        int start = onset >= 0 ? onset : Heading.START.first(header);
        if (start >= 0
                && rows.stream()
                        .anyMatch(row -> onset >= 0
                                ? Seconds.micros(row.value(start), "").isPresent()
                                : Seconds.hasUnit(row.value(start), header.get(start)))) {
            return Optional.of(counted(Origin.ONSET, start, cell -> Seconds.micros(cell, header.get(start))));
        }
        int time = Heading.TIME.first(header);
        if (rows.stream().anyMatch(row -> Seconds.ISO.matcher(row.value(time)).matches())) {
            return Optional.of(counted(Origin.ELAPSED, time, cell -> Seconds.micros(cell, "")));
        }
        int index = Heading.ROW.first(header);
        if (index < 0 || !startColumns().isEmpty() || rows.stream().anyMatch(EventTable::holdsDate)) {
            return Optional.empty();
        }
        return Optional.of(counted(
                Origin.ROW,
                index,
                cell -> cell.matches("\\d{1,10}") ? OptionalLong.of(Long.parseLong(cell)) : OptionalLong.empty()));
    }

    private static boolean holdsDate(Line row) {
        return row.cells().stream().anyMatch(cell -> cell.matches("\\d+[-./]\\d+[-./]\\d+.*"));
    }

    private Times counted(Origin origin, int start, Function<String, OptionalLong> parser) {
        long[] micros = IntStream.of(start, Heading.END.first(header))
                .boxed()
                .flatMap(column -> rows.stream().map(row -> row.value(column)))
                .mapToLong(cell -> parser.apply(cell).orElse(WrittenTimes.UNREADABLE))
                .toArray();
        return new Times(origin, micros, false);
    }

    /** A date and a time of day may stand apart. */
    private List<Integer> startColumns() {
        return Stream.of(Heading.ONSET, Heading.START, Heading.TIME)
                .flatMap(heading -> heading.in(header).stream())
                .limit(2)
                .sorted()
                .toList();
    }

    private Times written(String seriesOrder) {
        List<Integer> starts = startColumns().isEmpty()
                ? IntStream.range(0, header.size()).boxed().toList()
                : startColumns();
        List<Integer> ends = Heading.END.in(header);
        List<String> names = starts.stream().map(header::get).toList();
        List<List<String>> cells = cells(starts, starts.size());
        WrittenTimes begun = WrittenTimes.read(names, cells, "")
                .orElseThrow(() -> noTimes(cells.get(0).get(0)));
        Optional<WrittenTimes> other = begun.swapped(names, cells);
        if (other.isPresent()) {
            begun = other.get().order().equals(seriesOrder) ? other.get() : begun;
            warnings.add("The dates of " + file + " can be read in two ways, and were taken with the "
                    + (begun.order().equals("dmy") ? "day" : begun.order().equals("mdy") ? "month" : "year")
                    + " first. Write them as 2024-01-15 to be sure.");
        }
        long[] micros = new long[2 * rows.size()];
        Optional<WrittenTimes> ended =
                ends.isEmpty() ? Optional.empty() : WrittenTimes.read(names, cells(ends, starts.size()), begun.order());
        boolean alike = ended.isPresent() && Origin.of(ended.get().clock()) == Origin.of(begun.clock());
        for (int i = 0; i < rows.size(); i++) {
            micros[i] = begun.micros()[i];
            micros[rows.size() + i] = alike ? ended.orElseThrow().micros()[i] : WrittenTimes.UNREADABLE;
        }
        return new Times(Origin.of(begun.clock()), micros, begun.clock() == Clock.DATE);
    }

    private List<List<String>> cells(List<Integer> columns, int width) {
        return rows.stream()
                .map(row -> IntStream.range(0, width)
                        .mapToObj(k -> row.value(k < columns.size() ? columns.get(k) : -1))
                        .toList())
                .toList();
    }

    private NonstatException noTimes(String example) {
        return NonstatException.badData(
                        "it cannot be told when an event such as " + Words.quoted(example) + " happens",
                        "Write all dates alike, such as 2024-01-15, or head a column of seconds 'onset' and one of rows 'row'")
                .atLine(rows.get(0).number());
    }

    private long duration(int index, Times times) {
        Line row = rows.get(index);
        int lasting = Heading.DURATION.first(header);
        String cell = row.value(lasting >= 0 ? lasting : Heading.END.first(header));
        if (cell.isEmpty()) {
            return 0;
        }
        if (lasting < 0) {
            long end = times.micros[rows.size() + index];
            if (end < times.micros[index]) {
                throw NonstatException.badData(
                                "the end " + Words.quoted(cell) + " is not a time at or after the start",
                                "Write it as the start is written, or leave it empty")
                        .atLine(row.number());
            }
            return end - times.micros[index];
        }
        if (times.origin == Origin.ROW || (times.wholeDays && !Seconds.hasUnit(cell, header.get(lasting)))) {
            warnings.add("The durations in " + file + " were not used, since their unit is not known. Give the ends"
                    + (times.wholeDays ? ", or write them as 3d." : "."));
            return 0;
        }
        long duration = Seconds.micros(cell, header.get(lasting)).orElse(-1);
        if (duration < 0) {
            throw NonstatException.badData(
                            Words.quoted(cell) + " is not a duration", "Give a number of seconds from 0, or n/a")
                    .atLine(row.number());
        }
        return duration;
    }

    /** The column that is called a name and is filled, or else the first that holds words. */
    private int nameColumn() {
        return Stream.concat(
                        Heading.NAME.in(header).stream(),
                        IntStream.range(0, header.size())
                                .filter(column -> !startColumns().contains(column)
                                        && rows.stream().anyMatch(row -> isWords(row.value(column))))
                                .boxed())
                .filter(column ->
                        rows.stream().anyMatch(row -> !row.value(column).isEmpty()))
                .findFirst()
                .orElse(-1);
    }

    private static boolean isWords(String cell) {
        return !Heading.looksLikeData(cell) && cell.codePoints().anyMatch(Character::isLetter);
    }

    /** Our own CSV guards with an apostrophe what a spreadsheet would run. */
    private static String label(Line row, int column) {
        return Words.printable(row.value(column).replaceFirst("^'(?=[=+\\-@'])", ""));
    }
}
