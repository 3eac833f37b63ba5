/** The options, sentences, tables and charts of the stationarity analysis and the scan. */
@NullMarked
package org.nonstat.stationarity.internal.analysis;

import org.jspecify.annotations.NullMarked;
