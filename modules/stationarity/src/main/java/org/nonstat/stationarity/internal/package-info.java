/** The distance kernels and the analyses built on them. */
@NullMarked
package org.nonstat.stationarity.internal;

import org.jspecify.annotations.NullMarked;
