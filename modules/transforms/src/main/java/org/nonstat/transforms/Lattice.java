package org.nonstat.transforms;

import java.util.Optional;
import org.nonstat.api.Values;

/**
 * The decimal grid that a series lies on, such as the ticks of a price. Arithmetic on such values must be snapped back
 * to the grid: in binary 0.3 − 0.2 and 0.2 − 0.1 differ, and that would split what is really a tie.
 */
public final class Lattice {
    /** Vendors print values that are a few units in the last place off their decimal, such as 91.63999999999999. */
    private static final double TOLERANCE = 1e-14;

    private static final double MOST_UNITS = 1e12;
    private static final double FINEST_SCALE = 1e18;

    private final double scale;
    private final long tick;

    private Lattice(double scale, long tick) {
        this.scale = scale;
        this.tick = tick;
    }

    /** Returns the coarsest decimal grid through all the values, if they have at most 12 significant digits. */
    public static Optional<Lattice> of(Values values) {
        double largest = values.stream().map(Math::abs).max().orElse(0);
        double scale = 1;
        for (int i = 0; i < values.size(); i++) {
            double value = values.get(i);
            while (Math.abs(value * scale - Math.rint(value * scale)) > TOLERANCE * Math.abs(value * scale)) {
                scale *= 10;
                if (largest * scale > MOST_UNITS || scale > FINEST_SCALE) {
                    return Optional.empty();
                }
            }
        }
        if (!(largest * scale <= MOST_UNITS)) {
            return Optional.empty();
        }
        long tick = 0;
        for (int i = 1; i < values.size() && tick != 1; i++) {
            tick = gcd(tick, Math.abs(Math.round(values.get(i) * scale) - Math.round(values.get(0) * scale)));
        }
        return Optional.of(new Lattice(scale, Math.max(tick, 1)));
    }

    private static long gcd(long a, long b) {
        return b == 0 ? a : gcd(b, a % b);
    }

    /** Returns the distance between neighbouring points of the grid. */
    public double tick() {
        return tick / scale;
    }

    /** Returns {@code to − from} as the nearest double to the true decimal difference. */
    public double difference(double from, double to) {
        return (Math.rint(to * scale) - Math.rint(from * scale)) / scale;
    }

    /** Returns the point of the grid that is nearest to {@code start + change}, for a start on the grid. */
    public double move(double start, double change) {
        return (Math.rint(start * scale) + Math.rint(change * (scale / tick)) * tick) / scale;
    }
}
