/** Files of events: dates with names, and the events.tsv of BIDS. */
@NullMarked
package org.nonstat.transforms.internal.events;

import org.jspecify.annotations.NullMarked;
