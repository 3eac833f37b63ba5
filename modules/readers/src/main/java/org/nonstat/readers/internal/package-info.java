/** Readers of archives and folders, and the limits that all readers share. */
@NullMarked
package org.nonstat.readers.internal;

import org.jspecify.annotations.NullMarked;
