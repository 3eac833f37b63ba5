/** What lies over the traces: annotations, the user's marks, and the alarms, changes and states of studies. */
@NullMarked
package org.nonstat.recording.events;

import org.jspecify.annotations.NullMarked;
