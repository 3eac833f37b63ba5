/** The transforms that turn levels into increments, and the lattice that quoted prices lie on. */
@NullMarked
package org.nonstat.transforms;

import org.jspecify.annotations.NullMarked;
