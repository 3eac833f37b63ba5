/** Paths and windows drawn from a library. */
@NullMarked
package org.nonstat.patterns.internal.simulation;

import org.jspecify.annotations.NullMarked;
