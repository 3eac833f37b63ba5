/** The analysis that presents the detector. */
@NullMarked
package org.nonstat.stationarity.internal.analysis.detect;

import org.jspecify.annotations.NullMarked;
