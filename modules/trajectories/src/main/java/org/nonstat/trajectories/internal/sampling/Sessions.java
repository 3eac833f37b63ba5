package org.nonstat.trajectories.internal.sampling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.nonstat.api.Clock;
import org.nonstat.api.Timeline;

/** The clock of a path. A market's goes on by the usual week of its history; holidays are not foreseen. */
public final class Sessions {
    private static final int WEEK = 7;
    private static final int WEEKS_SEEN = 8;

    /** Day 0 of the calendar was a Thursday, so these are Saturday and Sunday. */
    private static final Set<Integer> WEEKEND = Set.of(2, 3);

    private Sessions() {}

    /** Steps of the history's own length, with no breaks. The first time is the history's last. */
    public static Timeline unbroken(Timeline past, int steps) {
        return past.rate().isEmpty()
                ? Timeline.indexed(steps + 1)
                : Timeline.regular(
                        steps + 1,
                        past.clock(),
                        past.time(past.size() - 1),
                        past.rate().getAsDouble());
    }

    /** Whether a series has dates, and about one value a day or fewer. */
    public static boolean isDaily(Timeline past) {
        return past.clock().hasDates() && past.size() > 1 && usualStep(past) > Clock.DAY * 3 / 4;
    }

    private static long usualStep(Timeline past) {
        int last = past.size() - 1;
        long[] steps = IntStream.range(Math.max(0, last - 1000), last)
                .mapToLong(t -> past.time(t + 1) - past.time(t))
                .sorted()
                .toArray();
        return steps[(steps.length - 1) / 2];
    }

    /** The times of the last bar of a history and of the steps that follow it. */
    public static Timeline following(Timeline past, int steps) {
        if (!past.clock().hasDates() || past.size() < 2) {
            return unbroken(past, steps);
        }
        long now = past.time(past.size() - 1);
        long step = usualStep(past);
        if (step > 2 * Clock.DAY) {
            long months = Math.round(step / (30.4 * Clock.DAY));
            long[] times = new long[steps + 1];
            Arrays.setAll(
                    times,
                    t -> months == 0
                            ? now + t * step
                            : Clock.micros(Clock.dateTime(now).plusMonths(t * months)));
            return Timeline.stamped(past.clock(), times);
        }
        Timeline recent = past.slice(past.indexAtTime((day(now) - WEEKS_SEEN * WEEK) * Clock.DAY), past.size());
        double span = now - recent.time(0);
        if (step > 0 && Math.abs(span / step - (recent.size() - 1)) < 0.5) {
            return unbroken(past, steps);
        }
        long[][] week = usualWeek(recent);
        return Arrays.stream(week).allMatch(times -> times.length == 0)
                ? unbroken(past, steps)
                : Timeline.stamped(past.clock(), continued(now, week, steps));
    }

    private static long day(long time) {
        return Math.floorDiv(time, Clock.DAY);
    }

    /** For each day of the week, the times of day of its latest full session; none if it is mostly closed. */
    private static long[][] usualWeek(Timeline recent) {
        long today = day(recent.time(recent.size() - 1));
        List<long[]> days = new ArrayList<>();
        for (long day = today; day >= day(recent.time(0)); day--) {
            long midnight = day * Clock.DAY;
            days.add(IntStream.range(recent.indexAtTime(midnight), recent.indexAtTime(midnight + Clock.DAY))
                    .mapToLong(t -> recent.time(t) - midnight)
                    .filter(time -> time >= 0 && time < Clock.DAY)
                    .sorted()
                    .toArray());
        }
        long[][] week = new long[WEEK][];
        for (int age = 0; age < WEEK; age++) {
            int weekday = Math.floorMod(today - age, WEEK);
            // Today may be cut short, so it does not speak for its weekday.
            List<long[]> alike = IntStream.iterate(age == 0 ? WEEK : age, k -> k < days.size(), k -> k + WEEK)
                    .mapToObj(days::get)
                    .toList();
            week[weekday] = !alike.isEmpty()
                    ? usual(alike)
                    : age > 0 && WEEKEND.contains(weekday)
                            ? new long[0]
                            : usual(days.stream()
                                    .filter(times -> times.length > 0)
                                    .toList());
        }
        return week;
    }

    /** The latest of some days that is no shorter than their median. */
    private static long[] usual(List<long[]> days) {
        int[] lengths = days.stream().mapToInt(times -> times.length).sorted().toArray();
        return days.stream()
                .filter(times -> lengths[lengths.length / 2] > 0 && times.length >= lengths[lengths.length / 2])
                .findFirst()
                .orElse(new long[0]);
    }

    private static long[] continued(long now, long[][] week, int steps) {
        long[] times = new long[steps + 1];
        times[0] = now;
        int t = 1;
        for (long day = day(now); t <= steps; day++) {
            long[] session = week[Math.floorMod(day, WEEK)];
            // Today's only bar is known already, though summer time may have moved it by an hour.
            for (int k = day == day(now) && session.length == 1 ? 1 : 0; k < session.length && t <= steps; k++) {
                if (day * Clock.DAY + session[k] > now) {
                    times[t++] = day * Clock.DAY + session[k];
                }
            }
        }
        return times;
    }
}
