package org.nonstat.changepoints.internal.analysis;

import java.util.List;
import org.nonstat.changepoints.Change;

/**
 * What was searched for, and how, as far as a reader must be told.
 *
 * @param byRanks whether rank scores were used in place of the search by kinds
 * @param most the limit on the number of changes
 */
record Search(List<Change.Kind> kinds, boolean byRanks, boolean published, boolean joint, double alpha, int most) {}
