/** Rank statistics of splits, and the search for many. */
@NullMarked
package org.nonstat.changepoints.internal.ranks;

import org.jspecify.annotations.NullMarked;
