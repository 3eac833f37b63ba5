package org.nonstat.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.nonstat.testkit.EdfFile;
import org.nonstat.testkit.Synthetic;

/** The large files of the benchmarks, made once under {@code benchmarks/target}. */
final class Fixtures {
    static final int CHANNELS = 64;
    static final int TEXT_ROWS = 690_000;
    static final int RATE = 250;

    private interface Maker {
        void make(Path file) throws IOException;
    }

    private Fixtures() {}

    /** EEG-like 16-bit codes: AR(0.98) with a deviation of about 200 codes. */
    static int[] codes(int size, long seed) {
        return Arrays.stream(Synthetic.autoregressive(size, 0.98, seed))
                .mapToInt(x -> (int) Math.round(40 * x))
                .toArray();
    }

    /** 64 columns of numbers with three decimals. */
    static Path text() {
        return made("channels.csv", file -> {
            Random random = new Random(1);
            try (Writer out = Files.newBufferedWriter(file)) {
                out.write(IntStream.rangeClosed(1, CHANNELS)
                        .mapToObj(c -> "ch" + c)
                        .collect(Collectors.joining(",", "", "\n")));
                for (int cell = 1; cell <= TEXT_ROWS * CHANNELS; cell++) {
                    out.write(BigDecimal.valueOf(Math.round(50_000 * random.nextGaussian()), 3)
                            .toPlainString());
                    out.write(cell % CHANNELS == 0 ? '\n' : ',');
                }
            }
        });
    }

    /** An EDF file at 250 Hz. Its channels are stretches of one long series. */
    static Path recording(int channels, int samples) {
        return made(
                "recording-" + channels + "x" + samples + ".edf",
                file -> edf(channels, samples).save(file));
    }

    /** The same as EDF+, with an annotation every minute. */
    static Path annotatedRecording(int channels, int samples) {
        return made(
                "annotated-" + channels + "x" + samples + ".edf",
                file -> edf(channels, samples)
                        .annotations(
                                'C',
                                IntStream.range(0, samples / RATE)
                                        .mapToObj(second -> "+" + second + "\u0014\u0014\0"
                                                + (second % 60 == 0
                                                        ? "+" + second + "\u001510\u0014minute\u0014\0"
                                                        : ""))
                                        .toArray(String[]::new))
                        .save(file));
    }

    private static EdfFile edf(int channels, int samples) {
        int[] codes = codes(1 << 22, 1);
        EdfFile edf = new EdfFile(samples / RATE);
        for (int c = 0; c < channels; c++) {
            int offset = c * 65_521;
            edf.signal("ch" + (c + 1), RATE, i -> codes[(offset + i) & (codes.length - 1)]);
        }
        return edf;
    }

    private static Path made(String name, Maker maker) {
        Path file = Path.of("benchmarks", "target", name);
        try {
            if (!Files.exists(file)) {
                Path part = file.resolveSibling(name + ".part");
                maker.make(part);
                Files.move(part, file);
            }
            return file;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
