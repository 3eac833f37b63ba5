/** The editor of rules: its colours, its completions and its templates. */
@NullMarked
package org.nonstat.strategy.rules;

import org.jspecify.annotations.NullMarked;
