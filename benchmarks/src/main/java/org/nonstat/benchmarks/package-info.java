/** Speed and memory, each beside a baseline that is measured in the same run. */
@NullMarked
package org.nonstat.benchmarks;

import org.jspecify.annotations.NullMarked;
