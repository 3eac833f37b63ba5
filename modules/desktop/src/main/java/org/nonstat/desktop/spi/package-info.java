/** What a plugin can add to the desktop beyond the platform's own actions and windows. */
@NullMarked
package org.nonstat.desktop.spi;

import org.jspecify.annotations.NullMarked;
