/** A result as one page: headline, key figures, warnings, sections and details, with tables that lead to the charts. */
@NullMarked
package org.nonstat.desktop.result;

import org.jspecify.annotations.NullMarked;
