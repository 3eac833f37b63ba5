package org.nonstat.readers.internal.edf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nonstat.api.Arguments;
import org.nonstat.api.Clock;
import org.nonstat.api.Context;
import org.nonstat.api.Dataset;
import org.nonstat.api.Datasets;
import org.nonstat.api.Event;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Source;
import org.nonstat.testkit.EdfFile;

/** A large file is opened from a few of its records. Here any file counts as large, unless a test says otherwise. */
class LargeEdfTest {
    private static final long START = Clock.micros(LocalDateTime.of(2021, 3, 2, 10, 30));
    private static final int SAMPLES = 4;

    @TempDir
    private Path folder;

    private static String stamp(double onset) {
        return String.format(Locale.ROOT, "+%.3f\u0014\u0014\0", onset);
    }

    private static String note(double onset, String text) {
        return "+" + onset + "\u0014" + text + "\u0014\0";
    }

    private static EdfFile edf(char kind, int records, IntFunction<String> lists) {
        return new EdfFile(records)
                .signal("A", SAMPLES, i -> i)
                .annotations(kind, IntStream.range(0, records).mapToObj(lists).toArray(String[]::new));
    }

    private Path save(EdfFile file) throws IOException {
        return file.save(Files.createTempFile(folder, "large", ".edf"));
    }

    private static Dataset lazily(Path file) throws IOException {
        return new EdfReader(0).read(Source.of(file), Arguments.none(), Context.create());
    }

    private static long[] times(Dataset read) {
        return IntStream.range(0, read.main().size())
                .mapToLong(read.main().timeline()::time)
                .toArray();
    }

    private static void assertAsEager(Dataset lazy, Path file) {
        Dataset eager = Datasets.read(file);
        assertThat(eager.isScanned()).isTrue();
        assertThat(times(lazy)).isEqualTo(times(eager));
        assertThat(lazy.warnings()).isEqualTo(eager.warnings());
        assertThat(lazy.isScanned()).isTrue();
        assertThat(lazy.events()).usingRecursiveComparison().isEqualTo(eager.events());
    }

    @Test
    void randomGapsAreFoundWhereTheyWerePut() throws IOException {
        for (int seed = 0; seed < 200; seed++) {
            Random random = new Random(seed);
            double chance = new double[] {0, 0.01, 0.2, 1}[seed % 4];
            double[] onsets = new double[seed < 8 ? 1 + seed / 4 : 1 + random.nextInt(300)];
            onsets[0] = random.nextInt(4) / 4.0;
            for (int r = 1; r < onsets.length; r++) {
                onsets[r] = onsets[r - 1] + 1 + (random.nextDouble() < chance ? (1 + random.nextInt(40)) / 4.0 : 0);
            }
            EdfFile edf = edf('D', onsets.length, r -> stamp(onsets[r]) + (r % 7 == 0 ? note(onsets[r], "n" + r) : ""));
            Path file = save(seed % 3 == 0 ? edf.asBdf() : edf);
            Dataset lazy = lazily(file);
            assertThat(times(lazy))
                    .as("seed %d", seed)
                    .isEqualTo(IntStream.range(0, onsets.length * SAMPLES)
                            .mapToLong(
                                    i -> START + Math.round((onsets[i / SAMPLES] + i % SAMPLES / 4.0) * Clock.SECOND))
                            .toArray());
            assertThat(lazy.isScanned()).isFalse();
            assertAsEager(lazy, file);
        }
    }

    @Test
    void roundedOnsetsAreNoGapsButADriftAddsUpToOne() throws IOException {
        Path rounded = save(edf('D', 500, r -> stamp(r * 0.333333)).recordSeconds("0.333333"));
        assertThat(lazily(rounded).warnings()).noneMatch(warning -> warning.contains("gap"));
        Path drifting = save(edf('D', 500, r -> stamp(r * 1.002)));
        // The drift passes half a sample, 0.125 s, at every 63rd record.
        assertThat(lazily(drifting).warnings()).containsExactly("The recording has 7 gaps; no window spans one.");
        assertAsEager(lazily(drifting), drifting);
    }

    @Test
    void warningsKeepTheirOrder() throws IOException {
        Path file = save(edf('D', 20, r -> switch (r) {
                    case 3 -> "+3\u0014\u0014" + note(3.5, "unterminated");
                    case 5 -> stamp(5) + "soon\u0014timeless\u0014\0";
                    default -> stamp(r < 10 ? r : r + 60);
                })
                .signal("A", 1, i -> i)
                .statedRecords("-1"));
        Dataset lazy = lazily(file);
        assertThat(lazy.isScanned()).isFalse();
        assertThat(lazy.events()).extracting(Event::label).containsExactly("unterminated");
        assertThat(lazy.warnings()).hasSize(5);
        assertAsEager(lazy, file);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "?\u0014\u0014\0", "+2\u0014\u0014\0", "+900\u0014\u0014\0"})
    void anUnsoundOnsetBringsTheFullScan(String middle) throws IOException {
        Path file = save(edf('D', 101, r -> r == 50 ? middle : stamp(r < 70 ? r : r + 5)));
        Dataset lazy = lazily(file);
        assertThat(lazy.isScanned()).isTrue();
        assertAsEager(lazy, file);
    }

    @Test
    void aJumpThatIsUndoneIsReportedByTheScan() throws IOException {
        Dataset lazy = lazily(save(edf('D', 101, r -> stamp(r == 50 ? 900 : r))));
        assertThat(lazy.warnings()).singleElement().asString().contains("go backwards");
    }

    @Test
    void openingLooksAtFewRecords() throws IOException {
        int records = 1 << 20;
        for (char kind : new char[] {'C', 'D'}) {
            EdfHeader header = new EdfHeader(
                    new ByteArrayInputStream(edf(kind, 1, LargeEdfTest::stamp).bytes()));
            List<Integer> seen = new ArrayList<>();
            Onsets onsets = Onsets.bisected(header, records, record -> {
                        seen.add(record);
                        return record + 10 * (record / 300_000);
                    })
                    .orElseThrow();
            assertThat(onsets.gaps()).isEqualTo(kind == 'C' ? 0 : 3);
            assertThat(seen).doesNotHaveDuplicates().hasSizeLessThanOrEqualTo(kind == 'C' ? 1 : 2 + 3 * 20);
        }
    }

    /** What is written after the opening can be found only by a scan that comes later. */
    @ParameterizedTest
    @ValueSource(chars = {'C', 'D'})
    void theMiddleIsReadOnlyWhenItIsAskedFor(char kind) throws IOException {
        Path file = save(edf(kind, 101, r -> r % 100 == 0 ? stamp(r) : r == 50 ? "?" : ""));
        Context opening = Context.create();
        Dataset lazy = new EdfReader(0).read(Source.of(file), Arguments.none(), opening);
        opening.cancel();
        try (RandomAccessFile out = new RandomAccessFile(file.toFile(), "rw")) {
            out.seek(3 * 256 + 50 * 2 * (SAMPLES + 64) + 2 * SAMPLES);
            out.write((stamp(50) + note(50, "late")).getBytes(ISO_8859_1));
        }
        assertThat(lazy.events()).extracting(Event::label).containsExactly("late");
        assertThat(lazy.warnings()).isEmpty();
    }

    @Test
    void aFileWithoutAnnotationsNeedsNoScan() throws IOException {
        assertThat(lazily(save(new EdfFile(3).signal("A", 4, i -> i))).isScanned())
                .isTrue();
    }

    @Test
    void theLimitOnAnnotationsNamesTheFile() throws IOException {
        Path file = save(edf('C', 20_001, r -> stamp(r) + "+1\u0014" + "a\u0014".repeat(50)));
        Dataset lazy = lazily(file);
        assertThatThrownBy(lazy::events)
                .isInstanceOf(NonstatException.class)
                .hasMessageStartingWith(file + ": it has more than the limit of 1,000,000 annotations");
    }

    @Test
    void theInstalledReaderPutsOffAFileAbove64MiB() throws IOException {
        Path file = save(edf('C', 1, r -> stamp(0) + note(0, "first")).statedRecords("-1"));
        try (RandomAccessFile out = new RandomAccessFile(file.toFile(), "rw")) {
            out.setLength((64 << 20) + 1);
        }
        Dataset read = Datasets.read(Source.of(file), Arguments.none().with("rate", "8"), Context.create());
        assertThat(read.isScanned()).isFalse();
        assertThat(read.events()).extracting(Event::label).containsExactly("first");
    }
}
