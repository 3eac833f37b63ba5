package org.nonstat.patterns.internal.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.nonstat.api.Quantity;
import org.nonstat.api.Series;
import org.nonstat.api.Table;
import org.nonstat.api.Variable;
import org.nonstat.patterns.Recognition;
import org.nonstat.patterns.internal.model.Library;

/** The tables of {@code recognize}. */
final class RecognitionTables {
    /** A state, or the windows that are in none, which have no pattern to be near. */
    private record Tally(String name, double nearest, double recognised, double meanWeight) {
        static Tally of(String name, double share) {
            return new Tally(name, Double.NaN, share, Double.NaN);
        }
    }

    private RecognitionTables() {}

    /** The states, the most often nearest first. */
    static List<Integer> byNearness(Recognition recognition, Library library) {
        double[] shares = IntStream.range(0, library.size())
                .mapToDouble(recognition::nearestShare)
                .toArray();
        return IntStream.range(0, library.size())
                .boxed()
                .sorted(Comparator.comparingDouble(state -> -shares[state]))
                .toList();
    }

    static Table states(Recognition recognition, Library library) {
        List<Tally> rows = byNearness(recognition, library).stream()
                .map(state -> new Tally(
                        library.get(state).name(),
                        recognition.nearestShare(state),
                        recognition.share(state),
                        recognition.meanWeight(state)))
                .collect(Collectors.toCollection(ArrayList::new));
        // The states that were never nearest come last of all.
        rows.addAll(
                (int) rows.stream().filter(row -> row.nearest() > 0).count(),
                List.of(
                        Tally.of(Library.UNKNOWN, recognition.share(Recognition.Status.UNKNOWN)),
                        Tally.of(Library.TRANSITION, recognition.share(Recognition.Status.IN_TRANSITION))));
        return Table.of("states", rows)
                .title("The share of windows in each state")
                .column("state", LibraryViews.STATE, Tally::name)
                .column(
                        "nearest",
                        Variable.of("Nearest", Quantity.SHARE, "The windows that are nearest to it, however far."),
                        Tally::nearest)
                .column(
                        "recognised",
                        Variable.of("Recognised", Quantity.SHARE, "The windows that were given this name."),
                        Tally::recognised)
                .column(
                        "meanWeight",
                        Variable.of("Mean weight", Quantity.SHARE, "Its part in the mixture that fits a window best."),
                        Tally::meanWeight)
                .build();
    }

    static Table windows(Recognition recognition, Library library, Series series) {
        Quantity place = Quantity.placeOn(series.timeline());
        Table.Builder<Recognition.Window> table = Table.of("windows", recognition.windows())
                .title("Every window")
                .column("start", Variable.of("Start", place, "Where the window begins."), Recognition.Window::start)
                .column("end", Variable.of("End", place, "Where it ends, excluded."), Recognition.Window::end)
                .column(
                        "nearest",
                        Variable.of("Nearest", Quantity.TEXT, "The state whose pattern is nearest."),
                        window -> library.get(window.nearest()).name())
                .column(
                        "distance",
                        Variable.of("Distance", Quantity.NUMBER, "How far that pattern is, from 0 to 2."),
                        Recognition.Window::distance)
                .column(
                        "posterior",
                        Variable.of("Probability", Quantity.SHARE, "The chance of that state, if it is in one at all."),
                        Recognition.Window::posterior)
                .column(
                        "state",
                        Variable.of("State", Quantity.TEXT, "Its state, or else in transition or unknown."),
                        Recognition.Window::label)
                .column(
                        "destination",
                        Variable.of("Heading for", Quantity.TEXT, "The state that is predicted to come next."),
                        window -> window.destination().orElse(null))
                .column(
                        "speed",
                        Variable.of("Speed", Quantity.SHARE, "The weight that the next state gains with each value."),
                        Recognition.Window::speed);
        IntStream.range(0, library.size()).forEach(state -> {
            String name = library.get(state).name();
            table.column(
                    "weight of " + name,
                    Variable.of(
                            "Weight of " + name, Quantity.SHARE, "Its part in the mixture that fits the window best."),
                    window -> window.weight(state));
        });
        return table.build();
    }
}
