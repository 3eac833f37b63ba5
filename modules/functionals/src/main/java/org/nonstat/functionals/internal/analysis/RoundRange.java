package org.nonstat.functionals.internal.analysis;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Proposes {@code FIRST:LAST:STEP} in round numbers. */
final class RoundRange {
    private static final int VALUES = 5;

    private RoundRange() {}

    /** Up to five values of the same sign that are all taken. There are none around 0, which gives no scale. */
    static Optional<String> around(double value, Predicate<String> taken) {
        if (value == 0 || !Double.isFinite(value)) {
            return Optional.empty();
        }
        BigDecimal present = BigDecimal.valueOf(value);
        boolean whole = value == Math.rint(value)
                && Stream.of(value - 0.5, value + 0.5)
                        .map(BigDecimal::valueOf)
                        .noneMatch(half -> taken.test(text(half)));
        // A whole number is mostly a length, which must change by more to matter.
        BigDecimal step = step(present.abs().divide(BigDecimal.valueOf(whole ? 2 : 4)), whole);
        int middle = present.divide(step, 0, RoundingMode.HALF_UP).intValue();
        List<BigDecimal> values = IntStream.range(0, 2 * VALUES - 1)
                .map(k -> middle + (k % 2 == 0 ? k / 2 : -(k + 1) / 2))
                .mapToObj(multiple -> step.multiply(BigDecimal.valueOf(multiple)))
                .filter(one -> one.signum() == present.signum() && taken.test(text(one)))
                .limit(VALUES)
                .sorted()
                .toList();
        return values.size() < 2
                ? Optional.empty()
                : Optional.of(text(values.get(0)) + ":" + text(values.get(values.size() - 1)) + ":" + text(step));
    }

    private static BigDecimal step(BigDecimal most, boolean whole) {
        int power = most.precision() - most.scale() - 1;
        return Stream.of("5", "2.5", "2", "1")
                .map(digits -> new BigDecimal(digits).scaleByPowerOfTen(power))
                .filter(step -> step.compareTo(most) <= 0 && !(whole && step.scale() > 0))
                .findFirst()
                .orElse(BigDecimal.ONE);
    }

    private static String text(BigDecimal number) {
        return number.stripTrailingZeros().toPlainString();
    }
}
