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
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nonstat.api.Bars;
import org.nonstat.api.Context;
import org.nonstat.api.Dataset;
import org.nonstat.api.Datasets;
import org.nonstat.api.Series;
import org.nonstat.forecast.Forecast;
import org.nonstat.testkit.Markets;
import org.nonstat.transforms.LogReturn;

class BundleFilesTest {
    /** Version 1, byte by byte: one path of two steps with no times, made with seed 7. */
    private static final byte[] VERSION_ONE = HexFormat.of()
            .parseHex("4e5342554e444c45" + "00000001" + "00000001" + "00000002" + "00044e4f4e45" + "0000000000000000"
                    + "7ff8000000000000" + "0001" + "000473656564" + "000137" + "4059000000000000" + "4059000000000000"
                    + "405b800000000000");

    /**
     * Version 2: one path of one step from a Friday to a Monday, with ranges and no volumes, drawn from 9 values. Its history
     * is the closes 99 and 100.
     */
    private static final byte[] VERSION_TWO = HexFormat.of()
            .parseHex("4e5342554e444c45" + "00000002" + "00000001" + "00000001" + "000444415445" + "000000141dd76000"
                    + "7ff8000000000000" + "0001" + "000473656564" + "000137"
                    + "0100" + "00000009" + "01" + "000000141dd76000" + "00000050775d8000"
                    + "00000002" + "0000" + "01" + "0000000000000000" + "000000141dd76000"
                    + "4058c00000000000" + "4059000000000000"
                    + "4059000000000000" + "405b800000000000" + "4059000000000000" + "405a400000000000"
                    + "4059000000000000" + "405e000000000000" + "4059000000000000" + "4056800000000000");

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
    void versionTwoOpensWithItsBarsClockAndHistory() throws IOException {
        Bundle bundle = Bundle.of(read(VERSION_TWO));
        Bars bars = bundle.bars(0);
        assertThat(List.of(
                        bars.open().get(1),
                        bars.high().get(1),
                        bars.low().get(1),
                        bars.close().get(1)))
                .containsExactly(105.0, 120.0, 90.0, 110.0);
        assertThat(bars.volume()).isEmpty();
        assertThat(bundle.timeline().timeText(1)).isEqualTo("1970-01-05");
        assertThat(bundle.sampleSize()).hasValue(9);
        assertThat(bundle.history().orElseThrow().close().toArray()).containsExactly(99, 100);
        assertThat(bundle.history().orElseThrow().timeline().timeText(0)).isEqualTo("1970-01-01");
    }

    @Test
    void generatedBarsComeBackWhole() throws IOException {
        Bars history = Markets.intraday(20, 1);
        Bundle made = Generator.of(Forecast.withWindow(100))
                .withPaths(3)
                .generate(history, LogReturn.INSTANCE, Context.create());
        Bundle saved = Bundle.of(read(written(made, "nsb")));
        Function<Bars, List<Object>> content = bars -> List.of(
                bars.open().toArray(),
                bars.high().toArray(),
                bars.low().toArray(),
                bars.close().toArray(),
                bars.volume().orElseThrow().toArray(),
                IntStream.range(0, bars.size())
                        .mapToObj(bars.timeline()::timeText)
                        .toList());
        assertThat(content.apply(saved.bars(2))).containsExactlyElementsOf(content.apply(made.bars(2)));
        assertThat(content.apply(saved.history().orElseThrow())).containsExactlyElementsOf(content.apply(history));
        assertThat(written(saved, "nsb")).isEqualTo(written(made, "nsb"));
    }

    @Test
    void damageAndANewerVersionAreNamed() {
        IntStream.range(8, VERSION_ONE.length)
                .forEach(length -> assertThatThrownBy(() -> read(Arrays.copyOf(VERSION_ONE, length)))
                        .hasMessageContaining("cut short"));
        byte[] newer = VERSION_ONE.clone();
        newer[11] = 3;
        assertThatThrownBy(() -> read(newer)).hasMessageContaining("version 3");
        IntStream.range(8, VERSION_TWO.length)
                .forEach(length -> assertThatThrownBy(() -> read(Arrays.copyOf(VERSION_TWO, length)))
                        .hasMessageContaining("cut short"));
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
