/** What the models share, and the figures of a forecast. */
@NullMarked
package org.nonstat.forecast.internal.evolution;

import org.jspecify.annotations.NullMarked;
