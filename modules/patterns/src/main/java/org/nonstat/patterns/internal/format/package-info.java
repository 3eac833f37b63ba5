/** The library file. */
@NullMarked
package org.nonstat.patterns.internal.format;

import org.jspecify.annotations.NullMarked;
