package org.nonstat.workspace;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.TreeSet;
import java.util.UUID;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;
import org.nonstat.api.Arguments;
import org.nonstat.api.Context;

/**
 * A data file, a study of other items, or options that several studies share. It never changes, and keeps any field of its
 * file that it does not know.
 */
public final class Item {
    /** How a data file compares with what it was when it was added. */
    public enum Condition {
        INTACT,
        CHANGED,
        MISSING
    }

    private static final int CHECKED_BYTES = 16 << 20;

    private final ObjectNode fields;

    Item(ObjectNode fields) {
        this.fields = fields;
    }

    private static ObjectNode fresh(String name, Arguments arguments) {
        return Json.MAPPER
                .createObjectNode()
                .put("id", UUID.randomUUID().toString())
                .put("name", name)
                .set("options", Json.of(arguments));
    }

    /** Returns a data file with the options to read it by. It reads some of the file, to know it again. */
    public static Item data(Path file, Arguments reading) {
        return new Item(fresh(String.valueOf(file.toAbsolutePath().normalize().getFileName()), reading)).linkedTo(file);
    }

    /** Returns a study of the data of other items, which are given by their ids. */
    public static Item study(String name, String analysis, List<String> inputs, Arguments arguments, long seed) {
        return new Item(fresh(name, arguments)
                .put("analysis", analysis)
                .put("seed", seed)
                .set("inputs", Json.MAPPER.valueToTree(inputs)));
    }

    /** Returns options for studies to share, such as a strategy. They are some of those of an analysis, and stand under some data. */
    public static Item shared(String name, String analysis, String input, Arguments arguments) {
        return new Item(study(name, analysis, List.of(input), arguments, Context.DEFAULT_SEED)
                .fields
                .put("shared", true));
    }

    public String id() {
        return fields.path("id").asText();
    }

    public String name() {
        return fields.path("name").asText();
    }

    public boolean isStudy() {
        return fields.has("analysis");
    }

    /** Returns whether it is {@link #shared} options. They have the fields of a study, but are never run. */
    public boolean isShared() {
        return fields.path("shared").asBoolean();
    }

    /** Returns the id of the options that a study shares, or an empty string. Its own arguments hold a copy of them. */
    public String shares() {
        return fields.path("shares").asText();
    }

    /** Returns the settings in which a study goes its own way, such as those that it searches. */
    public List<String> own() {
        return fields.path("own").valueStream().map(JsonNode::asText).toList();
    }

    /** Returns this study as one that shares some options but for its own settings or, with an empty id, none. */
    public Item sharing(String id, Collection<String> own) {
        ObjectNode changed = fields().without(List.of("shares", "own"));
        return new Item(
                id.isEmpty()
                        ? changed
                        : changed.put("shares", id).set("own", Json.MAPPER.valueToTree(new TreeSet<>(own))));
    }

    /** Returns what the user has marked on this item's data. */
    public List<Mark> marks() {
        return fields.path("marks")
                .valueStream()
                .map(mark -> Mark.of(
                        mark.path("label").asText(),
                        mark.path("from").asText(),
                        mark.path("to").asText()))
                .toList();
    }

    public Item withMarks(List<Mark> marks) {
        ObjectNode changed = fields().without("marks");
        marks.forEach(mark -> changed.withArrayProperty("marks")
                .addObject()
                .put("label", mark.label())
                .put("from", mark.from())
                .put("to", mark.to()));
        return new Item(changed);
    }

    /** Returns the id of a study's analysis. */
    public String analysis() {
        return fields.path("analysis").asText();
    }

    /** Returns the ids of the items that a study takes; none for a data file. */
    public List<String> inputs() {
        return fields.path("inputs").valueStream().map(JsonNode::asText).toList();
    }

    /** Returns a study's arguments, or a data file's options for reading. */
    public Arguments arguments() {
        return Json.arguments(fields.path("options"));
    }

    public long seed() {
        return fields.path("seed").asLong(Context.DEFAULT_SEED);
    }

    /** Returns what a study found when it last ran. */
    public List<String> findings() {
        return fields.path("findings").valueStream().map(JsonNode::asText).toList();
    }

    public Path file() {
        return Path.of(fields.path("file").asText());
    }

    public Item named(String name) {
        return new Item(fields().put("name", name));
    }

    public Item with(Arguments arguments, long seed) {
        return new Item(fields().put("seed", seed).set("options", Json.of(arguments)));
    }

    public Item withFindings(List<String> findings) {
        return new Item(fields().set("findings", Json.MAPPER.valueToTree(findings)));
    }

    /** Returns this data item on another file, or on its own file as that is now. */
    public Item linkedTo(Path file) {
        return new Item(fields().put("file", file.toAbsolutePath().normalize().toString())
                .put("fingerprint", fingerprint(file)));
    }

    /** Returns what a data item's file was like when it was linked. Files with the same content have the same. */
    public String fingerprint() {
        return fields.path("fingerprint").asText();
    }

    /** Looks at a data item's file. */
    public Condition condition() {
        return !Files.exists(file())
                ? Condition.MISSING
                : fingerprint(file()).equals(fingerprint()) ? Condition.INTACT : Condition.CHANGED;
    }

    ObjectNode fields() {
        return fields.deepCopy();
    }

    /** The size, and a checksum of the first and the last 16 MiB, or of a folder's names and sizes. A copy has the same. */
    private static String fingerprint(Path path) {
        CRC32 sum = new CRC32();
        File[] pieces = path.toFile().listFiles();
        if (pieces != null) {
            Arrays.stream(pieces)
                    .sorted()
                    .forEach(piece -> sum.update((piece.getName() + piece.length()).getBytes(UTF_8)));
            return pieces.length + "-" + Long.toHexString(sum.getValue());
        }
        try (InputStream in = Files.newInputStream(path)) {
            long size = Files.size(path);
            sum.update(in.readNBytes(CHECKED_BYTES));
            in.skipNBytes(Math.max(0, size - 2L * CHECKED_BYTES));
            sum.update(in.readNBytes(CHECKED_BYTES));
            return size + "-" + Long.toHexString(sum.getValue());
        } catch (IOException e) {
            return "unreadable";
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Item item && fields.equals(item.fields);
    }

    @Override
    public int hashCode() {
        return fields.hashCode();
    }
}
