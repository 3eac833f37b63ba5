/** The geometry of a grid of settings. */
@NullMarked
package org.nonstat.functionals.internal.search;

import org.jspecify.annotations.NullMarked;
