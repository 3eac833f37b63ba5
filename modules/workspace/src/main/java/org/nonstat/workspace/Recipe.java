package org.nonstat.workspace;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.nonstat.api.Analysis;
import org.nonstat.api.Arguments;
import org.nonstat.api.Context;
import org.nonstat.api.Dataset;
import org.nonstat.api.Datasets;
import org.nonstat.api.Job;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Parameter;
import org.nonstat.api.Result;
import org.nonstat.api.Source;
import org.nonstat.api.Words;

/** A chain of analyses with their arguments. Each takes the data that the latest one before it derived, or else the file's. */
public final class Recipe {
    private record Step(String analysis, Arguments arguments, long seed) {}

    private final Arguments reading;
    private final List<Step> steps;

    private Recipe(Arguments reading, List<Step> steps) {
        this.reading = reading;
        this.steps = steps;
    }

    /** Returns the steps that lead from its data file to a study. */
    public static Recipe of(Workspace workspace, Item study) {
        List<Item> chain = workspace.chain(study);
        return new Recipe(
                chain.get(0).arguments(),
                chain.stream()
                        .skip(1)
                        .map(item -> new Step(item.analysis(), item.arguments(), item.seed()))
                        .toList());
    }

    /**
     * Reads a recipe, and checks every step.
     *
     * @throws NonstatException if it is wrong, of a newer version, or needs what is not installed
     */
    public static Recipe read(Path file) {
        return Json.read(file, "recipe", root -> {
            only(root, "", "format", "version", "reading", "steps");
            if (!root.path("steps").isArray() || root.get("steps").isEmpty()) {
                throw Json.wrong("steps", "a list of at least one step");
            }
            List<Step> steps = new ArrayList<>();
            for (JsonNode node : root.get("steps")) {
                String path = "steps[" + steps.size() + "].";
                only(node, path, "analysis", "options", "seed");
                if (!node.path("analysis").isTextual()
                        || (node.has("options") && !node.get("options").isObject())) {
                    throw Json.wrong(
                            path + (node.path("analysis").isTextual() ? "options" : "analysis"),
                            "as in {\"analysis\": \"stationarity\", \"options\": {\"window\": 300}}");
                }
                Step step = new Step(
                        node.get("analysis").asText(),
                        Json.arguments(node.path("options")),
                        node.path("seed").asLong(Context.DEFAULT_SEED));
                Job.of(
                        Studies.analysis(step.analysis()),
                        Dataset.builder("", Dataset.Kind.TABLE).build(),
                        step.arguments());
                steps.add(step);
            }
            Arguments reading = Json.arguments(root.path("reading"));
            reading.check("reading", Datasets.parameters());
            return new Recipe(reading, List.copyOf(steps));
        });
    }

    private static void only(JsonNode node, String path, String... names) {
        node.propertyStream()
                .map(Map.Entry::getKey)
                .filter(name -> !List.of(names).contains(name))
                .findFirst()
                .ifPresent(name -> {
                    throw Json.wrong(path + Words.printable(name), "one of " + String.join(", ", names));
                });
    }

    /** Saves this recipe, whole or not at all. */
    public void save(Path file) {
        Json.write(json(), file);
    }

    ObjectNode json() {
        ObjectNode root = Json.start("recipe").set("reading", Json.of(reading));
        ArrayNode list = root.putArray("steps");
        steps.forEach(step -> list.addObject()
                .put("analysis", step.analysis())
                .put("seed", step.seed())
                .set("options", Json.of(step.arguments())));
        return root;
    }

    /**
     * Returns the result of each step on one source. It depends on the recipe and the source's bytes alone, and writes nothing.
     * The command of each result includes the steps that made its data.
     *
     * @throws NonstatException if the source cannot be read, or a step fails on it
     */
    public List<Result> run(Source source, Context context) {
        Arguments readBy = reading.with(steps.get(0).arguments().asText());
        Dataset data = Datasets.read(source, readBy, context);
        Lineage madeBy = new Lineage.Read(source.name(), forReading(readBy));
        List<Result> before = List.of();
        List<Result> results = new ArrayList<>();
        for (Step step : steps) {
            Analysis analysis = Studies.analysis(step.analysis());
            Lineage.Step lineage = new Lineage.Step(analysis, step.arguments(), step.seed(), List.of(madeBy));
            Result result = Job.of(analysis, data, step.arguments()).run(context.withSeed(step.seed()));
            results.add(lineage.sign(result, before));
            if (result.derived().isPresent()) {
                data = result.derived().get();
                madeBy = lineage;
                before = List.of(results.get(results.size() - 1));
            }
        }
        return results;
    }

    private static Arguments forReading(Arguments all) {
        Map<String, String> kept = new LinkedHashMap<>(all.asText());
        kept.keySet()
                .retainAll(Datasets.parameters().stream().map(Parameter::name).toList());
        return Arguments.none().with(kept);
    }
}
