/** The desktop workbench. It knows no analysis by name. */
@NullMarked
package org.nonstat.desktop;

import org.jspecify.annotations.NullMarked;
