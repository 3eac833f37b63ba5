/** Partitions of a series into flat or sloping lines, and the tests of their joints. */
@NullMarked
package org.nonstat.changepoints.internal.lines;

import org.jspecify.annotations.NullMarked;
