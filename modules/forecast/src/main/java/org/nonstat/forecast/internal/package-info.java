/** The evolution models and the forecast analysis. */
@NullMarked
package org.nonstat.forecast.internal;

import org.jspecify.annotations.NullMarked;
