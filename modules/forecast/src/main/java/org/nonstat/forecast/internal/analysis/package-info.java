/** The options, sentences, tables and charts of a forecast. */
@NullMarked
package org.nonstat.forecast.internal.analysis;

import org.jspecify.annotations.NullMarked;
