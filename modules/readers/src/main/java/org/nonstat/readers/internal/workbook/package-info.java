/** Excel workbooks. */
@NullMarked
package org.nonstat.readers.internal.workbook;

import org.jspecify.annotations.NullMarked;
