/** Bundles as CSV and as binary files. */
@NullMarked
package org.nonstat.trajectories.internal.files;

import org.jspecify.annotations.NullMarked;
