/** The pictures of a recording: its traces, and the strip of its whole length. */
@NullMarked
package org.nonstat.recording.drawing;

import org.jspecify.annotations.NullMarked;
