/** Partitions of a series by the distribution of the shapes of its fragments. */
@NullMarked
package org.nonstat.changepoints.internal.shapes;

import org.jspecify.annotations.NullMarked;
