/** The disorder monitor: local levels, alarms, the vote over channels, and their score against events. */
@NullMarked
package org.nonstat.stationarity.internal.monitor;

import org.jspecify.annotations.NullMarked;
