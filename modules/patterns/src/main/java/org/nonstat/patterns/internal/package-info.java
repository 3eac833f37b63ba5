/** Learning, recognition, prediction and simulation of states. */
@NullMarked
package org.nonstat.patterns.internal;

import org.jspecify.annotations.NullMarked;
