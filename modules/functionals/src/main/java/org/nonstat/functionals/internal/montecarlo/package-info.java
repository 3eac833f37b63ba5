/** The test of one strategy or measure on a bundle, beside buy-and-hold and the real history. */
@NullMarked
package org.nonstat.functionals.internal.montecarlo;

import org.jspecify.annotations.NullMarked;
