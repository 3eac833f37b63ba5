/** The options, sentences, tables and charts of the histogram. */
@NullMarked
package org.nonstat.binning.internal.analysis;

import org.jspecify.annotations.NullMarked;
