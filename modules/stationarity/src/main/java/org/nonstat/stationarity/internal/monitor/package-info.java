/** The local levels and the alarms of channels, whole or as a stream. */
@NullMarked
package org.nonstat.stationarity.internal.monitor;

import org.jspecify.annotations.NullMarked;
