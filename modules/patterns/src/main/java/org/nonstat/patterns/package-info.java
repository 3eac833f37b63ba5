/** Libraries of patterns: the distributions of a series' states, and how it switches between them. */
@NullMarked
package org.nonstat.patterns;

import org.jspecify.annotations.NullMarked;
