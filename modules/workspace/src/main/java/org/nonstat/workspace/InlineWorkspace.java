package org.nonstat.workspace;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.File;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nonstat.api.Dataset;
import org.nonstat.api.Figure;
import org.nonstat.api.Job;
import org.nonstat.api.Quantity;
import org.nonstat.api.Result;
import org.nonstat.api.Variable;

/**
 * Writes the steps that lead to a result as a workspace that is piped to {@code nonstat workspace}. It is harder to read
 * than a pipe of CSV, but CSV has no place for annotations, nor for the numbers that rows had before a cut.
 */
final class InlineWorkspace {
    private static final String BEGINNING = "printf %s '";
    private static final Set<String> PLACES = Set.of("PLACE", "FROM:TO", "MARKS");

    private InlineWorkspace() {}

    static String of(Lineage.Step step) {
        ObjectNode root = Json.MAPPER.createObjectNode().put("version", 1);
        String last = add(step, root.putArray("items"));
        return BEGINNING + root.toString().replace("'", "'\\''") + "' | nonstat workspace - --study " + last;
    }

    private static String add(Lineage lineage, ArrayNode items) {
        ObjectNode item = Json.MAPPER.createObjectNode();
        if (lineage instanceof Lineage.Step step) {
            List<String> inputs =
                    step.inputs().stream().map(input -> add(input, items)).toList();
            item.put("name", "step" + items.size())
                    .put("analysis", step.analysis().id())
                    .put("seed", step.seed());
            item.set("inputs", Json.MAPPER.valueToTree(inputs));
            item.set("options", Json.of(step.arguments()));
        } else {
            item.put("file", new File(lineage.origin().file()).getAbsolutePath());
            item.set("options", Json.of(lineage.origin().reading()));
        }
        String id = "step" + items.size();
        items.add(item.put("id", id));
        return id;
    }

    /** Returns whether a step would give another result if the data of the results before it came as CSV. */
    static boolean isNeeded(Lineage.Step step, Result result, List<Result> before) {
        return before.stream()
                .anyMatch(earlier -> earlier.command().startsWith(BEGINNING)
                        || (earlier.derived()
                                        .filter(InlineWorkspace::isMoreThanItsCsv)
                                        .isPresent()
                                && (isGivenPlaces(step) || givesPlaces(result))));
    }

    private static boolean isMoreThanItsCsv(Dataset data) {
        return !data.events().isEmpty()
                || data.series().stream()
                        .anyMatch(one -> one.size() > 0 && one.timeline().row(one.size() - 1) != one.size() - 1);
    }

    private static boolean isGivenPlaces(Lineage.Step step) {
        return Stream.concat(Job.inputParameters().stream(), step.analysis().descriptor().parameters().stream())
                .filter(step.arguments()::has)
                .anyMatch(option ->
                        PLACES.contains(option.label()) || option.quantity().kind() == Quantity.Kind.PLACE);
    }

    /** Derived data pass their rows and annotations on to the next step. A number that nobody described may be a row. */
    private static boolean givesPlaces(Result result) {
        Stream<Variable> columns = result.tables().stream()
                .flatMap(table -> IntStream.range(0, table.columns().size()).mapToObj(table::variable));
        return result.derived().filter(InlineWorkspace::isMoreThanItsCsv).isPresent()
                || Stream.concat(columns, result.figures().stream().map(Figure::variable))
                        .anyMatch(variable -> variable.quantity().kind() == Quantity.Kind.PLACE
                                || (variable.quantity().kind() == Quantity.Kind.NUMBER
                                        && variable.meaning().isEmpty()));
    }
}
