/** What the windows have in common: the selection, saving, and following an item of the workspace. */
@NullMarked
package org.nonstat.desktop.window;

import org.jspecify.annotations.NullMarked;
