package org.nonstat.desktop.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.util.Arrays;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nonstat.api.Arguments;
import org.nonstat.workspace.Item;
import org.nonstat.workspace.Workspace;

/** Short texts that are equal if, and only if, a study would give the same result. No name or path of data is part of one. */
public final class Signatures {

    private Signatures() {}

    /** Covers the arguments of an item and of all before it. It reads no file. */
    public static String ofSettings(Workspace workspace, Item item) {
        return digest(Stream.of(
                        Stream.of(item.analysis(), Long.toString(item.seed())),
                        new TreeMap<>(item.arguments().asText())
                                .entrySet().stream().flatMap(entry -> Stream.of(entry.getKey(), entry.getValue())),
                        item.isStudy()
                                ? inputs(workspace, item).map(input -> ofSettings(workspace, input))
                                : Stream.of(item.fingerprint()))
                .flatMap(parts -> parts));
    }

    /** Covers the data files as they are now, and any file that an argument names. Call it off the event thread. */
    public static String ofFiles(Workspace workspace, Item item) {
        if (!item.isStudy()) {
            return item.linkedTo(item.file()).fingerprint();
        }
        Stream<String> named = item.arguments().asText().values().stream()
                .flatMap(value -> Stream.concat(Stream.of(value), Arrays.stream(value.split("[=;]", -1))))
                .map(word -> new File(word.strip()))
                .filter(File::isFile)
                .distinct()
                .sorted()
                .map(file -> Item.data(file.toPath(), Arguments.none()).fingerprint());
        return digest(Stream.concat(named, inputs(workspace, item).map(input -> ofFiles(workspace, input))));
    }

    private static Stream<Item> inputs(Workspace workspace, Item item) {
        return item.inputs().stream().flatMap(id -> workspace.find(id).stream());
    }

    static String digest(Stream<String> parts) {
        return UUID.nameUUIDFromBytes(parts.map(part -> part.length() + ":" + part)
                        .collect(Collectors.joining())
                        .getBytes(UTF_8))
                .toString();
    }
}
