/** The parts that all windows share: texts, icons, layouts, dialogs, undo and work in the background. */
@NullMarked
package org.nonstat.desktop.ui;

import org.jspecify.annotations.NullMarked;
