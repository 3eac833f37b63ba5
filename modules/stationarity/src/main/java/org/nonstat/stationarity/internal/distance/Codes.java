package org.nonstat.stationarity.internal.distance;

import java.util.Arrays;
import org.nonstat.api.Values;

/** Values replaced by integers below {@code range} that keep their order. */
record Codes(int[] codes, int range) {
    /** Equal values get equal codes, and no code is unused. */
    static Codes ranks(Values values) {
        int[] codes = new int[values.size()];
        return new Codes(codes, new Ranker(codes.length).rank(values.toArray(), codes.length, codes));
    }

    /** Merges neighbouring codes into at most {@code groups} that hold about equally many values. */
    Codes thinned(int groups) {
        if (range <= groups) {
            return this;
        }
        int[] group = new int[range];
        for (int code : codes) {
            group[code]++;
        }
        long below = 0;
        for (int code = 0; code < range; code++) {
            int count = group[code];
            group[code] = (int) ((below + count / 2) * groups / codes.length);
            below += count;
        }
        return new Codes(Arrays.stream(codes).map(code -> group[code]).toArray(), groups);
    }
}
