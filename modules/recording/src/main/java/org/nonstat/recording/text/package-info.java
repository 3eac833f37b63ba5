/** The texts of the recording viewer. */
@NullMarked
package org.nonstat.recording.text;

import org.jspecify.annotations.NullMarked;
