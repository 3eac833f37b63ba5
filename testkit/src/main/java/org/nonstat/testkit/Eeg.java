package org.nonstat.testkit;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.nonstat.testkit.EdfFile.Field;

/**
 * A seeded EEG of 170 s, in µV. The eyes are open and closed in turn for 120 s, as the annotations say, and then stay
 * open. From 132 s to 152 s a discharge, which is not annotated, begins at T3 and spreads to F7, T5 and C3.
 */
public final class Eeg {
    /** The place is on a head of radius 1 seen from above, with the nose at y = 1. */
    private record Electrode(String name, double x, double y) {
        double nearness(double toX, double toY, double reach) {
            return StrictMath.exp(-((x - toX) * (x - toX) + (y - toY) * (y - toY)) / (2 * reach * reach));
        }
    }

    private record Spread(double onset, double microvolts) {}

    private static final List<Electrode> ELECTRODES = List.of(
            new Electrode("Fp1", -0.31, 0.95),
            new Electrode("Fp2", 0.31, 0.95),
            new Electrode("F7", -0.81, 0.59),
            new Electrode("F3", -0.41, 0.52),
            new Electrode("Fz", 0, 0.5),
            new Electrode("F4", 0.41, 0.52),
            new Electrode("F8", 0.81, 0.59),
            new Electrode("T3", -1, 0),
            new Electrode("C3", -0.5, 0),
            new Electrode("Cz", 0, 0),
            new Electrode("C4", 0.5, 0),
            new Electrode("T4", 1, 0),
            new Electrode("T5", -0.81, -0.59),
            new Electrode("P3", -0.41, -0.52),
            new Electrode("Pz", 0, -0.5),
            new Electrode("P4", 0.41, -0.52),
            new Electrode("T6", 0.81, -0.59),
            new Electrode("O1", -0.31, -0.95),
            new Electrode("O2", 0.31, -0.95));
    private static final Map<String, Double> HUM = Map.of("F8", 3.0, "T4", 4.0, "P3", 2.0);
    private static final Map<String, Spread> DISCHARGE = Map.of(
            "T3", new Spread(132, 90),
            "F7", new Spread(132.5, 75),
            "T5", new Spread(133, 70),
            "C3", new Spread(134, 55));

    private static final int RATE = 128;
    private static final int SECONDS = 170;
    private static final int SIZE = RATE * SECONDS;
    private static final int STRETCH = 10;
    private static final int ANNOTATED = 120;
    private static final double ONSET = 132;
    private static final double END = 152;
    private static final double BACKGROUND = 15;
    private static final double CODES_IN_MICROVOLT = 10;
    private static final double TURN = 2 * Math.PI;

    private final Random random;

    private Eeg(long seed) {
        random = new Random(new SplittableRandom(seed).nextLong());
    }

    public static EdfFile recording(long seed) {
        return new Eeg(seed).file();
    }

    private EdfFile file() {
        List<double[]> sources = ELECTRODES.stream().map(electrode -> pink()).toList();
        double[] leftAlpha = alpha();
        double[] rightAlpha = alpha();
        double[] blinks = blinks();
        EdfFile file = new EdfFile(SECONDS)
                .identification(
                        "X X X Synthetic_not_a_person",
                        "Startdate 02-MAR-2021 X X Nonstat Synthetic_EEG_from_a_seeded_generator");
        for (Electrode at : ELECTRODES) {
            double[] values = background(at, sources);
            add(values, leftAlpha, 20 * at.nearness(-0.3, -0.9, 0.45));
            add(values, rightAlpha, 20 * at.nearness(0.3, -0.9, 0.45));
            add(values, blinks, 150 * at.nearness(0, 1.1, 0.38));
            for (int t = 0; t < SIZE; t++) {
                double second = t / (double) RATE;
                values[t] +=
                        HUM.getOrDefault(at.name(), 0.0) * StrictMath.sin(TURN * 50 * second) + discharge(at, second);
            }
            file.signal(at.name(), RATE, t -> (int) Math.round(values[t] * CODES_IN_MICROVOLT))
                    .with(Field.TRANSDUCER, "Synthetic electrode")
                    .with(Field.PHYSICAL_MIN, "-3276.8")
                    .with(Field.PHYSICAL_MAX, "3276.7")
                    .with(Field.FILTER, "HP:0.5Hz");
        }
        return file.annotations(
                        'C', IntStream.range(0, SECONDS).mapToObj(Eeg::notes).toArray(String[]::new))
                .with(Field.UNIT, "");
    }

    private static void add(double[] values, double[] source, double weight) {
        Arrays.setAll(values, t -> values[t] + weight * source[t]);
    }

    /** Neighbours share their sources, as the skull makes them. */
    private static double[] background(Electrode at, List<double[]> sources) {
        double[] values = new double[SIZE];
        for (int i = 0; i < sources.size(); i++) {
            add(values, sources.get(i), ELECTRODES.get(i).nearness(at.x(), at.y(), 0.38));
        }
        return scaled(values, BACKGROUND);
    }

    private static double[] scaled(double[] values, double rootMeanSquare) {
        double squares = 0;
        for (double value : values) {
            squares += value * value;
        }
        double factor = rootMeanSquare / Math.sqrt(squares / values.length);
        return Arrays.stream(values).map(value -> value * factor).toArray();
    }

    /** Noise of deviation 1 whose spectrum falls above a corner. */
    private double[] slow(double cornerHertz) {
        return scaled(Synthetic.autoregressive(SIZE, kept(cornerHertz), random.nextLong()), 1);
    }

    private static double kept(double cornerHertz) {
        return StrictMath.exp(-TURN * cornerHertz / RATE);
    }

    /** Equal noises with evenly spaced corners on a log scale add up to 1/f. An amplifier cuts both ends. */
    private double[] pink() {
        double[] sum = new double[SIZE];
        for (double corner : new double[] {0.5, 1.5, 4.5, 13.5}) {
            add(sum, slow(corner), 1);
        }
        double[] values = new double[SIZE];
        double kept = kept(0.5);
        double value = 0;
        // The filter settles on the last second, so that the channels do not all begin at zero.
        for (int t = SIZE - RATE; t < 2 * SIZE; t++) {
            value = kept * (value + (sum[t % SIZE] - sum[(t - 2) % SIZE]) / 2);
            values[t % SIZE] = value;
        }
        return values;
    }

    private static boolean isClosed(int second) {
        return second < ANNOTATED && second / STRETCH % 2 == 1;
    }

    /** About 10 Hz, waxing and waning, and faint while the eyes are open. */
    private double[] alpha() {
        double[] swell = slow(0.3);
        double[] wander = slow(0.5);
        double[] values = new double[SIZE];
        double phase = 0;
        double level = 0;
        for (int t = 0; t < SIZE; t++) {
            double aim = (isClosed(t / RATE) ? 1.5 : 0.2) * (1 + 0.6 * StrictMath.tanh(swell[t]));
            level += (aim - level) / (0.15 * RATE);
            phase += TURN * (10 + 0.3 * wander[t]) / RATE;
            values[t] = level * StrictMath.sin(phase);
        }
        return values;
    }

    /** One blink of about 0.4 s in each 5 s with open eyes. It rises faster than it falls. */
    private double[] blinks() {
        double[] values = new double[SIZE];
        for (int second = 0; second < SECONDS; second += 5) {
            int start = second * RATE + RATE / 2 + random.nextInt(3 * RATE);
            double height = 0.85 + 0.3 * random.nextDouble();
            for (int k = 0; k < RATE && !isClosed(second); k++) {
                double x = k / (0.12 * RATE);
                values[start + k] = height * x * x * x * StrictMath.exp(3 * (1 - x));
            }
        }
        return values;
    }

    /** Sharp waves that slow from 5 Hz to 3 Hz, and reach a place later the later it joins. */
    private static double discharge(Electrode at, double second) {
        Spread spread = DISCHARGE.get(at.name());
        if (spread == null || second < spread.onset() || second >= END) {
            return 0;
        }
        double since = second - ONSET - 0.01 * (spread.onset() - ONSET);
        double phase = TURN * (5 * since - since * since / (END - ONSET));
        double envelope = Math.min(1, Math.min((second - spread.onset()) / 4, (END - second) / 0.5))
                * (1 + 0.15 * StrictMath.sin(TURN * since / 3.7));
        return -spread.microvolts()
                * envelope
                * (StrictMath.cos(phase)
                        + 0.35 * StrictMath.cos(2 * phase + 0.6)
                        + 0.15 * StrictMath.cos(3 * phase + 1));
    }

    private static String notes(int second) {
        String lists = list("+" + second, "");
        if (second < ANNOTATED && second % STRETCH == 0) {
            lists += list("+" + second + "\u0015" + STRETCH, isClosed(second) ? "eyes closed" : "eyes open");
        }
        return switch (second) {
            case 2 -> lists + list("+2.5", "impedances checked");
            case ANNOTATED -> lists + list("+" + second, "rest begins");
            default -> lists;
        };
    }

    private static String list(String stamp, String text) {
        return stamp + "\u0014" + text + "\u0014\0";
    }
}
