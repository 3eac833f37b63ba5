/** Plots that stay quick at any length: summaries of long series, pixels drawn in the background, and moving along time. */
@NullMarked
package org.nonstat.desktop.plot;

import org.jspecify.annotations.NullMarked;
