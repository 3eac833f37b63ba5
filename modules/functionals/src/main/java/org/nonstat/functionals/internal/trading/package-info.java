/** The account: orders, fills, stops and the record of trades. */
@NullMarked
package org.nonstat.functionals.internal.trading;

import org.jspecify.annotations.NullMarked;
