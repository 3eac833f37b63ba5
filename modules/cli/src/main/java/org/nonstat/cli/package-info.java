/** The command line. It knows no analysis by name. */
@NullMarked
package org.nonstat.cli;

import org.jspecify.annotations.NullMarked;
