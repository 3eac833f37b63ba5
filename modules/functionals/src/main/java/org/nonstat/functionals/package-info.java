/** Functionals and trading strategies, and their test on a bundle. */
@NullMarked
package org.nonstat.functionals;

import org.jspecify.annotations.NullMarked;
