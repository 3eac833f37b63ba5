/** What the monitor's results are held against: events, marked states and other windows. */
@NullMarked
package org.nonstat.stationarity.internal.assessment;

import org.jspecify.annotations.NullMarked;
