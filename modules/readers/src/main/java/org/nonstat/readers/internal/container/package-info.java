/** Reads what holds other files: folders, zip archives and gzip files. */
@NullMarked
package org.nonstat.readers.internal.container;

import org.jspecify.annotations.NullMarked;
