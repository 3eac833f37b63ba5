package org.nonstat.workspace;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.nonstat.api.Quantity;
import org.nonstat.api.Result;
import org.nonstat.api.Section;
import org.nonstat.api.Table;
import org.nonstat.api.Variable;
import org.nonstat.api.Words;

/** Tells how a batch went: a row for each file, with the figures of every step. */
final class BatchSummary {
    enum Outcome {
        DONE,
        DONE_EARLIER,
        BAD_FILE,
        /** Nonstat or a plugin failed. */
        FAULT
    }

    /** The cells of a file by their columns, and what those stand for where the file's steps were run this time. */
    record Row(ObjectNode cells, Outcome outcome, Map<String, Variable> variables) {
        boolean failed() {
            return outcome == Outcome.BAD_FILE || outcome == Outcome.FAULT;
        }
    }

    private static final Variable FILES = Variable.of("Files", Quantity.COUNT, "The files that the recipe was run on.");
    private static final Variable FAILED = Variable.of("Failed", Quantity.COUNT, "The files that have no result.");
    private static final Variable EARLIER =
            Variable.of("Done earlier", Quantity.COUNT, "The files whose results were kept from an earlier run.");

    private BatchSummary() {}

    static Result of(List<Row> rows, Path folder) {
        List<Row> failed = rows.stream().filter(Row::failed).toList();
        int earlier = (int) rows.stream()
                .filter(row -> row.outcome() == Outcome.DONE_EARLIER)
                .count();
        Table table = table(rows);
        Result.Builder result = Result.builder()
                .title("Run a recipe")
                .origin("run", List.of(), "")
                .headline(
                        failed.isEmpty() ? Result.Tone.GOOD : Result.Tone.CAUTION,
                        "The recipe is done for " + Words.count(rows.size() - failed.size()) + " of "
                                + Words.count(rows.size(), "file")
                                + (earlier == 0 ? "" : ", " + Words.count(earlier) + " of them in an earlier run")
                                + (failed.isEmpty() ? "." : "; " + Words.count(failed.size()) + " failed."))
                .section(Section.titled("Where are the results?")
                        .with(folder.resolve("summary.csv")
                                + " has the figures of every file, and each file has a folder beside it.")
                        .with(table))
                .summary("files", FILES, rows.size())
                .summary("failed", FAILED, failed.size())
                .summary("doneEarlier", EARLIER, earlier)
                .table(table);
        failed.forEach(row -> result.warning(
                row.outcome() == Outcome.FAULT ? Result.Severity.SERIOUS : Result.Severity.CAUTION,
                row.cells().get("message").asText()));
        return result.build();
    }

    private static Table table(List<Row> rows) {
        Table.Builder<Row> table = Table.of("files", rows)
                .title("Files")
                .column(
                        "file",
                        Variable.of("File", Quantity.TEXT, "The file, as it was named."),
                        row -> cell(row, "file"))
                .column("status", Variable.of("Status", Quantity.TEXT, "Done, or failed."), row -> cell(row, "status"))
                .column(
                        "message",
                        Variable.of("Why it failed", Quantity.TEXT, "The error that stopped it."),
                        row -> cell(row, "message"))
                .detail();
        rows.stream()
                .flatMap(row -> row.cells().propertyStream().map(Map.Entry::getKey))
                .distinct()
                .filter(key -> key.contains("."))
                .forEach(key -> table.column(key, variable(key, rows), row -> cell(row, key))
                        .spelt(row -> row.variables()
                                .getOrDefault(key, variable(key, List.of()))
                                .quantity()
                                .spell(cell(row, key)))
                        .detail());
        return table.build();
    }

    /** A key is STEP.FIGURE. */
    private static Variable variable(String key, List<Row> rows) {
        String[] parts = key.split("\\.", 2);
        Variable figure = rows.stream()
                .map(row -> row.variables().get(key))
                .filter(Objects::nonNull)
                .findFirst()
                .orElseGet(() -> Variable.of(Words.title(parts[1]), Quantity.NUMBER, ""));
        return Variable.of(figure.title() + " (" + parts[0] + ")", figure.quantity(), figure.meaning());
    }

    private static @Nullable Object cell(Row row, String key) {
        JsonNode value = row.cells().path(key);
        if (value.isIntegralNumber()) {
            return value.asLong();
        }
        if (value.isNumber()) {
            return value.asDouble();
        }
        return value.isMissingNode() || value.isNull() ? null : value.asText();
    }
}
