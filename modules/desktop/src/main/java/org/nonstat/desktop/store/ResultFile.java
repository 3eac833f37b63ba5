package org.nonstat.desktop.store;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.logging.Logger;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.nonstat.api.Context;
import org.nonstat.api.Product;
import org.nonstat.api.Result;
import org.nonstat.output.Outputs;

/** An outcome as a zip of its words, in JSON, and of the numbers of its charts. The zip's comment is its settings. */
final class ResultFile {

    private static final String FORMAT = "nonstat-result";
    private static final int VERSION = 1;
    private static final String WORDS = "result.json";
    private static final String NUMBERS = "charts.bin";

    /** A larger result would take longer to write and read than to make again. */
    static final long MOST_CELLS = 1_000_000;

    static final long MOST_NUMBERS = 30_000_000;

    private static final Logger LOG = Logger.getLogger(ResultFile.class.getName());

    private ResultFile() {}

    /** Where an outcome cannot be kept, no older one is left in its place. */
    static void write(Outcome outcome, Path file) {
        file.toFile().delete();
        Result result = outcome.result();
        if (ResultCodec.tables(result).stream()
                                .mapToLong(table ->
                                        (long) table.size() * table.columns().size())
                                .sum()
                        > MOST_CELLS
                || result.charts().stream().mapToLong(ChartCodec::size).sum() > MOST_NUMBERS) {
            return;
        }
        try {
            Files.createDirectories(requireNonNull(file.getParent()));
            Outputs.save(
                    new Product() {
                        @Override
                        public List<String> extensions() {
                            return List.of("result");
                        }

                        @Override
                        public void write(String extension, OutputStream out, Context context) throws IOException {
                            zip(outcome, new ZipOutputStream(out));
                        }
                    },
                    file,
                    Context.create());
        } catch (IOException | RuntimeException | OutOfMemoryError e) {
            LOG.log(java.util.logging.Level.INFO, file.toString(), e);
        }
    }

    private static void zip(Outcome outcome, ZipOutputStream zip) throws IOException {
        zip.setLevel(Deflater.BEST_SPEED);
        zip.setComment(outcome.settings());
        zip.putNextEntry(new ZipEntry(NUMBERS));
        DataOutputStream numbers = new DataOutputStream(new BufferedOutputStream(zip));
        ObjectNode root = ResultCodec.JSON
                .createObjectNode()
                .put("format", FORMAT)
                .put("version", VERSION)
                .put("files", outcome.files())
                .put("derives", outcome.derives())
                .put("milliseconds", outcome.milliseconds());
        root.putPOJO("products", outcome.products()).set("result", ResultCodec.write(outcome.result(), numbers));
        numbers.flush();
        zip.putNextEntry(new ZipEntry(WORDS));
        zip.write(ResultCodec.JSON.writeValueAsBytes(root));
        zip.finish();
    }

    /** Returns the signature of a file's settings, or an empty string. */
    static String settings(Path file) {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            return Objects.requireNonNullElse(zip.getComment(), "");
        } catch (IOException e) {
            return "";
        }
    }

    /** Gives nothing for a file that is damaged or of a newer version, since the study can be run again. */
    static Optional<Outcome> read(Path file) {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            JsonNode root = ResultCodec.JSON.readTree(zip.getInputStream(zip.getEntry(WORDS)));
            if (!root.path("format").asText().equals(FORMAT)
                    || root.path("version").asInt() > VERSION) {
                return Optional.empty();
            }
            DataInputStream numbers =
                    new DataInputStream(new BufferedInputStream(zip.getInputStream(zip.getEntry(NUMBERS))));
            return Optional.of(new Outcome(
                    zip.getComment(),
                    root.path("files").asText(),
                    ResultCodec.read(root.path("result"), numbers),
                    root.path("derives").asBoolean(),
                    ResultCodec.texts(root.path("products")),
                    root.path("milliseconds").asLong()));
        } catch (IOException | RuntimeException | OutOfMemoryError e) {
            LOG.log(java.util.logging.Level.INFO, file.toString(), e);
            return Optional.empty();
        }
    }
}
