package org.nonstat.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.jfree.chart.plot.CombinedDomainXYPlot;
import org.jfree.chart.plot.XYPlot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nonstat.api.Chart;
import org.nonstat.api.Context;
import org.nonstat.api.Extensions;
import org.nonstat.api.Product;
import org.nonstat.api.Result;
import org.nonstat.api.ResultWriter;
import org.nonstat.api.Series;
import org.nonstat.api.Table;
import org.nonstat.api.Timeline;
import org.nonstat.api.Values;

class OutputsTest {
    private static final String HOSTILE = "<script>alert(\"x\")</script>\u001B[2J";

    @TempDir
    Path folder;

    private static String written(String format, Result result) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Extensions.get(ResultWriter.class, format).write(result, out);
        return out.toString(UTF_8);
    }

    private static Result withText(String text) {
        return Result.builder()
                .origin("info", List.of(text), text)
                .finding(text)
                .warning(text)
                .summary(text, text)
                .parameter(text, text)
                .table(Table.of(text, 1)
                        .column(text, row -> text)
                        .column("n", row -> -1.5)
                        .column("gap", row -> Double.NaN)
                        .build())
                .chart(Chart.of(text, Series.of(text, 1, 2)).withCaption(text))
                .build();
    }

    @Test
    void usersTextStaysText() throws IOException {
        assertThat(written("html", withText(HOSTILE)))
                .doesNotContain("<script", "\u001B")
                .contains("&lt;script&gt;alert(&quot;x&quot;)");
        assertThat(written("text", withText(HOSTILE))).doesNotContain("\u001B");
        assertThat(written("csv", withText("=1+1"))).isEqualTo("'=1+1,n,gap\n'=1+1,-1.5,\n");
    }

    @Test
    void aMissingNumberIsNullInJson() throws IOException {
        assertThat(written("json", withText("a")))
                .contains("\"tables\":{\"a\":[{\"a\":\"a\",\"n\":-1.5,\"gap\":null}]}");
    }

    @Test
    void aFailedWriteLeavesTheOldFileAndNothingElse() throws IOException {
        Path file = Files.writeString(folder.resolve("bundle.csv"), "old");
        Result failing = Result.builder()
                .product(new Product() {
                    @Override
                    public List<String> extensions() {
                        return List.of("csv");
                    }

                    @Override
                    public void write(String extension, OutputStream out, Context context) throws IOException {
                        out.write(new byte[1 << 20]);
                        throw new IOException("No space left on device");
                    }
                })
                .build();
        assertThatThrownBy(
                        () -> Outputs.save(failing, file, Extensions.get(ResultWriter.class, "text"), Context.create()))
                .hasMessageContaining("No space left");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("bundle.csv");
    }

    @Test
    void aLongLineKeepsItsSpike() {
        Series spike =
                Series.of("x", Values.computed(1_000_000, i -> i == 123_457 ? 99 : i % 2), Timeline.indexed(1_000_000));
        XYPlot plot = ((CombinedDomainXYPlot)
                        Charts.draw(Chart.of("", spike), Charts.Theme.LIGHT).getPlot())
                .getSubplots()
                .get(0);
        assertThat(plot.getDataset().getItemCount(0)).isLessThan(5000);
        assertThat(plot.getRangeAxis().getUpperBound()).isGreaterThanOrEqualTo(99);
    }

    @Test
    void chartsAreSavedWithNoDisplay() throws IOException {
        Chart chart = Chart.of(HOSTILE, Series.of("x", 1, 3, 2));
        Outputs.save(chart, folder.resolve("a.png"));
        Outputs.save(chart, folder.resolve("a.svg"));
        assertThat(ImageIO.read(folder.resolve("a.png").toFile()).getWidth()).isEqualTo(1920);
        assertThat(Files.readString(folder.resolve("a.svg")))
                .contains("<svg", "&lt;script")
                .doesNotContain("<script");
    }
}
