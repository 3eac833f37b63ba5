/** The options, sentences, tables and charts of bundles and of their evaluation. */
@NullMarked
package org.nonstat.trajectories.internal.analysis;

import org.jspecify.annotations.NullMarked;
