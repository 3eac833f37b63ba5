package org.nonstat.trajectories.internal.files;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import org.nonstat.api.Bars;

/**
 * What a bundle has beside its closes.
 *
 * @param history the real bars up to step 0
 * @param sampleSize the number of real values that the paths were drawn from
 * @param bars gives the path of a number
 */
public record BarSource(Optional<Bars> history, OptionalInt sampleSize, IntFunction<Bars> bars) {}
