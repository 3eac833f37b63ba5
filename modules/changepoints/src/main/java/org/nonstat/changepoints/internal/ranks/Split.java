package org.nonstat.changepoints.internal.ranks;

import java.util.function.IntToDoubleFunction;
import org.nonstat.changepoints.internal.lines.Place;

/**
 * The best split of one stretch by one score.
 *
 * @param shrink √((1 − r)/(1 + r)), for the lag-1 autocorrelation r of what the split leaves unexplained
 */
public record Split(Score score, int from, int to, int index, double z, double shrink, int earliest, int latest) {
    private static final double MOST_CORRELATION = 0.99;

    /** The fewest values on each side of a split. */
    static int margin(int size) {
        return Math.max(1, (size + 19) / 20);
    }

    /** Tries the splits at the indexes from {@code first} to {@code last}. */
    static Split of(Score score, double[] ranks, int from, int to, int first, int last) {
        int n = to - from;
        double origin = score.of(ranks[from]);
        double total = 0;
        double squares = 0;
        for (int i = from; i < to; i++) {
            double s = score.of(ranks[i]) - origin;
            total += s;
            squares += s * s;
        }
        double variance = squares / n - total * total / n / n;
        if (!(variance > 1e-13 * score.variance())) {
            return new Split(score, from, to, first, 0, 1, first, last);
        }
        double mean = origin + total / n;
        int index = first;
        double best = 0;
        double bestSum = 0;
        double sum = 0;
        for (int i = from + 1; i <= last; i++) {
            sum += score.of(ranks[i - 1]) - mean;
            double weight = (double) (i - from) * (to - i);
            if (i >= first && sum * sum > best * weight * (1 + 1e-12)) {
                best = sum * sum / weight;
                bestSum = sum;
                index = i;
            }
        }
        double z = Math.copySign(Math.sqrt(best * (n - 1) / variance), bestSum);
        double before = mean + bestSum / (index - from);
        double after = mean - bestSum / (to - index);
        int split = index;
        double shrink = shrink(i -> score.of(ranks[i]) - (i < split ? before : after), from, to);
        double least = best - Place.PLAUSIBLE * Math.max(0, variance - best) / n / (shrink * shrink);
        int earliest = index;
        int latest = index;
        sum = 0;
        for (int i = from + 1; i < to; i++) {
            sum += score.of(ranks[i - 1]) - mean;
            if (sum * sum > least * (i - from) * (to - i) && sum * bestSum > 0) {
                earliest = Math.min(earliest, i);
                latest = Math.max(latest, i);
            }
        }
        return new Split(score, from, to, index, z, shrink, earliest, latest);
    }

    /**
     * The plain estimate of r is corrected for its bias in short series. Further changes inflate it, so it is capped by the
     * one from differences at lags 1 and 2, which steps hardly touch, plus two standard errors.
     */
    static double shrink(IntToDoubleFunction residual, int from, int to) {
        int n = to - from;
        double squares = 0;
        double products = 0;
        double near = 0;
        double far = 0;
        double last = 0;
        double earlier = 0;
        for (int i = from; i < to; i++) {
            double e = residual.applyAsDouble(i);
            squares += e * e;
            products += e * last;
            near += i > from ? (e - last) * (e - last) : 0;
            far += i > from + 1 ? (e - earlier) * (e - earlier) : 0;
            earlier = last;
            last = e;
        }
        if (squares < 1e-20 * n || near == 0 || n < 3) {
            return 1;
        }
        double plain = products / squares;
        double r = Math.min(
                plain + 3 * (1 + 3 * Math.max(0, plain)) / n, far / (n - 2) / (near / (n - 1)) - 1 + 2 / Math.sqrt(n));
        r = Math.max(0, Math.min(MOST_CORRELATION, r));
        return Math.sqrt((1 - r) / (1 + r));
    }

    int size() {
        return to - from;
    }
}
