package org.nonstat.changepoints.internal.lines;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * How large the cycles of some channels are along the series. A mean wave would leave a cycle of the opposite sign wherever the
 * swings are smaller, and lines would trace that.
 *
 * @param even whether the swings keep their size
 * @param steps where they suddenly become larger or smaller
 */
public record Swings(boolean even, List<Cut> steps) {
    static final Swings EVEN = new Swings(true, List.of());

    /** Takes the changing part of each wave out of the rest, which is the channels without their mean waves, in place. */
    static Swings takeOut(Channels channels, Channels rest, List<Optional<Cycle>> cycles) {
        List<Swings> each = new ArrayList<>();
        for (int c = 0; c < channels.count(); c++) {
            if (cycles.get(c).isPresent()) {
                each.add(new GainFit(channels.get(c), rest.get(c), cycles.get(c).orElseThrow()).takeOut());
            }
        }
        return new Swings(
                each.stream().allMatch(Swings::even),
                Cut.apart(each.stream().flatMap(one -> one.steps.stream()).toList(), channels.size()));
    }
}
