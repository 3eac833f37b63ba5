package org.nonstat.recording.signals;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Series;
import org.nonstat.transforms.Filter;

/** The usual bipolar montages of the 10–20 system. */
public enum Montages {
    LONGITUDINAL("Fp1 F7 T3 T5 O1", "Fp2 F8 T4 T6 O2", "Fp1 F3 C3 P3 O1", "Fp2 F4 C4 P4 O2", "Fz Cz Pz"),
    TRANSVERSE("F7 Fp1 Fp2 F8", "F7 F3 Fz F4 F8", "T3 C3 Cz C4 T4", "T5 P3 Pz P4 T6", "T5 O1 O2 T6");

    /** The 10–10 system has other names for four electrodes. */
    private static final Map<String, String> NEWER = Map.of("T3", "T7", "T4", "T8", "T5", "P7", "T6", "P8");

    private final String chains;

    Montages(String... chains) {
        this.chains = String.join(",", chains);
    }

    /** Returns those of its pairs that some channels have, with commas between them. */
    public String pairs(List<Series> channels) {
        List<String> found = new ArrayList<>();
        for (String chain : chains.split(",", -1)) {
            String[] names = chain.split(" ", -1);
            for (int k = 1; k < names.length; k++) {
                Stream.of(
                                names[k - 1] + "-" + names[k],
                                NEWER.getOrDefault(names[k - 1], names[k - 1]) + "-"
                                        + NEWER.getOrDefault(names[k], names[k]))
                        .filter(pair -> has(channels, pair))
                        .findFirst()
                        .ifPresent(found::add);
            }
        }
        return String.join(",", found);
    }

    private static boolean has(List<Series> channels, String pair) {
        try {
            return !Filter.none().withBipolar(List.of(pair)).apply(channels).isEmpty();
        } catch (NonstatException e) {
            return false;
        }
    }
}
