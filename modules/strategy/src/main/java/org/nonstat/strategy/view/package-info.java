/** The workbench as the desktop shows it, the links that lead to it, and the strategy that studies share. */
@NullMarked
package org.nonstat.strategy.view;

import org.jspecify.annotations.NullMarked;
