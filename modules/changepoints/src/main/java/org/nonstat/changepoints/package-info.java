/** Change points by rank statistics, with error rates that hold. */
@NullMarked
package org.nonstat.changepoints;

import org.jspecify.annotations.NullMarked;
