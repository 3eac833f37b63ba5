package org.nonstat.functionals;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.nonstat.api.Bars;
import org.nonstat.api.Series;
import org.nonstat.functionals.internal.market.Tape;
import org.nonstat.trajectories.Bundle;

/** The paths of a bundle as some setups need them: with their bars, and after enough of the real history. */
final class PathTapes {
    private PathTapes() {}

    static IntFunction<Tape> of(Bundle bundle, List<Setup> setups) {
        if (setups.stream().noneMatch(Setup::trades)) {
            return path -> Tape.untraded(bundle.path(path));
        }
        List<Plan> plans = setups.stream().map(Setup::plan).toList();
        Bars past = bundle.history()
                .filter(history -> history.size() > 1)
                .map(history -> {
                    int zero = history.size() - 1;
                    Tape whole = Tape.of(history).steps(zero, zero + 1);
                    return history.slice(
                            plans.stream()
                                    .mapToInt(plan -> plan.first(whole))
                                    .min()
                                    .orElse(zero),
                            zero);
                })
                .orElse(Bars.of(Series.of("")));
        Function<Bars, Tape> warmed = Tape.after(past, bundle.timeline());
        boolean bars = plans.stream().anyMatch(Plan::wantsBars);
        return path -> {
            Bars drawn = bars ? bundle.bars(path) : Bars.of(bundle.path(path));
            // Bars leave a missing value out, where a tape of the closes refuses it.
            return drawn.size() > bundle.steps() ? warmed.apply(drawn) : Tape.of(bundle.path(path));
        };
    }
}
