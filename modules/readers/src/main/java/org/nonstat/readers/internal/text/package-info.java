/** Readers of text: delimited tables and letters. */
@NullMarked
package org.nonstat.readers.internal.text;

import org.jspecify.annotations.NullMarked;
