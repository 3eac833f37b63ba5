/** The histogram analysis. */
@NullMarked
package org.nonstat.binning.internal;

import org.jspecify.annotations.NullMarked;
