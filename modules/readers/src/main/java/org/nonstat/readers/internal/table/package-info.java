/** Makes a dataset from rows of cells, inferring the header, the times, the numbers and their meaning from the content. */
@NullMarked
package org.nonstat.readers.internal.table;

import org.jspecify.annotations.NullMarked;
