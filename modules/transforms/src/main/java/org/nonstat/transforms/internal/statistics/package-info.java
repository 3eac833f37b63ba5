/** Descriptive statistics. */
@NullMarked
package org.nonstat.transforms.internal.statistics;

import org.jspecify.annotations.NullMarked;
