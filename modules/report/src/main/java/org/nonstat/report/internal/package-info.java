/** The main job as one analysis. */
@NullMarked
package org.nonstat.report.internal;

import org.jspecify.annotations.NullMarked;
