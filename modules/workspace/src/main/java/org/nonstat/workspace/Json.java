package org.nonstat.workspace;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.nonstat.api.Arguments;
import org.nonstat.api.Context;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Product;
import org.nonstat.output.Outputs;

/** What the JSON files of this module share: a name and a version, and an atomic save. */
final class Json {
    static final ObjectMapper MAPPER = new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);
    private static final int VERSION = 1;
    private static final long MOST_BYTES = 64 << 20;

    private Json() {}

    static ObjectNode start(String kind) {
        return MAPPER.createObjectNode().put("format", "nonstat-" + kind).put("version", VERSION);
    }

    /** Reads a file and makes something of it. Every error names the file. */
    static <T> T read(Path file, String kind, Function<ObjectNode, T> make) {
        try {
            if (Files.size(file) > MOST_BYTES) {
                throw NonstatException.badData("it is too large for a " + kind, "Check that it is the right file");
            }
            JsonNode root = MAPPER.readTree(Files.readAllBytes(file));
            if (!root.isObject()
                    || !root.path("format").asText("nonstat-" + kind).equals("nonstat-" + kind)
                    || root.path("version").asInt() < 1) {
                throw NonstatException.badData(
                        "it is no " + kind,
                        "A " + kind + " is a JSON object with \"format\": \"nonstat-" + kind + "\" and \"version\": "
                                + VERSION);
            }
            if (root.get("version").asInt() > VERSION) {
                throw NonstatException.badData(
                        "the " + kind + " is of version " + root.get("version") + ", and this Nonstat reads version "
                                + VERSION,
                        "Use a newer Nonstat; the file is left as it is");
            }
            return make.apply((ObjectNode) root);
        } catch (JsonProcessingException e) {
            throw NonstatException.badData(
                            "it is not valid JSON, so it is no " + kind, "Correct it, or name another file")
                    .atLine(e.getLocation() == null ? 1 : e.getLocation().getLineNr())
                    .inFile(file.toString());
        } catch (IOException e) {
            throw NonstatException.of(e, file.toString());
        } catch (NonstatException e) {
            throw e.inFile(file.toString());
        }
    }

    static NonstatException wrong(String field, String need) {
        return NonstatException.badData("the field " + field + " is missing or wrong", "It must be " + need);
    }

    static void write(JsonNode root, Path file) {
        Outputs.save(
                new Product() {
                    @Override
                    public List<String> extensions() {
                        return List.of("json");
                    }

                    @Override
                    public void write(String extension, OutputStream out, Context context) throws IOException {
                        out.write((root.toPrettyString() + "\n").getBytes(UTF_8));
                    }
                },
                file,
                Context.create());
    }

    static ObjectNode of(Arguments arguments) {
        return MAPPER.valueToTree(arguments.asText());
    }

    /** A value may be typed as a text, a number, a flag, a list, or for {@code set} an object. */
    static Arguments arguments(JsonNode node) {
        Arguments arguments = Arguments.none();
        for (Map.Entry<String, JsonNode> entry : node.properties()) {
            arguments = arguments.with(entry.getKey(), text(entry.getValue()));
        }
        return arguments;
    }

    private static String text(JsonNode value) {
        return value.isArray()
                ? value.valueStream().map(Json::text).collect(Collectors.joining(","))
                : value.isObject()
                        ? value.propertyStream()
                                .map(entry -> entry.getKey() + "=" + text(entry.getValue()))
                                .collect(Collectors.joining(";"))
                        : value.asText();
    }
}
