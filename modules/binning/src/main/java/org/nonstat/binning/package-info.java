/** Histograms, and the number of bins that a sample can support. */
@NullMarked
package org.nonstat.binning;

import org.jspecify.annotations.NullMarked;
