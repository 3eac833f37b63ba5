/** The commands test, optimize and stress: their options, sentences, tables and charts. */
@NullMarked
package org.nonstat.functionals.internal.analysis;

import org.jspecify.annotations.NullMarked;
