/** The start and the end of the desktop, its first page, and its options. */
@NullMarked
package org.nonstat.desktop.start;

import org.jspecify.annotations.NullMarked;
