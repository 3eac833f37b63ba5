/** Classifying windows, and predicting where a transition goes. */
@NullMarked
package org.nonstat.patterns.internal.recognition;

import org.jspecify.annotations.NullMarked;
