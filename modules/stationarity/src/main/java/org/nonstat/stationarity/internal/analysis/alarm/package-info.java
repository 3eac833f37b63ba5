/** What the analyses of the monitor and the detector share. */
@NullMarked
package org.nonstat.stationarity.internal.analysis.alarm;

import org.jspecify.annotations.NullMarked;
