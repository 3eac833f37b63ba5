/** The built-in functionals and strategies, the ledger, and the analyses that use them. */
@NullMarked
package org.nonstat.functionals.internal;

import org.jspecify.annotations.NullMarked;
