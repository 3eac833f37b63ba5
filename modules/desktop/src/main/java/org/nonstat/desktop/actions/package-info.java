/** The menus, the toolbar and their shortcuts, in the platform's own folders, where a plugin's actions join them. */
@NullMarked
package org.nonstat.desktop.actions;

import org.jspecify.annotations.NullMarked;
