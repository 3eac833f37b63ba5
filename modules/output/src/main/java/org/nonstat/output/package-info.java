/** Results as files and as JFreeChart charts. */
@NullMarked
package org.nonstat.output;

import org.jspecify.annotations.NullMarked;
