package org.nonstat.desktop.store;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nonstat.api.Quantity;
import org.nonstat.api.Table;
import org.nonstat.api.Variable;

/** A table to JSON and back, column by column. A cell's text is kept only where its quantity would not spell it so. */
final class TableCodec {

    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

    private TableCodec() {}

    static ObjectNode write(Table table) {
        ObjectNode node = NODES.objectNode()
                .put("name", table.name())
                .put("title", table.title())
                .put("rows", table.size());
        node.putArray("columns")
                .addAll(IntStream.range(0, table.columns().size())
                        .mapToObj(column -> column(table, column))
                        .toList());
        return node;
    }

    private static ObjectNode column(Table table, int column) {
        ObjectNode node = VariableCodec.write(
                        table.variable(column),
                        IntStream.range(0, table.size())
                                .boxed()
                                .flatMap(row -> Stream.ofNullable(table.cell(row, column))))
                .put("key", table.columns().get(column))
                .put("detail", table.isDetail(column));
        Quantity quantity = table.variable(column).quantity();
        ArrayNode cells = node.putArray("cells");
        ObjectNode texts = node.putObject("texts");
        for (int row = 0; row < table.size(); row++) {
            Object cell = table.cell(row, column);
            String words = table.text(row, column);
            cells.add(write(cell));
            if (!words.equals(quantity.bare(cell))) {
                texts.put(Integer.toString(row), words);
            }
        }
        return node;
    }

    static Table read(JsonNode node) {
        Table.Builder<Integer> table = Table.of(
                        node.path("name").asText(), node.path("rows").asInt())
                .title(node.path("title").asText());
        for (JsonNode column : node.path("columns")) {
            Variable variable = VariableCodec.read(column);
            Table.Cells<Integer> cells = row -> value(column.path("cells").path(row));
            table.column(column.path("key").asText(), variable, cells)
                    .spelt(row -> column.path("texts")
                            .path(row.toString())
                            .asText(variable.quantity().bare(cells.of(row))));
            if (column.path("detail").asBoolean()) {
                table.detail();
            }
        }
        return table.build();
    }

    static JsonNode write(@Nullable Object value) {
        if (value instanceof List<?> items) {
            return NODES.arrayNode()
                    .addAll(items.stream().map(item -> write((Object) item)).toList());
        }
        if (value instanceof Integer || value instanceof Long) {
            return NODES.numberNode(((Number) value).longValue());
        }
        if (value instanceof Number number) {
            return Double.isFinite(number.doubleValue()) ? NODES.numberNode(number.doubleValue()) : NODES.nullNode();
        }
        if (value instanceof Boolean flag) {
            return NODES.booleanNode(flag);
        }
        return value == null ? NODES.nullNode() : NODES.textNode(value.toString());
    }

    static @Nullable Object value(JsonNode node) {
        return switch (node.getNodeType()) {
            case ARRAY -> node.valueStream().map(TableCodec::value).toList();
            case NUMBER -> node.numberValue();
            case BOOLEAN -> node.booleanValue();
            case STRING -> node.textValue();
            default -> null;
        };
    }
}
