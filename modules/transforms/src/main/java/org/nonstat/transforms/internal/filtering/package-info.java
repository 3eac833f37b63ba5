/** Recursive filters and montages, computed by blocks. */
@NullMarked
package org.nonstat.transforms.internal.filtering;

import org.jspecify.annotations.NullMarked;
