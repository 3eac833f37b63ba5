/** How paths are drawn, summarised and saved. */
@NullMarked
package org.nonstat.trajectories.internal;

import org.jspecify.annotations.NullMarked;
