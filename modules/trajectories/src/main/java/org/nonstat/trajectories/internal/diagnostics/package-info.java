/** Whether paths look like their series. */
@NullMarked
package org.nonstat.trajectories.internal.diagnostics;

import org.jspecify.annotations.NullMarked;
