/** The open workspace: its items, their undo, and its file. It knows no window. */
@NullMarked
package org.nonstat.desktop.workspace;

import org.jspecify.annotations.NullMarked;
