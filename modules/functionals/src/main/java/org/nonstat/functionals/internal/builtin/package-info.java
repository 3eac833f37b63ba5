/** The strategies and other functionals that come with Nonstat. */
@NullMarked
package org.nonstat.functionals.internal.builtin;

import org.jspecify.annotations.NullMarked;
