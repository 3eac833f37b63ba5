/** The viewer of recordings as the desktop shows it, and the studies that are started from it. */
@NullMarked
package org.nonstat.recording.view;

import org.jspecify.annotations.NullMarked;
