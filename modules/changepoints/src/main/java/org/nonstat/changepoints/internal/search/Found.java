package org.nonstat.changepoints.internal.search;

import java.util.List;
import java.util.Map;
import org.nonstat.changepoints.internal.lines.Cut;

/**
 * A change with what changed at it.
 *
 * @param directions 1 for a rise, −1 for a fall, and 0 for a shape; in the order of the aspects
 * @param channels those that show the change on their own, the clearest first
 */
public record Found(Cut cut, Map<Aspect, Integer> directions, List<Integer> channels) {}
