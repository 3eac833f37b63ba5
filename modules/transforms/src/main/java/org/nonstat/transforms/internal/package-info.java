/** The analyses that describe and prepare a series. */
@NullMarked
package org.nonstat.transforms.internal;

import org.jspecify.annotations.NullMarked;
