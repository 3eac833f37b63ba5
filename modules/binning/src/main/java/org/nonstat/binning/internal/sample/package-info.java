/** What is done to a sample before it is binned. */
@NullMarked
package org.nonstat.binning.internal.sample;

import org.jspecify.annotations.NullMarked;
