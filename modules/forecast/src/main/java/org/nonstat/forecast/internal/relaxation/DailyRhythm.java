package org.nonstat.forecast.internal.relaxation;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.nonstat.api.Clock;
import org.nonstat.api.Timeline;

/** The half hour of the day of each past value, and of each coming one, for a series that has several values a day. */
final class DailyRhythm {
    private static final int SLOTS = 48;
    private static final long SLOT = Clock.DAY / SLOTS;
    private static final int FEWEST_DAYS = 4;

    private final int[] slots;
    private final int[] days;

    /** The coming values follow the clock of the values from here on, over and over. */
    private final int replayed;

    private DailyRhythm(Timeline timeline) {
        slots = new int[timeline.size()];
        days = new int[slots.length];
        long day = Math.floorDiv(timeline.time(0), Clock.DAY);
        for (int t = 0, number = 0; t < slots.length; t++) {
            long time = timeline.time(t);
            number += Math.floorDiv(time, Clock.DAY) == day ? 0 : 1;
            day = Math.floorDiv(time, Clock.DAY);
            days[t] = number;
            slots[t] = (int) (Math.floorMod(time, Clock.DAY) / SLOT);
        }
        long now = timeline.time(slots.length - 1);
        // The same moment of an earlier week has the same breaks ahead of it; failing that, of an earlier day.
        replayed = IntStream.of(7, 14, 1, 2, 3, 4)
                .map(back -> {
                    int after = timeline.indexAtTime(now - back * Clock.DAY + 1);
                    return after > 0
                                    && after < slots.length
                                    && now - back * Clock.DAY - timeline.time(after - 1) < SLOT / 2
                            ? after
                            : -1;
                })
                .filter(after -> after > 0)
                .findFirst()
                .orElseGet(() -> Math.min(slots.length - 1, timeline.indexAtTime(now - Clock.DAY + 1)));
    }

    static Optional<DailyRhythm> of(Timeline timeline) {
        if (timeline.clock() != Clock.LOCAL && timeline.clock() != Clock.UTC) {
            return Optional.empty();
        }
        DailyRhythm rhythm = new DailyRhythm(timeline);
        int days = rhythm.dayCount();
        return days >= FEWEST_DAYS && timeline.size() >= 4L * days ? Optional.of(rhythm) : Optional.empty();
    }

    private int dayCount() {
        return days[days.length - 1] + 1;
    }

    /** Takes the daily profile out of past values, and returns it. It is shrunk by how far odd and even days agree on it. */
    double[] extract(double[] past) {
        double[] dayMeans = new double[dayCount()];
        int[] dayCounts = new int[dayMeans.length];
        for (int t = 0; t < past.length; t++) {
            dayMeans[days[t]] += past[t];
            dayCounts[days[t]]++;
        }
        Arrays.setAll(dayMeans, day -> dayMeans[day] / dayCounts[day]);
        double[] halves = new double[2 * SLOTS];
        int[] counts = new int[halves.length];
        for (int t = 0; t < past.length; t++) {
            int cell = 2 * slots[t] + (days[t] & 1);
            halves[cell] += past[t] - dayMeans[days[t]];
            counts[cell]++;
        }
        Arrays.setAll(halves, cell -> halves[cell] / Math.max(1, counts[cell]));
        double[] profile = new double[SLOTS];
        double agreement = 0;
        double power = 0;
        for (int slot = 0; slot < SLOTS; slot++) {
            int count = counts[2 * slot] + counts[2 * slot + 1];
            profile[slot] = (halves[2 * slot] + halves[2 * slot + 1]) / 2;
            agreement += count * halves[2 * slot] * halves[2 * slot + 1];
            power += count * profile[slot] * profile[slot];
        }
        double trust = agreement > 0 ? agreement / power : 0;
        Arrays.setAll(profile, slot -> trust * profile[slot]);
        for (int t = 0; t < past.length; t++) {
            past[t] -= profile[slots[t]];
        }
        return profile;
    }

    /** The share of each half hour among the steps after {@code from} up to {@code to}. */
    double[] shares(int from, int to) {
        double[] shares = new double[SLOTS];
        for (int step = from; step < to; step++) {
            shares[slots[replayed + step % (slots.length - replayed)]] += 1.0 / (to - from);
        }
        return shares;
    }
}
