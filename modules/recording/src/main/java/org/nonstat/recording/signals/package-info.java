/** A recording as it is looked at: its time axis, and its channels after a montage and a filter. */
@NullMarked
package org.nonstat.recording.signals;

import org.jspecify.annotations.NullMarked;
