package org.nonstat.recording.events;

import static org.nonstat.recording.text.Texts.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.nonstat.api.Dataset;
import org.nonstat.api.Quantity;
import org.nonstat.api.Result;
import org.nonstat.api.Series;
import org.nonstat.api.Table;
import org.nonstat.api.Timeline;
import org.nonstat.desktop.plot.Span;
import org.nonstat.recording.signals.TimeAxis;
import org.nonstat.workspace.Mark;

/**
 * The alarms, changes and states of a result, as markers. It goes by the names of tables and columns, so a plugin's
 * analysis that names them alike is drawn too.
 */
public record Findings(String study, Result result, Dataset data, TimeAxis axis) {
    private static final Set<String> ALARMS = Set.of("alarms", "vote");
    private static final Set<String> CHANGES = Set.of("changes", "breaks");
    private static final Set<String> ENDS = Set.of("end", "to");

    /** Returns whether a result is of a kind that has markers, even if it has found none. */
    public static boolean hasPlaces(Result result) {
        return result.tables().stream()
                .anyMatch(table -> ALARMS.contains(table.name()) || CHANGES.contains(table.name()) || hasStates(table));
    }

    private static boolean hasStates(Table table) {
        return table.columns().containsAll(List.of("start", "end", "state"));
    }

    public List<Marker> markers() {
        List<Marker> found = new ArrayList<>(baseline());
        for (Table table : result.tables()) {
            if (ALARMS.contains(table.name())) {
                found.addAll(each(table, Marker.Kind.ALARM, text("marker.alarm"), "channels"));
            } else if (CHANGES.contains(table.name())) {
                found.addAll(each(table, Marker.Kind.CHANGE, text("marker.change"), "kinds"));
            } else if (hasStates(table)) {
                found.addAll(states(table));
            }
        }
        // The joint alarm of a single channel is its own alarm once more.
        boolean single =
                result.tables().stream().anyMatch(table -> table.name().equals("channels") && table.size() == 1)
                        && found.stream()
                                .anyMatch(marker -> marker.kind() == Marker.Kind.ALARM
                                        && marker.channel().isEmpty());
        return found.stream()
                .filter(marker -> !single || marker.channel().isEmpty())
                .toList();
    }

    private List<Marker> baseline() {
        String[] ends = String.valueOf(result.parameters().get("baseline")).split(":", -1);
        boolean sameRows = result.tables().stream()
                .flatMap(table -> IntStream.range(0, table.columns().size())
                        .mapToObj(column -> table.variable(column).quantity()))
                .filter(quantity -> quantity.kind() == Quantity.Kind.PLACE)
                .flatMap(quantity -> quantity.timeline().stream())
                .anyMatch(times -> hasTheRowsOf(times, axis));
        return ends.length != 2 || !sameRows
                ? List.of()
                : Markers.ofMark(Mark.of("", ends[0], ends[1]), axis).stream()
                        .map(found ->
                                Marker.of(Marker.Kind.BASELINE, text("marker.baseline"), found.from(), found.to()))
                        .toList();
    }

    private List<Marker> each(Table table, Marker.Kind kind, String label, String detail) {
        return IntStream.range(0, table.size())
                .boxed()
                .flatMap(row -> stretch(table, row, data, axis).stream()
                        .map(span -> Marker.of(kind, label, span.from(), span.to())
                                .foundBy(
                                        study,
                                        isOfOneChannel(table) ? cell(table, row, "series") : "",
                                        cell(table, row, detail))))
                .toList();
    }

    /** A change that all channels share is listed under the clearest of them. */
    private static boolean isOfOneChannel(Table table) {
        return table.columns().contains("series")
                && !table.isDetail(table.columns().indexOf("series"));
    }

    /** Where windows overlap, each tells of the samples that are new in it. Neighbours of one state are joined. */
    private List<Marker> states(Table table) {
        List<Marker> stays = new ArrayList<>();
        for (int row = 0; row < table.size(); row++) {
            String state = cell(table, row, "state");
            stretch(table, row, data, axis).ifPresent(span -> {
                double from = span.from();
                if (!stays.isEmpty() && stays.get(stays.size() - 1).to() >= from) {
                    Marker last = stays.get(stays.size() - 1);
                    from = last.label().equals(state)
                            ? stays.remove(stays.size() - 1).from()
                            : last.to();
                }
                stays.add(Marker.of(Marker.Kind.STATE, state, from, span.to()).foundBy(study, "", ""));
            });
        }
        return stays;
    }

    /** A filter and a cut keep the rows of the file, but bars that were made of it count their own. */
    private static boolean hasTheRowsOf(Timeline times, TimeAxis axis) {
        int last = times.size() - 1;
        int index = last < 0 ? Integer.MAX_VALUE : axis.fastest().indexAtRow(times.row(last));
        return index < axis.fastest().size() && axis.fastest().time(index) == times.time(last);
    }

    private static String cell(Table table, int row, String key) {
        return table.columns().contains(key) ? table.text(row, table.columns().indexOf(key)) : "";
    }

    /** Returns where a row of a table stands: from its first place to its end, which is that of the data if it is still open. */
    public static Optional<Span> stretch(Table table, int row, Dataset data, TimeAxis axis) {
        Optional<Span> found = Optional.empty();
        // Channels of different rates count their rows differently.
        Optional<Timeline> own = Optional.of(cell(table, row, "series"))
                .filter(name -> !name.isEmpty())
                .flatMap(data::find)
                .map(Series::timeline);
        for (int column = 0; column < table.columns().size(); column++) {
            Quantity quantity = table.variable(column).quantity();
            Optional<Timeline> times = quantity.timeline()
                    .filter(on -> quantity.kind() == Quantity.Kind.PLACE
                            && on.size() > 0
                            && on.clock() == axis.fastest().clock())
                    .map(on -> hasTheRowsOf(on, axis) ? own.orElse(on) : on);
            if (times.isPresent()
                    && (found.isEmpty() || ENDS.contains(table.columns().get(column)))) {
                boolean given = table.cell(row, column) instanceof Number;
                double place = table.cell(row, column) instanceof Number cell
                        ? axis.place(times.get(), times.get().indexAtRow(cell.longValue()))
                        : axis.place(times.get(), times.get().size());
                if (found.isPresent()) {
                    return Optional.of(
                            new Span(found.get().from(), Math.max(found.get().from(), place)));
                }
                found = given ? Optional.of(new Span(place, place)) : found;
            }
        }
        return found;
    }
}
