/** The commands that show and prepare data: their options, sentences, tables and charts. */
@NullMarked
package org.nonstat.transforms.internal.analysis;

import org.jspecify.annotations.NullMarked;
