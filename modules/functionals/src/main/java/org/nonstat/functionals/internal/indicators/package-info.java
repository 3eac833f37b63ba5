/** Indicators that take one value or one bar at a time. */
@NullMarked
package org.nonstat.functionals.internal.indicators;

import org.jspecify.annotations.NullMarked;
