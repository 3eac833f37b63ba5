/** What all readers share: limits, unique names, progress and unpacking. */
@NullMarked
package org.nonstat.readers.internal;

import org.jspecify.annotations.NullMarked;
