/** Forecasts of the distribution of a series. */
@NullMarked
package org.nonstat.forecast;

import org.jspecify.annotations.NullMarked;
