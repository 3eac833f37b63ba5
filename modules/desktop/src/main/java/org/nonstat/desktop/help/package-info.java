/** Help, made from what the extensions say of themselves. */
@NullMarked
package org.nonstat.desktop.help;

import org.jspecify.annotations.NullMarked;
