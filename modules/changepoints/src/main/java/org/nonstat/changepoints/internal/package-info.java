/** The scan, the law of its maximum, and the search for many changes. */
@NullMarked
package org.nonstat.changepoints.internal;

import org.jspecify.annotations.NullMarked;
