package org.nonstat.desktop.store;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.function.IntFunction;
import org.nonstat.api.Axis;
import org.nonstat.api.Bars;
import org.nonstat.api.Chart;
import org.nonstat.api.Layer;
import org.nonstat.api.Series;
import org.nonstat.api.Values;

/** A chart to JSON and back. The x, y and z of its layers go to a stream apart, each after its count. */
final class ChartCodec {

    private ChartCodec() {}

    static long size(Chart chart) {
        return chart.panels().stream()
                .flatMap(panel -> panel.layers().stream())
                .mapToLong(layer ->
                        (long) layer.x().size() + layer.y().size() + layer.z().size())
                .sum();
    }

    static ObjectNode write(Chart chart, DataOutput numbers) throws IOException {
        ObjectNode node = write(chart.x()).put("title", chart.title()).put("caption", chart.caption());
        ArrayNode panels = node.putArray("panels");
        for (Chart.Panel panel : chart.panels()) {
            ObjectNode saved = write(panel.y());
            panels.add(saved);
            ArrayNode layers = saved.putArray("layers");
            for (Layer layer : panel.layers()) {
                ObjectNode own = layers.addObject()
                        .put("shape", layer.shape().name())
                        .put("name", layer.name())
                        .put("tone", layer.tone().name());
                layer.colour().ifPresent(colour -> own.put("colour", colour));
                for (Values values : List.of(layer.x(), layer.y(), layer.z())) {
                    numbers.writeInt(values.size());
                    for (PrimitiveIterator.OfDouble each = values.stream().iterator(); each.hasNext(); ) {
                        numbers.writeDouble(each.nextDouble());
                    }
                }
            }
        }
        return node;
    }

    private static ObjectNode write(Axis axis) {
        return JsonNodeFactory.instance
                .objectNode()
                .put("label", axis.label())
                .put("scale", axis.scale().name())
                .putPOJO("names", axis.names());
    }

    static Chart read(JsonNode node, DataInput numbers) throws IOException {
        Chart chart = Chart.of(node.path("title").asText(), axis(node))
                .withCaption(node.path("caption").asText());
        for (JsonNode panel : node.path("panels")) {
            List<Layer> layers = new ArrayList<>();
            for (JsonNode saved : panel.path("layers")) {
                Layer layer = layer(
                                Layer.Shape.valueOf(saved.path("shape").asText()),
                                saved.path("name").asText(),
                                values(numbers),
                                values(numbers),
                                values(numbers))
                        .as(Layer.Tone.valueOf(saved.path("tone").asText()));
                layers.add(
                        saved.has("colour")
                                ? layer.inColour(saved.path("colour").asInt())
                                : layer);
            }
            chart = chart.withPanel(axis(panel), layers);
        }
        return chart;
    }

    private static Axis axis(JsonNode node) {
        Axis.Scale scale = Axis.Scale.valueOf(node.path("scale").asText());
        String label = node.path("label").asText();
        return scale == Axis.Scale.NAMES
                ? Axis.of(
                        label,
                        node.path("names").valueStream().map(JsonNode::asText).toList())
                : Axis.of(label, scale);
    }

    private static Values values(DataInput numbers) throws IOException {
        double[] values = new double[numbers.readInt()];
        for (int i = 0; i < values.length; i++) {
            values[i] = numbers.readDouble();
        }
        return Values.wrap(values);
    }

    private static Layer layer(Layer.Shape shape, String name, Values x, Values y, Values z) {
        IntFunction<Values> third = k -> Values.computed(y.size(), i -> z.get(3 * i + k));
        return switch (shape) {
            case LINE -> Layer.line(name, x, y);
            case STEPS -> Layer.steps(name, x, y);
            case POINTS -> Layer.points(name, x, y);
            case BARS -> Layer.bars(name, x, y);
            case BAND -> Layer.band(name, x, y, z);
            case VERTICAL_MARKS -> Layer.atX(name, x.toArray());
            case HORIZONTAL_MARKS -> Layer.atY(name, y.toArray());
            case SPANS -> Layer.spans(name, x, z);
            case HEAT_MAP -> Layer.heatMap(name, x, y, z);
            case ARROWS -> Layer.arrows(name, x, y, z);
            case CANDLES ->
                Layer.candles(
                        name,
                        x,
                        Bars.of(Series.of(name, y.toArray()))
                                .withRange(third.apply(0), third.apply(1), third.apply(2)));
        };
    }
}
