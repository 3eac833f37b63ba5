/** Maxima on a grid of windows and shifts. */
@NullMarked
package org.nonstat.stationarity.internal.scan;

import org.jspecify.annotations.NullMarked;
