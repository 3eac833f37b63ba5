package org.nonstat.workspace;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nonstat.api.Analysis;
import org.nonstat.api.Context;
import org.nonstat.api.Extensions;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Product;
import org.nonstat.api.Result;
import org.nonstat.api.ResultWriter;
import org.nonstat.api.Source;
import org.nonstat.api.Table;
import org.nonstat.api.Words;
import org.nonstat.output.Outputs;

/** Runs a recipe over many files. Each gets a folder of results, and all get a row of {@code summary.csv}. */
public final class Batch {
    /** It is written last, so a folder that has it is complete. */
    private static final String RECORD = "done.json";

    private final Recipe recipe;

    private final AtomicInteger skipped = new AtomicInteger();

    private Batch(Recipe recipe) {
        this.recipe = recipe;
    }

    /**
     * Goes on past a bad file, and passes over one that is done already with this recipe and has not changed since.
     *
     * @throws NonstatException if the folder cannot be written
     */
    public static Result run(Recipe recipe, List<Path> files, Path folder, Context context) {
        Batch batch = new Batch(recipe);
        batch.make(folder);
        List<Path> distinct = files.stream().distinct().toList();
        Map<String, Long> namesakes = distinct.stream()
                .collect(Collectors.groupingBy(file -> name(file).toLowerCase(Locale.ROOT), Collectors.counting()));
        List<ObjectNode> rows = context.map("Running the recipe", distinct.size(), k -> {
            Path file = distinct.get(k);
            boolean shared = namesakes.getOrDefault(name(file).toLowerCase(Locale.ROOT), 0L) > 1;
            return batch.one(
                    file,
                    folder.resolve(name(file)
                            + (shared
                                    ? "-"
                                            + UUID.nameUUIDFromBytes(
                                                            file.toString().getBytes(UTF_8))
                                                    .toString()
                                                    .substring(0, 8)
                                    : "")
                            + ".results"),
                    context);
        });
        Table.Builder<ObjectNode> table = Table.of("files", rows);
        Stream.concat(
                        Stream.of("file", "status", "message"),
                        rows.stream().flatMap(row -> row.propertyStream().map(Map.Entry::getKey)))
                .distinct()
                .forEach(key -> table.column(key, row -> cell(row.path(key))));
        List<ObjectNode> failed =
                rows.stream().filter(row -> row.has("message")).toList();
        Result.Builder result = Result.builder()
                .origin("run", List.of(), "")
                .finding("Of " + Words.count(rows.size(), "file") + ", " + (rows.size() - failed.size()) + " are done, "
                        + batch.skipped + " of them in an earlier run, and " + failed.size() + " failed.")
                .summary("files", rows.size())
                .summary("failed", failed.size())
                .summary("doneEarlier", batch.skipped.get())
                .table(table.build());
        failed.forEach(row -> result.warning(row.get("message").asText()));
        save(result.build(), folder.resolve("summary.csv"), context);
        return result.build();
    }

    private static String name(Path file) {
        return String.valueOf(file.toAbsolutePath().normalize().getFileName());
    }

    private static @Nullable Object cell(JsonNode value) {
        return value.isIntegralNumber()
                ? (Object) value.asLong()
                : value.isNumber()
                        ? (Object) value.asDouble()
                        : value.isMissingNode() || value.isNull() ? null : value.asText();
    }

    private static void save(Result result, Path file, Context context) {
        Outputs.save(result, file, Extensions.get(ResultWriter.class, "json"), context);
    }

    private void make(Path path) {
        try {
            Files.createDirectories(path);
            Files.deleteIfExists(path.resolve(RECORD));
        } catch (IOException e) {
            throw NonstatException.of(e, path.toString());
        }
    }

    private ObjectNode one(Path file, Path own, Context context) {
        String stamp = recipe.json() + " " + file.toAbsolutePath().normalize() + " "
                + file.toFile().length() + " " + file.toFile().lastModified();
        Optional<ObjectNode> earlier = earlier(own, stamp);
        if (earlier.isPresent()) {
            skipped.incrementAndGet();
            return earlier.get();
        }
        ObjectNode row =
                Json.MAPPER.createObjectNode().put("file", file.toString()).put("status", "done");
        try {
            List<Result> results = recipe.run(Source.of(file), context);
            make(own);
            for (int k = 0; k < results.size(); k++) {
                Result result = results.get(k);
                String name = (k + 1) + "-" + result.analysis();
                save(
                        Result.builder()
                                .origin(result.analysis(), result.files(), result.command())
                                .include(result)
                                .product(new JsonProduct(result))
                                .build(),
                        own.resolve(name + ".json"),
                        context);
                result.product()
                        .ifPresent(product -> Outputs.save(
                                product,
                                own.resolve(
                                        name + "-made." + product.extensions().get(0)),
                                context));
                result.derived()
                        .filter(data -> result.product().isEmpty())
                        .ifPresent(data -> save(result, own.resolve(name + "-made.csv"), context));
                Extensions.get(Analysis.class, result.analysis())
                        .defaultOutput()
                        .ifPresent(usual -> save(result, own.resolve(usual), context));
                String prefix = results.stream()
                                        .filter(other -> other.analysis().equals(result.analysis()))
                                        .count()
                                > 1
                        ? name
                        : result.analysis();
                result.summary()
                        .forEach((key, value) -> row.set(
                                prefix + "." + key,
                                Json.MAPPER.valueToTree(
                                        value instanceof Double number && !Double.isFinite(number) ? null : value)));
            }
            Json.write(Json.start("run").put("stamp", stamp).set("row", row), own.resolve(RECORD));
            return row;
        } catch (CancellationException e) {
            throw e;
        } catch (RuntimeException | OutOfMemoryError | LinkageError e) {
            return row.put("status", "failed")
                    .put(
                            "message",
                            e instanceof NonstatException mistake
                                    ? mistake.inFile(file.toString()).getMessage()
                                    : file + ": " + e);
        }
    }

    private static Optional<ObjectNode> earlier(Path own, String stamp) {
        try {
            return Json.read(
                    own.resolve(RECORD),
                    "run",
                    root -> Optional.of(root)
                            .filter(record -> record.path("stamp").asText().equals(stamp))
                            .map(record -> record.withObjectProperty("row")));
        } catch (NonstatException absentOrDamaged) {
            return Optional.empty();
        }
    }

    /** A result itself as JSON, even where its own product is JSON too. */
    private record JsonProduct(Result result) implements Product {
        @Override
        public List<String> extensions() {
            return List.of("json");
        }

        @Override
        public void write(String extension, OutputStream out, Context context) throws IOException {
            Extensions.get(ResultWriter.class, "json").write(result, out);
        }
    }
}
