/** The search for changes of every kind, and what changed at each. */
@NullMarked
package org.nonstat.changepoints.internal.search;

import org.jspecify.annotations.NullMarked;
