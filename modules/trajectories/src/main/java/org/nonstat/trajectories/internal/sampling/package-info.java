/** The numerics of drawing paths. */
@NullMarked
package org.nonstat.trajectories.internal.sampling;

import org.jspecify.annotations.NullMarked;
