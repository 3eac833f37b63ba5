package org.nonstat.application.release;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What a program may rely on in the output of a command, as named lines of text. The values of a list are summed up by
 * their count, the first, the last, and a weighted mean or a hash, so that any change shows and the record stays small.
 */
final class Facts {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final Pattern FOR_PEOPLE = Pattern.compile("(findings|warnings|headline|stamp)\\b.*");

    /** Machines differ in the last digits of exp and log. */
    private static final double TOLERANCE = 1e-7;

    private final Map<String, String> lines = new LinkedHashMap<>();
    private final boolean withValues;

    Facts(boolean withValues) {
        this.withValues = withValues;
    }

    Map<String, String> lines() {
        return lines;
    }

    /** A list that may grow at its end. */
    void addOrder(String name, Stream<String> items) {
        lines.put(name, "begins " + items.collect(Collectors.joining(" ")));
    }

    /** A list that may grow anywhere. */
    void addSet(String name, Stream<String> items) {
        lines.put(name, "has " + items.collect(Collectors.joining(" ")));
    }

    void addCsv(String name, String text) {
        addOrder(name, Arrays.stream(text.lines().findFirst().orElse("").split(",", -1)));
    }

    void addJson(String prefix, String text) throws IOException {
        JsonNode root = JSON.readTree(text);
        Map<String, List<JsonNode>> leaves = new LinkedHashMap<>();
        collect("", root, leaves);
        leaves.forEach((path, values) -> {
            if (!FOR_PEOPLE.matcher(path).matches()) {
                lines.put(prefix + path, withValues ? types(values) + " " + digest(values) : types(values));
            }
        });
        addSet(prefix + "keys", root.propertyStream().map(key -> key.getKey() + ":" + type(key.getValue())));
        if (root.has("tables")) {
            addOrder(prefix + "main table", names(root.get("tables")).limit(1));
            for (Map.Entry<String, JsonNode> table : root.get("tables").properties()) {
                addOrder(
                        prefix + "columns of " + table.getKey(),
                        names(table.getValue().path(0)));
            }
        }
    }

    private static Stream<String> names(JsonNode object) {
        return object.propertyStream().map(Map.Entry::getKey);
    }

    private static void collect(String path, JsonNode node, Map<String, List<JsonNode>> leaves) {
        if (node.isObject()) {
            node.forEachEntry((key, value) -> collect(path.isEmpty() ? key : path + "." + key, value, leaves));
        } else if (node.isArray()) {
            node.forEach(item -> collect(path + "[]", item, leaves));
        } else {
            leaves.computeIfAbsent(path, key -> new ArrayList<>()).add(node);
        }
    }

    private static String type(JsonNode value) {
        return value.isIntegralNumber() ? "integer" : value.getNodeType().name().toLowerCase(Locale.ROOT);
    }

    private static String types(List<JsonNode> values) {
        return values.stream().map(Facts::type).distinct().sorted().collect(Collectors.joining("|"));
    }

    private static String digest(List<JsonNode> values) {
        int count = values.size();
        if (count == 1) {
            return text(values.get(0));
        }
        double mean = 0;
        int hash = 0;
        for (int k = 0; k < count; k++) {
            JsonNode value = values.get(k);
            mean += value.isNumber() ? value.asDouble() * (1 + (double) k / count) / count : 0;
            hash = 31 * hash + (value.isNumber() ? 0 : value.toString().hashCode());
        }
        return "x" + count + " " + text(values.get(0)) + " " + text(values.get(count - 1))
                + (mean == 0 ? "" : " " + text(mean)) + (hash == 0 ? "" : " #" + Integer.toHexString(hash));
    }

    private static String text(JsonNode value) {
        return value.isFloatingPointNumber() ? text(value.asDouble()) : value.toString();
    }

    private static String text(double number) {
        return Double.toString(Double.parseDouble(String.format(Locale.ROOT, "%.9e", number)));
    }

    /** Returns a line on each released fact that does not hold of these. */
    List<String> breaches(Map<String, String> released) {
        return released.entrySet().stream()
                .filter(fact -> !lines.containsKey(fact.getKey()) || !holds(fact.getValue(), lines.get(fact.getKey())))
                .map(fact -> fact.getKey() + ": was " + fact.getValue() + ", is "
                        + lines.getOrDefault(fact.getKey(), "gone"))
                .toList();
    }

    private static boolean holds(String released, String present) {
        List<String> was = List.of(released.split(" "));
        List<String> is = List.of(present.split(" "));
        return switch (was.get(0)) {
            case "has" -> is.containsAll(was);
            case "begins" ->
                is.size() >= was.size() && is.subList(0, was.size()).equals(was);
            default ->
                is.size() == was.size() && IntStream.range(0, was.size()).allMatch(k -> agree(was.get(k), is.get(k)));
        };
    }

    private static boolean agree(String was, String is) {
        if (was.equals(is)) {
            return true;
        }
        String decimal = "-?\\d+\\.\\d+(E-?\\d+)?";
        return was.matches(decimal)
                && is.matches(decimal)
                && Math.abs(Double.parseDouble(was) - Double.parseDouble(is))
                        <= TOLERANCE * (1e-5 + Math.abs(Double.parseDouble(was)));
    }
}
