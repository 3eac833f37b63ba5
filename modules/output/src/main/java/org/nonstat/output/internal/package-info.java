/** The result writers and the drawing of charts. */
@NullMarked
package org.nonstat.output.internal;

import org.jspecify.annotations.NullMarked;
