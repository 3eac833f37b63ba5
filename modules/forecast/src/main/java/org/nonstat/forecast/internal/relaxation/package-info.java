/** The default model. */
@NullMarked
package org.nonstat.forecast.internal.relaxation;

import org.jspecify.annotations.NullMarked;
