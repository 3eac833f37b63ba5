package org.nonstat.workspace;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import org.nonstat.api.Analysis;
import org.nonstat.api.Context;
import org.nonstat.api.Extensions;
import org.nonstat.api.Figure;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Product;
import org.nonstat.api.Result;
import org.nonstat.api.ResultWriter;
import org.nonstat.api.Source;
import org.nonstat.api.Variable;
import org.nonstat.output.Outputs;

/** Runs a recipe over many files. Each gets a folder of results, and all get a row of {@code summary.csv}. */
public final class Batch {
    /** It is written last, so a folder that has it is complete. */
    private static final String RECORD = "done.json";

    private final Recipe recipe;

    private Batch(Recipe recipe) {
        this.recipe = recipe;
    }

    /**
     * Goes on past a bad file, and passes over one that is done already with this recipe and has not changed since. Each
     * file that fails is a warning of the result: a serious one where the fault is Nonstat's or a plugin's.
     *
     * @throws NonstatException if the folder cannot be written
     */
    public static Result run(Recipe recipe, List<Path> files, Path folder, Context context) {
        Batch batch = new Batch(recipe);
        batch.make(folder);
        List<Path> distinct = files.stream().distinct().toList();
        Map<String, Long> namesakes = distinct.stream()
                .collect(Collectors.groupingBy(file -> name(file).toLowerCase(Locale.ROOT), Collectors.counting()));
        List<BatchSummary.Row> rows = context.map("Running the recipe", distinct.size(), k -> {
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
        Result result = BatchSummary.of(rows, folder);
        save(result, folder.resolve("summary.csv"), context);
        return result;
    }

    private static String name(Path file) {
        return String.valueOf(file.toAbsolutePath().normalize().getFileName());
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

    private BatchSummary.Row one(Path file, Path own, Context context) {
        String stamp = recipe.json() + " " + file.toAbsolutePath().normalize() + " "
                + file.toFile().length() + " " + file.toFile().lastModified();
        Optional<ObjectNode> earlier = earlier(own, stamp);
        if (earlier.isPresent()) {
            return new BatchSummary.Row(earlier.get(), BatchSummary.Outcome.DONE_EARLIER, Map.of());
        }
        ObjectNode row =
                Json.MAPPER.createObjectNode().put("file", file.toString()).put("status", "done");
        try {
            List<Result> results = recipe.run(Source.of(file), context);
            make(own);
            Map<String, Variable> variables = new HashMap<>();
            for (int k = 0; k < results.size(); k++) {
                Result result = results.get(k);
                String name = (k + 1) + "-" + result.analysis();
                saveStep(result, own, name, context);
                boolean twice = results.stream()
                                .filter(other -> other.analysis().equals(result.analysis()))
                                .count()
                        > 1;
                Iterator<Figure> figures = result.figures().iterator();
                result.summary().forEach((key, value) -> {
                    String column = (twice ? name : result.analysis()) + "." + key;
                    variables.put(column, figures.next().variable());
                    row.set(
                            column,
                            Json.MAPPER.valueToTree(
                                    value instanceof Double number && !Double.isFinite(number) ? null : value));
                });
            }
            Json.write(Json.start("run").put("stamp", stamp).set("row", row), own.resolve(RECORD));
            return new BatchSummary.Row(row, BatchSummary.Outcome.DONE, variables);
        } catch (CancellationException e) {
            throw e;
        } catch (NonstatException e) {
            return failed(
                    row,
                    BatchSummary.Outcome.BAD_FILE,
                    e.inFile(file.toString()).getMessage());
        } catch (OutOfMemoryError e) {
            return failed(row, BatchSummary.Outcome.BAD_FILE, file + ": it needs more memory than Java was given.");
        } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError e) {
            return failed(row, BatchSummary.Outcome.FAULT, Extensions.explain(e) + ". That left " + file + " undone.");
        }
    }

    private static BatchSummary.Row failed(ObjectNode row, BatchSummary.Outcome outcome, String message) {
        return new BatchSummary.Row(row.put("status", "failed").put("message", message), outcome, Map.of());
    }

    private static void saveStep(Result result, Path own, String name, Context context) {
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
                        own.resolve(name + "-made." + product.extensions().get(0)),
                        context));
        result.derived()
                .filter(data -> result.product().isEmpty())
                .ifPresent(data -> save(result, own.resolve(name + "-made.csv"), context));
        Extensions.get(Analysis.class, result.analysis())
                .defaultOutput()
                .ifPresent(usual -> save(result, own.resolve(usual), context));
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
