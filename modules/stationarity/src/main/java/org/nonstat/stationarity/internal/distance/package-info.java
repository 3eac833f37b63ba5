/** Distances between pairs of windows, their noise level and their permutation test. */
@NullMarked
package org.nonstat.stationarity.internal.distance;

import org.jspecify.annotations.NullMarked;
