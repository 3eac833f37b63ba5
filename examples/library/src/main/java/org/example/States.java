package org.example;

import java.util.Optional;
import org.nonstat.api.Context;
import org.nonstat.api.Series;
import org.nonstat.patterns.Learner;
import org.nonstat.patterns.Learning;
import org.nonstat.patterns.Recognition;
import org.nonstat.patterns.Recognizer;

/** Learns two states from the first half of the prices, and recognises them in the second. */
final class States {
    private States() {}

    static void print(Series prices, Context context) {
        int half = prices.size() / 2;
        Learning learnt = Learner.withWindow(200).byClustering(2).run(prices.slice(0, half), context);
        Recognition seen = Recognizer.of(learnt.library()).run(prices.slice(half, prices.size()), context);
        Optional<String> now = seen.last().state();

        for (int state = 0; state < learnt.states().size(); state++) {
            System.out.printf(
                    "%s holds %.0f%% of the windows%n",
                    learnt.states().get(state).name(), 100 * seen.share(state));
        }
        System.out.println("now: " + now.orElse("no known state"));
    }
}
