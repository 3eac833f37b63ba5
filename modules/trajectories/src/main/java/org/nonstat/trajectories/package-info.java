/** Bundles of possible futures of a series. */
@NullMarked
package org.nonstat.trajectories;

import org.jspecify.annotations.NullMarked;
