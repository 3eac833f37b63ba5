package org.nonstat.functionals.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Parameter;
import org.nonstat.api.Words;

/** Every combination of the settings that are given as lists or ranges. The last of them changes fastest. */
final class Grid {
    private static final int MOST_POINTS = 10_000;

    /** One setting and its values, as text. */
    record Dimension(String name, List<String> values) {}

    private final Subject base;
    private final List<Dimension> dimensions;

    Grid(Subject base) {
        this.base = base;
        this.dimensions = base.settings().asText().entrySet().stream()
                .map(entry -> new Dimension(entry.getKey(), values(entry.getKey(), entry.getValue())))
                .filter(dimension -> dimension.values().size() > 1)
                .toList();
        if (dimensions.stream()
                        .mapToDouble(dimension -> dimension.values().size())
                        .reduce(1, (a, b) -> a * b)
                > MOST_POINTS) {
            throw NonstatException.badUsage(
                            "the grid has more than the limit of " + Words.count(MOST_POINTS) + " settings",
                            "Give wider steps")
                    .about("set");
        }
    }

    private static List<String> values(String name, String text) {
        if (text.matches("[-+\\d.eE ]+([,:][-+\\d.eE ]+)+")) {
            return Arrays.stream(Parameter.numbers(name, "").parse(text))
                    .distinct()
                    .mapToObj(Words::exact)
                    .toList();
        }
        return text.matches("[a-z-]+(,[a-z-]+)+") ? List.of(text.split(",", -1)) : List.of(text);
    }

    List<Dimension> dimensions() {
        return dimensions;
    }

    int size() {
        return stride(-1);
    }

    /** The distance between points that differ by one value of a dimension. */
    int stride(int dimension) {
        return dimensions.stream()
                .skip(dimension + 1L)
                .mapToInt(later -> later.values().size())
                .reduce(1, (a, b) -> a * b);
    }

    int place(int point, int dimension) {
        return point / stride(dimension) % dimensions.get(dimension).values().size();
    }

    String value(int point, int dimension) {
        return dimensions.get(dimension).values().get(place(point, dimension));
    }

    Subject at(int point) {
        Subject subject = base;
        for (int d = 0; d < dimensions.size(); d++) {
            subject = subject.with(dimensions.get(d).name(), value(point, d));
        }
        return subject.checked();
    }

    String describe(int point) {
        return IntStream.range(0, dimensions.size())
                .mapToObj(d -> dimensions.get(d).name() + "=" + value(point, d))
                .collect(Collectors.joining(", "));
    }

    /** A third of a point's own score and two thirds of its neighbours' mean, but never more than its own: a spike sinks, a plateau stays. */
    double plateau(int point, IntToDoubleFunction score) {
        double own = score.applyAsDouble(point);
        double around = IntStream.range(0, dimensions.size())
                .flatMap(d -> IntStream.of(-1, 1)
                        .filter(way -> place(point, d) + way >= 0
                                && place(point, d) + way
                                        < dimensions.get(d).values().size())
                        .map(way -> point + way * stride(d)))
                .mapToDouble(score)
                .average()
                .orElse(own);
        return Math.min(own, (own + 2 * around) / 3);
    }

    /** A value as a cell: a number where it is one. */
    static Object cell(String value) {
        return value.matches("-?\\d.*") ? (Object) Double.valueOf(value) : value;
    }

    int best(IntToDoubleFunction score) {
        return IntStream.range(0, size())
                .boxed()
                .max(Comparator.comparingDouble(score::applyAsDouble))
                .orElse(0);
    }
}
