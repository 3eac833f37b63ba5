package org.nonstat.workspace;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nonstat.api.NonstatException;

/** Data files and the studies run on them. It never changes. It holds no results, since a study gives the same again. */
public final class Workspace {
    /** The extension of a saved workspace, without the dot. */
    public static final String EXTENSION = "nonstat";

    private final ObjectNode header;

    /** Each comes after those that it takes. The shared options are among them. */
    private final List<Item> items;

    private Workspace(ObjectNode header, List<Item> items) {
        this.header = header;
        this.items = items;
    }

    public static Workspace empty() {
        return new Workspace(Json.start("workspace"), List.of());
    }

    /**
     * Reads a workspace. A data file that has moved together with it is found again.
     *
     * @throws NonstatException if it is damaged or of a newer version
     */
    public static Workspace read(Path file) {
        return Json.read(file, "workspace", root -> {
            if (!root.path("items").isArray()) {
                throw Json.wrong("items", "a list");
            }
            Workspace workspace = new Workspace(root.deepCopy().without(List.of("items", "shared")), List.of());
            for (JsonNode node : root.get("items")) {
                workspace = workspace.with(workspace.checked(node, file));
            }
            // The studies hold a copy of what they share, so an entry that has lost its data can be passed over.
            for (JsonNode node : root.path("shared")) {
                Item shared = new Item(node.isObject() ? (ObjectNode) node : Json.MAPPER.createObjectNode());
                if (shared.isShared()
                        && shared.isStudy()
                        && shared.inputs().size() == 1
                        && workspace.find(shared.id()).isEmpty()
                        && workspace.find(shared.inputs().get(0)).isPresent()) {
                    workspace = workspace.with(shared);
                }
            }
            return workspace;
        });
    }

    private Item checked(JsonNode node, Path file) {
        Item item = new Item(node.isObject() ? (ObjectNode) node : Json.MAPPER.createObjectNode());
        if (item.id().isEmpty()
                || find(item.id()).isPresent()
                || (item.isStudy()
                        ? item.inputs().isEmpty()
                        : !node.has("file") || !item.inputs().isEmpty())
                || item.inputs().stream().anyMatch(input -> find(input).isEmpty())) {
            throw Json.wrong(
                    "items[" + items.size() + "]",
                    "an object with an id of its own, and a file or else an analysis and earlier inputs");
        }
        if (item.isStudy()) {
            return item;
        }
        try {
            Path beside = file.toAbsolutePath()
                    .resolveSibling(
                            node.path("relative").asText(node.get("file").asText()))
                    .normalize();
            return new Item(item.fields()
                    .put("file", (Files.exists(beside) ? beside : item.file()).toString())
                    .without("relative"));
        } catch (InvalidPathException e) {
            throw Json.wrong("items[" + items.size() + "].file", "a name that this system allows");
        }
    }

    /**
     * Saves this workspace, whole or not at all.
     *
     * @throws NonstatException if the file cannot be written
     */
    public void save(Path file) {
        ObjectNode root = header.deepCopy();
        ArrayNode saved = root.putArray("items");
        Path folder = requireNonNull(file.toAbsolutePath().normalize().getParent());
        shared().forEach(item -> root.withArrayProperty("shared").add(item.fields()));
        items().forEach(item -> saved.add(
                item.isStudy() || !Objects.equals(folder.getRoot(), item.file().getRoot())
                        ? item.fields()
                        : item.fields()
                                .put(
                                        "relative",
                                        folder.relativize(item.file())
                                                .toString()
                                                .replace(File.separatorChar, '/'))));
        Json.write(root, file);
    }

    /** Returns the data files and the studies. */
    public List<Item> items() {
        return items.stream().filter(item -> !item.isShared()).toList();
    }

    /** Returns the {@link Item#shared options that studies share}. */
    public List<Item> shared() {
        return items.stream().filter(Item::isShared).toList();
    }

    public Optional<Item> find(String id) {
        return items.stream().filter(item -> item.id().equals(id)).findFirst();
    }

    /** Returns the studies whose first input has an id; for the empty id, the data files. */
    public List<Item> under(String id) {
        return items().stream()
                .filter(item -> (item.isStudy() ? item.inputs().get(0) : "").equals(id))
                .toList();
    }

    /** Returns this workspace with an item added, or put in place of the one with its id. */
    public Workspace with(Item item) {
        return new Workspace(
                header,
                find(item.id()).isPresent()
                        ? items.stream()
                                .map(old -> old.id().equals(item.id()) ? item : old)
                                .toList()
                        : Stream.concat(items.stream(), Stream.of(item)).toList());
    }

    /** Returns this workspace without an item and all that take its data. Studies that shared it keep their options, and no file is touched. */
    public Workspace without(String id) {
        Set<String> gone = new HashSet<>(Set.of(id));
        items.stream()
                .filter(item -> item.inputs().stream().anyMatch(gone::contains))
                .forEachOrdered(item -> gone.add(item.id()));
        return new Workspace(
                header,
                items.stream()
                        .filter(item -> !gone.contains(item.id()))
                        .map(item -> gone.contains(item.shares()) ? item.sharing("", List.of()) : item)
                        .toList());
    }

    /** Returns the way from a data file to an item, along first inputs. */
    public List<Item> chain(Item item) {
        return item.isStudy()
                ? Stream.concat(chain(find(item.inputs().get(0)).orElseThrow()).stream(), Stream.of(item))
                        .toList()
                : List.of(item);
    }

    /**
     * Returns the command that repeats a study with all the steps before it, as one line for a POSIX shell. The
     * data pass as CSV, which keeps neither annotations nor the numbers that rows had before a cut. Where those matter,
     * the command of the study's own result takes another way.
     *
     * @throws NonstatException if an analysis is not installed
     */
    public String command(Item study) {
        return lineage(study).command();
    }

    Lineage.Step lineage(Item study) {
        return new Lineage.Step(
                Studies.analysis(study.analysis()),
                study.arguments(),
                study.seed(),
                study.inputs().stream()
                        .map(id -> find(id).orElseThrow())
                        .<Lineage>map(input -> input.isStudy()
                                ? lineage(input)
                                : new Lineage.Read(input.file().toString(), input.arguments()))
                        .toList());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Workspace workspace
                && items().equals(workspace.items())
                && shared().equals(workspace.shared());
    }

    @Override
    public int hashCode() {
        return items().hashCode();
    }
}
