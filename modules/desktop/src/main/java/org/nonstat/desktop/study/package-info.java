/** A study: finding its analysis, starting it, running it, and its window. */
@NullMarked
package org.nonstat.desktop.study;

import org.jspecify.annotations.NullMarked;
