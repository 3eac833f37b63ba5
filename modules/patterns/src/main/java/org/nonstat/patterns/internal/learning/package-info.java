/** Fitting a library to series. */
@NullMarked
package org.nonstat.patterns.internal.learning;

import org.jspecify.annotations.NullMarked;
