/** Series, datasets, parameters, results and the extension points that every other module builds on. */
@NullMarked
package org.nonstat.api;

import org.jspecify.annotations.NullMarked;
