/** EDF, EDF+ and BDF recordings. */
@NullMarked
package org.nonstat.readers.internal.edf;

import org.jspecify.annotations.NullMarked;
