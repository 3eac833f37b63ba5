/** Data: importing a file, looking at it, and editing a table or a library. */
@NullMarked
package org.nonstat.desktop.data;

import org.jspecify.annotations.NullMarked;
