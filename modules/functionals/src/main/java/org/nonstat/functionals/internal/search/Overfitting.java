package org.nonstat.functionals.internal.search;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.nonstat.api.Context;
import org.nonstat.api.Values;

/**
 * The probability of backtest overfitting (Bailey, Borwein, López de Prado and Zhu 2017). The history is cut into parts.
 * For each way to take half of them, the setting with the best Sharpe ratio there is ranked on the other half.
 */
public final class Overfitting {
    /** The returns of one setting in one part. */
    public record Part(int count, double sum, double squares) {
        public static Part of(Values returns) {
            double[] x = returns.toArray();
            return new Part(x.length, StatUtils.sum(x), StatUtils.sumSq(x));
        }
    }

    private Overfitting() {}

    /** The share of the ways in which it ranks below the median; a rank at the median counts half. NaN if none trades. */
    public static double probability(List<List<Part>> settings, Context context) {
        int parts = settings.get(0).size();
        int all = (1 << parts) - 1;
        // Each way comes with its opposite.
        int[] halves = IntStream.range(0, 1 << (parts - 1))
                .filter(half -> 2 * Integer.bitCount(half) == parts)
                .toArray();
        return context
                .map("Measuring overfitting", halves.length, k -> {
                    double[] one = ratios(settings, halves[k]);
                    double[] other = ratios(settings, all - halves[k]);
                    return new double[] {fails(one, other), fails(other, one)};
                })
                .stream()
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN);
    }

    /** NaN for a setting that does not trade in those parts. */
    private static double[] ratios(List<List<Part>> settings, int chosen) {
        double[] ratios = new double[settings.size()];
        for (int s = 0; s < ratios.length; s++) {
            double count = 0;
            double sum = 0;
            double squares = 0;
            for (int rest = chosen; rest != 0; rest &= rest - 1) {
                Part part = settings.get(s).get(Integer.numberOfTrailingZeros(rest));
                count += part.count();
                sum += part.sum();
                squares += part.squares();
            }
            ratios[s] = squares > 0 ? sum / Math.sqrt(squares * count - sum * sum) : Double.NaN;
        }
        return ratios;
    }

    private static double fails(double[] trained, double[] tried) {
        int best = -1;
        for (int s = 0; s < trained.length; s++) {
            best = !Double.isNaN(trained[s]) && (best < 0 || trained[s] > trained[best]) ? s : best;
        }
        if (best < 0) {
            return Double.NaN;
        }
        int balance = 0;
        for (int s = 0; s < trained.length; s++) {
            balance += Double.isNaN(trained[s]) ? 0 : Double.compare(orZero(tried[s]), orZero(tried[best]));
        }
        return (1 + Integer.signum(balance)) / 2.0;
    }

    private static double orZero(double ratio) {
        return Double.isNaN(ratio) ? 0 : ratio;
    }
}
