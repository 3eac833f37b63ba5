/** The other models: the published ones and the baselines. */
@NullMarked
package org.nonstat.forecast.internal.models;

import org.jspecify.annotations.NullMarked;
