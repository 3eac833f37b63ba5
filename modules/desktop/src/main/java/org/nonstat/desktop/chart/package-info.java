/** Charts on the screen: drawn off the event thread, with the values under the pointer. */
@NullMarked
package org.nonstat.desktop.chart;

import org.jspecify.annotations.NullMarked;
