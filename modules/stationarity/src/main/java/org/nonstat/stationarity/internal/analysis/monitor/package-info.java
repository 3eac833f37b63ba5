/** The options, sentences, tables and charts of the monitor. */
@NullMarked
package org.nonstat.stationarity.internal.analysis.monitor;

import org.jspecify.annotations.NullMarked;
