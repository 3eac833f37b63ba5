/** Indicators, and the language in which users write rules with them. */
@NullMarked
package org.nonstat.functionals.internal.rules;

import org.jspecify.annotations.NullMarked;
