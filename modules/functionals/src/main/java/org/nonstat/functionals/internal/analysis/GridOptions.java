package org.nonstat.functionals.internal.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.nonstat.api.Arguments;
import org.nonstat.api.Functional;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Result;
import org.nonstat.functionals.Grid;
import org.nonstat.functionals.Setup;
import org.nonstat.functionals.internal.search.GridShape;

/**
 * The grid that {@code --set} gives.
 *
 * @param setup with the first value of each range
 */
record GridOptions(Setup setup, List<SettingRange> ranges, Grid grid) {
    static GridOptions read(Functional functional, Arguments arguments, Result.Builder result) {
        List<SettingRange> ranges = new ArrayList<>();
        Arguments first = Arguments.none();
        for (Map.Entry<String, String> setting :
                StrategyOptions.settings(arguments).asText().entrySet()) {
            SettingRange range = SettingRange.of(functional, arguments, setting.getKey(), setting.getValue());
            first = first.with(range.name(), range.values().get(0));
            if (range.varies()) {
                ranges.add(range);
            }
        }
        Setup setup = StrategyOptions.setup(functional, first, arguments, result);
        if (ranges.isEmpty()) {
            throw NonstatException.badUsage(
                            "there is nothing to choose among", "Give a range or a list, as in --set fast=5:50:5")
                    .about("set");
        }
        Grid grid = Grid.empty();
        for (SettingRange range : ranges) {
            grid = range.addTo(grid);
        }
        return new GridOptions(setup, ranges, grid);
    }

    GridShape shape() {
        return new GridShape(ranges.stream().mapToInt(range -> range.values().size()));
    }

    /** The settings of a point as programs read them. */
    String exact(int point) {
        return settings(point, (range, place) -> range.values().get(place));
    }

    /** The settings of a point as people would type them. */
    String typed(int point) {
        return settings(point, SettingRange::typed);
    }

    private String settings(int point, BiFunction<SettingRange, Integer, String> text) {
        GridShape shape = shape();
        return IntStream.range(0, ranges.size())
                .mapToObj(d -> ranges.get(d).name() + "=" + text.apply(ranges.get(d), shape.place(point, d)))
                .collect(Collectors.joining(", "));
    }
}
