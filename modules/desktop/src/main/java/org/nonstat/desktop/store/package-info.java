/** Results as they are kept in memory and on disk, so that a study need not be run again to be seen. */
@NullMarked
package org.nonstat.desktop.store;

import org.jspecify.annotations.NullMarked;
