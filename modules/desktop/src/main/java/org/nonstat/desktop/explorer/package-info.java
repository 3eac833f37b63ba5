/** The tree of the workspace. */
@NullMarked
package org.nonstat.desktop.explorer;

import org.jspecify.annotations.NullMarked;
