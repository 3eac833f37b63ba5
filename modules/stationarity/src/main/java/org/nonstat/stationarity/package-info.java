/** The self-consistent stationarity level of a series, and the window at which to look at it. */
@NullMarked
package org.nonstat.stationarity;

import org.jspecify.annotations.NullMarked;
