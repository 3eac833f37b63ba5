/** Runs functionals over the paths of a bundle, and changes paths. */
@NullMarked
package org.nonstat.functionals.internal.paths;

import org.jspecify.annotations.NullMarked;
