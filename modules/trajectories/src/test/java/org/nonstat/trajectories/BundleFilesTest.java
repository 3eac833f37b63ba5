package org.nonstat.trajectories;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nonstat.api.Context;
import org.nonstat.api.Dataset;
import org.nonstat.api.Datasets;
import org.nonstat.api.Series;

class BundleFilesTest {
    /** Version 1, byte by byte: one path of two steps with no times, made with seed 7. */
    private static final byte[] VERSION_ONE = HexFormat.of()
            .parseHex("4e5342554e444c45" + "00000001" + "00000001" + "00000002" + "00044e4f4e45" + "0000000000000000"
                    + "7ff8000000000000" + "0001" + "000473656564" + "000137" + "4059000000000000" + "4059000000000000"
                    + "405b800000000000");

    @TempDir
    Path folder;

    private Dataset read(byte[] bytes) throws IOException {
        return Datasets.read(Files.write(Files.createTempFile(folder, "bundle", ".nsb"), bytes));
    }

    private static byte[] written(Bundle bundle, String extension) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        bundle.product(Map.of("seed", "7"), true).write(extension, out, Context.create());
        return out.toByteArray();
    }

    @Test
    void versionOneOpensAndIsWrittenByteForByte() throws IOException {
        Bundle bundle = Bundle.of(read(VERSION_ONE));
        assertThat(bundle.path(0).toArray()).containsExactly(100, 100, 110);
        assertThat(written(bundle, "nsb")).isEqualTo(VERSION_ONE);
        assertThat(written(bundle, "csv")).asString(UTF_8).isEqualTo("step,path1\n0,100\n1,100\n2,110\n");
        assertThatThrownBy(() -> bundle.path(-1)).isInstanceOf(IndexOutOfBoundsException.class);
    }

    @Test
    void damageAndANewerVersionAreNamed() {
        IntStream.range(8, VERSION_ONE.length)
                .forEach(length -> assertThatThrownBy(() -> read(Arrays.copyOf(VERSION_ONE, length)))
                        .hasMessageContaining("cut short"));
        byte[] newer = VERSION_ONE.clone();
        newer[11] = 2;
        assertThatThrownBy(() -> read(newer)).hasMessageContaining("version 2");
    }

    @Test
    void whatIsNoWholeBundleIsRefused() {
        Dataset holed = Dataset.builder("b.csv", Dataset.Kind.BUNDLE)
                .series(List.of(Series.of("step", 0, 1), Series.of("path1", 5, Double.NaN)))
                .build();
        assertThatThrownBy(() -> Bundle.of(holed).path(0)).hasMessageContaining("path 1 has no value at step 1");
        assertThatThrownBy(() ->
                        Bundle.of(holed.toBuilder().kind(Dataset.Kind.TABLE).build()))
                .hasMessageContaining("no bundle");
    }
}
