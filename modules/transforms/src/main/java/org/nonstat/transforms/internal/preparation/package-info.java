/** Making new series from old ones: bars, scales and splices. */
@NullMarked
package org.nonstat.transforms.internal.preparation;

import org.jspecify.annotations.NullMarked;
