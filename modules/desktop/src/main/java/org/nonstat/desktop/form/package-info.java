/** Forms that are made from parameters: which fields there are, how they are grouped, and a control for each. */
@NullMarked
package org.nonstat.desktop.form;

import org.jspecify.annotations.NullMarked;
