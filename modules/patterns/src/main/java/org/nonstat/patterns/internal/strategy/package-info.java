/** Trading on recognised states. */
@NullMarked
package org.nonstat.patterns.internal.strategy;

import org.jspecify.annotations.NullMarked;
