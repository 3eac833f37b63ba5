package org.nonstat.workspace;

import java.io.File;
import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.nonstat.api.Analysis;
import org.nonstat.api.Arguments;
import org.nonstat.api.Context;
import org.nonstat.api.Dataset;
import org.nonstat.api.Datasets;
import org.nonstat.api.Extensions;
import org.nonstat.api.Job;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Result;
import org.nonstat.api.Source;
import org.nonstat.api.Words;

/** Works out the items of a workspace, and remembers them while memory allows and nothing that they rest on has changed. */
public final class Studies {
    private final Map<String, SoftReference<Object>> known = new ConcurrentHashMap<>();

    /** Returns a worker that knows nothing yet. */
    public Studies() {}

    /**
     * Returns a file's data, or those that a study derives.
     *
     * @throws NonstatException if the file cannot be read, or the study fails or derives none
     */
    public Dataset dataset(Workspace workspace, Item item, Context context) {
        if (item.isStudy()) {
            return derived(settled(workspace, item, context), item.name());
        }
        return remembered(
                workspace, item, Dataset.class, () -> Datasets.read(Source.of(item.file()), item.arguments(), context));
    }

    /**
     * Returns a study's result, whose command includes the studies before it. One with the option {@code follow} reads its file as that grows.
     *
     * @throws NonstatException if the study fails, or its analysis is not installed
     */
    public Result result(Workspace workspace, Item study, Context context) {
        Analysis analysis = analysis(study.analysis());
        List<Item> inputs = study.inputs().stream()
                .map(id -> workspace.find(id).orElseThrow())
                .toList();
        Arguments arguments = inputs.get(0).isStudy()
                ? study.arguments()
                : inputs.get(0).arguments().with(study.arguments().asText());
        if ("true".equals(arguments.asText().get("follow")) && !inputs.get(0).isStudy()) {
            return Job.of(analysis, List.of(Source.of(inputs.get(0).file())), arguments)
                    .run(context.withSeed(study.seed()));
        }
        return remembered(workspace, study, Result.class, () -> {
            List<Result> before = new ArrayList<>();
            List<Dataset> datasets = new ArrayList<>();
            for (Item input : inputs) {
                if (input.isStudy()) {
                    before.add(settled(workspace, input, context));
                    datasets.add(derived(before.get(before.size() - 1), input.name()));
                } else {
                    datasets.add(dataset(workspace, input, context));
                }
            }
            Result result = Job.onDatasets(analysis, datasets, arguments).run(context.withSeed(study.seed()));
            return workspace.lineage(study).sign(result, before);
        });
    }

    /** Returns a study's result on its data as they are now, even if the study is set to follow them. */
    public Result settled(Workspace workspace, Item study, Context context) {
        return result(workspace, study.with(study.arguments().without("follow"), study.seed()), context);
    }

    /** Forgets an item, as when a file that one of its options names may have changed. */
    public void forget(Workspace workspace, Item item) {
        String key = key(workspace, item);
        known.keySet().removeIf(other -> other.contains(key));
    }

    private <T> T remembered(Workspace workspace, Item item, Class<T> type, Supplier<T> work) {
        String key = key(workspace, item);
        return Optional.ofNullable(known.get(key))
                .map(SoftReference::get)
                .map(type::cast)
                .orElseGet(() -> {
                    T made = work.get();
                    // A file that is followed leaves a key for each size that it had.
                    known.values().removeIf(old -> old.refersTo(null));
                    known.put(key, new SoftReference<>(made));
                    return made;
                });
    }

    private static String key(Workspace workspace, Item item) {
        File file = item.file().toFile();
        return List.of(
                        item.analysis(),
                        file,
                        file.length(),
                        file.lastModified(),
                        item.arguments().asText(),
                        item.seed(),
                        item.inputs().stream()
                                .map(id -> key(workspace, workspace.find(id).orElseThrow()))
                                .toList())
                .toString();
    }

    static Dataset derived(Result result, String name) {
        return result.derived()
                .orElseThrow(() -> NonstatException.badUsage(
                        Words.quoted(name) + " makes no data for another study",
                        "Choose a file, or a study such as cut or bars"));
    }

    static Analysis analysis(String id) {
        return Extensions.find(Analysis.class, id)
                .orElseThrow(() -> NonstatException.badUsage(
                        "the analysis " + Words.quoted(id) + " is not installed", "Install the plugin that has it"));
    }
}
