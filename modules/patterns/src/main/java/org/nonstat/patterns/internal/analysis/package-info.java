/** The commands on libraries: their options, sentences, tables and charts. */
@NullMarked
package org.nonstat.patterns.internal.analysis;

import org.jspecify.annotations.NullMarked;
