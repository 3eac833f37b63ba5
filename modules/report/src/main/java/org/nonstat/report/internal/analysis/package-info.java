/** The report: the answers of several engines on one page. */
@NullMarked
package org.nonstat.report.internal.analysis;

import org.jspecify.annotations.NullMarked;
