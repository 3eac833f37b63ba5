package org.nonstat.desktop.store;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nonstat.api.Clock;
import org.nonstat.api.Quantity;
import org.nonstat.api.Series;
import org.nonstat.api.Timeline;
import org.nonstat.api.Values;
import org.nonstat.api.Variable;

/** A variable to JSON and back. Of its timeline only the two ends are kept, and the rows that its values name. */
final class VariableCodec {

    private VariableCodec() {}

    static ObjectNode write(Variable variable, Stream<Object> values) {
        Quantity quantity = variable.quantity();
        ObjectNode node = JsonNodeFactory.instance
                .objectNode()
                .put("title", variable.title())
                .put("meaning", variable.meaning())
                .put("kind", quantity.kind().name())
                .put("unit", quantity.unit());
        quantity.timeline().ifPresent(timeline -> {
            node.put("clock", timeline.clock().name())
                    .put("rate", timeline.rate().orElse(0));
            ArrayNode rows = node.putArray("rows");
            ArrayNode times = node.putArray("times");
            int last = timeline.size() - 1;
            if (last >= 0 && quantity.kind() == Quantity.Kind.LENGTH) {
                IntStream.of(0, last).distinct().forEach(index -> {
                    rows.add(index);
                    times.add(timeline.time(index));
                });
            } else if (last >= 0) {
                IntStream named = values.flatMap(
                                value -> value instanceof List<?> items ? items.stream() : Stream.of(value))
                        .filter(Number.class::isInstance)
                        .mapToInt(value -> ((Number) value).intValue())
                        .filter(row -> row > timeline.row(0) && row < timeline.row(last));
                IntStream.concat(IntStream.of(timeline.row(0), timeline.row(last)), named)
                        .sorted()
                        .distinct()
                        .forEach(row -> {
                            rows.add(row);
                            times.add(timeline.time(timeline.indexAtRow(row)));
                        });
            }
        });
        return node;
    }

    static Variable read(JsonNode node) {
        String unit = node.path("unit").asText();
        boolean timed = node.has("clock");
        Quantity quantity = switch (Quantity.Kind.valueOf(node.path("kind").asText())) {
            case NUMBER -> Quantity.NUMBER;
            case COUNT -> Quantity.COUNT;
            case SHARE -> Quantity.SHARE;
            case RETURN -> Quantity.RETURN;
            case PRICE -> Quantity.PRICE;
            case P_VALUE -> Quantity.P_VALUE;
            case TIME -> Quantity.TIME;
            case DURATION -> Quantity.DURATION;
            case TEXT -> Quantity.TEXT;
            case PLACE -> timed ? Quantity.placeOn(timeline(node)) : Quantity.PLACE;
            case LENGTH -> timed ? Quantity.lengthOf(blank(timeline(node))) : Quantity.LENGTH;
        };
        // A length on a timeline gives its unit in the plural.
        boolean plural = timed && quantity.kind() == Quantity.Kind.LENGTH;
        return Variable.of(
                node.path("title").asText(),
                quantity.in(plural ? unit.substring(0, unit.length() - 1) : unit),
                node.path("meaning").asText());
    }

    private static Series blank(Timeline timeline) {
        return Series.of("", Values.computed(timeline.size(), index -> 0), timeline);
    }

    private static Timeline timeline(JsonNode node) {
        int[] rows = node.path("rows").valueStream().mapToInt(JsonNode::asInt).toArray();
        if (rows.length == 0) {
            return Timeline.indexed(0);
        }
        int end = rows[rows.length - 1] + 1;
        double rate = node.path("rate").asDouble();
        return Timeline.interrupted(
                        end,
                        Clock.valueOf(node.path("clock").asText()),
                        rate > 0 ? rate : Double.NaN,
                        rows,
                        node.path("times")
                                .valueStream()
                                .mapToLong(JsonNode::asLong)
                                .toArray())
                .slice(rows[0], end);
    }
}
