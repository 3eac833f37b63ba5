package org.nonstat.transforms.internal.events;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.nonstat.api.Arguments;
import org.nonstat.api.Clock;
import org.nonstat.api.Context;
import org.nonstat.api.Dataset;
import org.nonstat.api.Datasets;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Series;
import org.nonstat.api.Source;

/**
 * Dates and times as the reader of tables takes them. It is given the cells beside a column that numbers them, which shows
 * the rows that it left out.
 *
 * @param micros the time of each row, or {@link #UNREADABLE}
 * @param order the order of day and month where that had to be settled, else an empty string
 */
record WrittenTimes(Clock clock, long[] micros, String order) {
    static final long UNREADABLE = Long.MIN_VALUE;
    static final String ORDER = "date-order";

    private static final Arguments LAYOUT = Arguments.none()
            .with(Map.of("reader", "delimited", "separator", "tab", "encoding", "UTF-8"))
            .with(Map.of("skip", "0", "header", "1", "order", "file"));

    /** Returns nothing if no column holds times. An empty order is left to the reader. */
    static Optional<WrittenTimes> read(List<String> header, List<List<String>> rows, String order) {
        StringBuilder text = new StringBuilder(line(header, "entry"));
        for (int i = 0; i < rows.size(); i++) {
            text.append(line(rows.get(i), Integer.toString(i)));
        }
        byte[] bytes = text.toString().getBytes(UTF_8);
        Arguments arguments = order.isEmpty() ? LAYOUT : LAYOUT.with(ORDER, order);
        if (header.size() == 1 && Heading.TIME.first(header) == 0) {
            // Unless it is told, the reader takes seconds for times only where they ascend.
            arguments = arguments.with("time-column", "1");
        }
        Dataset read;
        try {
            read = Datasets.read(Source.of("", () -> new ByteArrayInputStream(bytes)), arguments, Context.create());
        } catch (NonstatException e) {
            return Optional.empty();
        }
        Series entries = read.series("entry");
        long[] micros = new long[rows.size()];
        Arrays.fill(micros, UNREADABLE);
        for (int i = 0; i < entries.size(); i++) {
            micros[(int) entries.get(i)] = entries.timeline().time(i);
        }
        return Optional.of(new WrittenTimes(
                        entries.timeline().clock(), micros, read.guesses().getOrDefault(ORDER, "")))
                .filter(times -> times.clock != Clock.NONE);
    }

    private static String line(List<String> cells, String last) {
        return String.join(
                        "\t",
                        cells.stream()
                                .map(cell -> cell.replaceAll("[\t\"#]", " "))
                                .toList())
                + "\t" + last + "\n";
    }

    /** Returns the other reading of the same rows, if their day and month can change places. */
    Optional<WrittenTimes> swapped(List<String> header, List<List<String>> rows) {
        // Nobody writes the month first with dots.
        boolean dotted = rows.get(0).stream().anyMatch(cell -> cell.matches("\\d+\\.\\d+\\..*"));
        return order.isEmpty() || (dotted && order.equals("dmy"))
                ? Optional.empty()
                : read(header, rows, order.equals("dmy") ? "mdy" : "dmy")
                        .filter(other -> !Arrays.equals(other.micros, micros));
    }
}
