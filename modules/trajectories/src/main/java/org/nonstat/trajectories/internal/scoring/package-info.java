/** The baselines of a bundle, and how all are scored. */
@NullMarked
package org.nonstat.trajectories.internal.scoring;

import org.jspecify.annotations.NullMarked;
