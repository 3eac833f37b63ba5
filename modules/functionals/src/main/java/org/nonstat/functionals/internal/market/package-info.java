/** Prices as strategies read them, and the faults that they can have. */
@NullMarked
package org.nonstat.functionals.internal.market;

import org.jspecify.annotations.NullMarked;
