package org.nonstat.changepoints.internal.search;

import java.util.List;
import org.nonstat.api.Context;
import org.nonstat.changepoints.internal.lines.Channels;
import org.nonstat.changepoints.internal.lines.Cut;
import org.nonstat.changepoints.internal.lines.Jumps;
import org.nonstat.changepoints.internal.lines.LineSearch;

/** The changes of level and trend: the jumps, with the cuts between noisy lines or the turns of a series that wanders. */
record Course(boolean wanders, List<Candidate> candidates) {
    /** A jump would make lines look better than a walk, so the series is also judged without its jumps. */
    static Course of(LineSearch lines, double alpha, Context context) {
        int size = lines.values().size();
        List<Cut> cuts = lines.cuts(alpha, size, context);
        boolean wanders = lines.wanders(cuts);
        Jumps jumps = new Jumps(lines.values());
        List<Cut> sudden = jumps.cuts();
        Channels without = sudden.isEmpty() ? lines.values() : jumps.closed();
        if (sudden.isEmpty() || !(wanders || jumps.displace(without))) {
            return new Course(
                    wanders, wanders ? Candidate.fixed(lines.turns(), Sign.STEP) : Candidate.of(cuts, Sign.STEP));
        }
        LineSearch closed = LineSearch.ofValues(without, context);
        if (wanders || closed.wanders(closed.cuts(alpha, size, context))) {
            return new Course(
                    true,
                    Candidate.union(Candidate.fixed(sudden, Sign.STEP), Candidate.fixed(closed.turns(), Sign.STEP)));
        }
        // What a cycle leaves can be so quiet that a jump in it could not be seen.
        List<Cut> sure = sudden.stream()
                .filter(cut -> cut.pValue() <= alpha && lines.period() == 0)
                .toList();
        return new Course(false, Candidate.union(Candidate.of(sure, Sign.STEP), Candidate.of(cuts, Sign.STEP)));
    }
}
