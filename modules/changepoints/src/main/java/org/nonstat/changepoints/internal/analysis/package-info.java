/** The options, sentences, tables and charts of change points. */
@NullMarked
package org.nonstat.changepoints.internal.analysis;

import org.jspecify.annotations.NullMarked;
