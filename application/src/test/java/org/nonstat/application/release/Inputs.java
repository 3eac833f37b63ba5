package org.nonstat.application.release;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.nonstat.testkit.EdfFile;

/** Small seeded files that between them reach every table of every command. */
final class Inputs {
    private static final LocalDateTime START = LocalDateTime.of(2024, 1, 1, 0, 0);
    private static final int SAMPLES = 3000;

    private final Random random = new Random(1);
    private double price = 100;

    private Inputs() {}

    static void write(Path folder) throws IOException {
        Inputs inputs = new Inputs();
        table(
                folder.resolve("prices.csv"),
                "time,close",
                1600,
                t -> START.plusHours(t) + "," + inputs.nextPrice(t / 400 % 2 == 0 ? 0.002 : 0.007));
        table(
                folder.resolve("ticks.csv"),
                "date;time;last;volume",
                200,
                t -> String.format(
                        Locale.ROOT,
                        "15.01.2024;10:%02d:%02d;%s;%d",
                        t / 4,
                        t % 4 * 15 + t % 7,
                        inputs.nextPrice(0.001).replace('.', ','),
                        1 + t % 9));
        double[][] channels = {inputs.channel(4), inputs.channel(4), inputs.channel(1)};
        table(
                folder.resolve("recording.csv"),
                "seconds,A,B,C",
                SAMPLES,
                t -> String.format(
                        Locale.ROOT, "%.2f,%.0f,%.0f,%.0f", t / 20.0, channels[0][t], channels[1][t], channels[2][t]));
        String[] notes = IntStream.range(0, SAMPLES / 200)
                .mapToObj(k -> "+" + 10 * k + "\u0014\u0014\0" + (k == 11 ? "+115\u0014fit\u0014\0" : ""))
                .toArray(String[]::new);
        new EdfFile(notes.length)
                .recordSeconds("10")
                .signal("A", 200, t -> (int) channels[0][t])
                .signal("B", 200, t -> (int) channels[1][t])
                .annotations('C', notes)
                .save(folder.resolve("recording.edf"));
        table(folder.resolve("north.txt"), "WORDS", 60, t -> inputs.words("aaeinnorrstt"));
        table(folder.resolve("south.txt"), "WORDS", 60, t -> inputs.words("aeilmoopssuu"));
    }

    private static void table(Path file, String header, int rows, IntFunction<String> row) throws IOException {
        Files.writeString(
                file, IntStream.range(0, rows).mapToObj(row).collect(Collectors.joining("\n", header + "\n", "\n")));
    }

    private String nextPrice(double volatility) {
        price *= 1 + volatility * random.nextGaussian();
        return String.format(Locale.ROOT, "%.2f", price);
    }

    /** Noise whose amplitude alternates from row 2000 to row 2600. */
    private double[] channel(double burst) {
        return IntStream.range(0, SAMPLES)
                .mapToDouble(t ->
                        Math.rint(30 * random.nextGaussian() * (t >= 2000 && t < 2600 && t / 40 % 2 == 0 ? burst : 1))
                                + 0.0)
                .toArray();
    }

    private String words(String letters) {
        return random.ints(50, 0, letters.length() + 3)
                .mapToObj(k -> k < letters.length() ? letters.substring(k, k + 1) : " ")
                .collect(Collectors.joining())
                .strip();
    }
}
