package org.nonstat.readers.internal.container;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.nonstat.api.Clock;
import org.nonstat.api.Dataset;
import org.nonstat.api.Labels;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Series;
import org.nonstat.api.Timeline;
import org.nonstat.api.Words;
import org.nonstat.readers.internal.Limits;
import org.nonstat.readers.internal.table.RowOrder;

/** Joins datasets with the same series end to end: in order of time if they have dates, else in the order given. */
final class JoinedPieces {
    private final List<Dataset> pieces;
    private final List<String> names;
    private final Dataset first;

    JoinedPieces(List<Dataset> given, List<String> fileNames) {
        boolean dated = given.stream()
                .allMatch(piece -> piece.main().timeline().clock().hasDates()
                        && piece.main().size() > 0);
        List<Integer> order = IntStream.range(0, given.size())
                .boxed()
                .sorted(Comparator.comparingLong(
                        i -> dated ? given.get(i).main().timeline().time(0) : 0))
                .toList();
        pieces = order.stream().map(given::get).toList();
        names = order.stream().map(fileNames::get).toList();
        first = pieces.get(0);
    }

    Dataset.Builder join() {
        for (int p = 1; p < pieces.size(); p++) {
            checkFit(p);
        }
        Dataset.Builder whole =
                Dataset.builder(first.name(), first.kind()).main(first.series().indexOf(first.main()));
        first.guesses().forEach(whole::guess);
        IdentityHashMap<Timeline, Timeline> joinedTimes = new IdentityHashMap<>();
        List<Series> series = new ArrayList<>();
        for (int column = 0; column < first.series().size(); column++) {
            int index = column;
            List<Series> parts =
                    pieces.stream().map(piece -> piece.series().get(index)).toList();
            Timeline timeline =
                    joinedTimes.computeIfAbsent(parts.get(0).timeline(), key -> timeline(parts, whole, index == 0));
            series.add(parts.get(0)
                    .with(new JoinedValues(parts.stream().map(Series::values).toList()), timeline));
        }
        warn(whole);
        return whole.series(series)
                .labels(labels())
                .events(pieces.stream()
                        .flatMap(piece -> piece.events().stream())
                        .toList());
    }

    private void checkFit(int p) {
        Dataset piece = pieces.get(p);
        List<String> own = piece.series().stream()
                .map(series -> series.name().toLowerCase(Locale.ROOT))
                .toList();
        // Some vendors' files have a header and others of the same layout have none.
        boolean sameNames = own.equals(first.series().stream()
                        .map(series -> series.name().toLowerCase(Locale.ROOT))
                        .toList())
                || ("0".equals(piece.guesses().get("header"))
                                != "0".equals(first.guesses().get("header"))
                        && own.size() == first.series().size());
        Timeline times = piece.main().timeline();
        Timeline before = pieces.get(p - 1).main().timeline();
        boolean sameRates = first.kind() != Dataset.Kind.RECORDING
                || (sameNames
                        && IntStream.range(0, own.size())
                                .allMatch(i -> piece.series()
                                        .get(i)
                                        .timeline()
                                        .rate()
                                        .equals(first.series().get(i).timeline().rate())));
        if (!sameNames
                || !sameRates
                || times.clock().hasDates() != before.clock().hasDates()) {
            throw notPieces(p, "has other columns than", 0);
        }
        if (times.clock().hasDates()
                && times.size() > 2
                && times.time(times.size() / 2) < before.time(before.size() - 1)) {
            throw notPieces(p, "covers the same time as", p - 1);
        }
    }

    private NonstatException notPieces(int one, String relation, int other) {
        return NonstatException.badData(
                        "its files are not pieces of one series: " + Words.quoted(names.get(one)) + " " + relation + " "
                                + Words.quoted(names.get(other)),
                        "Choose with --entry NAME")
                .about("entry");
    }

    private Timeline timeline(List<Series> parts, Dataset.Builder whole, boolean warn) {
        long total = parts.stream().mapToLong(Series::size).sum();
        if (total > Limits.ROWS) {
            throw Limits.exceeded("together they have", Limits.ROWS, "rows");
        }
        Timeline start = parts.get(0).timeline();
        if (!start.clock().hasDates()) {
            return start.rate().isPresent()
                    ? Timeline.regular(
                            (int) total, Clock.ELAPSED, 0, start.rate().getAsDouble())
                    : Timeline.indexed((int) total);
        }
        if (first.kind() == Dataset.Kind.RECORDING && start.rate().isPresent()) {
            return recorded(parts, (int) total, start);
        }
        Clock clock = parts.stream()
                .map(part -> part.timeline().clock())
                .max(Comparator.naturalOrder())
                .orElseThrow();
        long[] micros = parts.stream()
                .flatMapToLong(part -> IntStream.range(0, part.size()).mapToLong(part.timeline()::time))
                .toArray();
        if (warn) {
            RowOrder.warnOfDisorder(clock, micros, true, whole);
        }
        return Timeline.stamped(clock, micros);
    }

    /** A recording that resumes later than its last value leaves a gap. */
    private static Timeline recorded(List<Series> parts, int total, Timeline start) {
        double rate = start.rate().orElseThrow();
        SortedMap<Integer, Long> stretches = new TreeMap<>();
        int row = 0;
        double expected = Double.NaN;
        for (Series piece :
                parts.stream().flatMap(part -> part.pieces().stream()).toList()) {
            long time = piece.timeline().time(0);
            if (!(Math.abs(time - expected) < Clock.SECOND / rate / 2)) {
                stretches.put(row, time);
            }
            row += piece.size();
            expected = time + piece.size() / rate * Clock.SECOND;
        }
        return Timeline.interrupted(
                total,
                start.clock(),
                rate,
                stretches.keySet().stream().mapToInt(i -> i).toArray(),
                stretches.values().stream().mapToLong(i -> i).toArray());
    }

    /** The text columns that all pieces have, and the file that each row is from. */
    private List<Labels> labels() {
        JoinedValues rows = new JoinedValues(
                pieces.stream().map(piece -> piece.main().values()).toList());
        List<Labels> labels = new ArrayList<>();
        for (Labels column : first.labels()) {
            List<Labels> parts = pieces.stream()
                    .flatMap(piece -> piece.labels().stream()
                            .filter(other -> other.name().equals(column.name()))
                            .limit(1))
                    .toList();
            if (parts.size() == pieces.size()) {
                labels.add(Labels.of(
                        column.name(),
                        rows.size(),
                        row -> parts.get(rows.partOf(row)).get(row - rows.startOf(rows.partOf(row)))));
            }
        }
        labels.add(Labels.of("file", rows.size(), row -> names.get(rows.partOf(row))));
        return labels;
    }

    private void warn(Dataset.Builder whole) {
        int shown = 5;
        List<String> all = IntStream.range(0, pieces.size())
                .boxed()
                .flatMap(p -> pieces.get(p).warnings().stream().map(warning -> names.get(p) + ": " + warning))
                .toList();
        all.stream().limit(shown).forEach(whole::warning);
        if (all.size() > shown) {
            whole.warning("The other files gave " + Words.count(all.size() - shown, "more warning")
                    + "; read one with --entry to see its own.");
        }
        if (!first.main().timeline().clock().hasDates()) {
            whole.warning("The " + Words.count(pieces.size(), "file")
                    + " have no dates, so they were joined in the order of their names.");
        }
    }
}
