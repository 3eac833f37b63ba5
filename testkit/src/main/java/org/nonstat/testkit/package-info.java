/** Seeded synthetic series and the switches of the tests that need outside things. */
@NullMarked
package org.nonstat.testkit;

import org.jspecify.annotations.NullMarked;
