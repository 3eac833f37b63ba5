/** Changes held against marked events. */
@NullMarked
package org.nonstat.changepoints.internal.events;

import org.jspecify.annotations.NullMarked;
