/** The detector's numerics: distances from a baseline, their scores, and the joint alarm. */
@NullMarked
package org.nonstat.stationarity.internal.detect;

import org.jspecify.annotations.NullMarked;
