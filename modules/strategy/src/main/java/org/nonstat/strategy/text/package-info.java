/** The texts of the strategy workbench. */
@NullMarked
package org.nonstat.strategy.text;

import org.jspecify.annotations.NullMarked;
