/** What a library holds, and its file. */
@NullMarked
package org.nonstat.patterns.internal.model;

import org.jspecify.annotations.NullMarked;
