/** What a library holds, and the arithmetic of shares. */
@NullMarked
package org.nonstat.patterns.internal.model;

import org.jspecify.annotations.NullMarked;
