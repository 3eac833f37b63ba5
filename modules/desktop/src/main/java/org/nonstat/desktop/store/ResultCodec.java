package org.nonstat.desktop.store;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.nonstat.api.Chart;
import org.nonstat.api.Figure;
import org.nonstat.api.Result;
import org.nonstat.api.Section;
import org.nonstat.api.Table;

/** All that a page shows of a result, to JSON and back. A section names its charts and tables by their places in the lists. */
final class ResultCodec {

    static final ObjectMapper JSON = new ObjectMapper();

    private ResultCodec() {}

    /** The tables that people are shown, and then the excerpts of them. */
    static List<Table> tables(Result result) {
        return Stream.concat(
                        result.shownTables().stream(),
                        result.sections().stream().flatMap(section -> section.tables().stream()))
                .distinct()
                .toList();
    }

    static ObjectNode write(Result result, DataOutput numbers) throws IOException {
        ObjectNode node = JSON.createObjectNode()
                .put("analysis", result.analysis())
                .put("title", result.title())
                .put("command", result.command())
                .put("headline", result.headline())
                .put("tone", result.tone().name())
                .put("wholeTables", result.shownTables().size())
                .putPOJO("files", result.files())
                .putPOJO("findings", result.findings());
        ObjectNode parameters = node.putObject("parameters");
        result.parameters().forEach((name, value) -> parameters.set(name, TableCodec.write(value)));
        ObjectNode warnings = node.putObject("warnings");
        result.warnings()
                .forEach(warning ->
                        warnings.put(warning, result.severity(warning).name()));
        node.putArray("keyFigures")
                .addAll(result.keyFigures().stream().map(ResultCodec::write).toList());
        // The figures are those of the summary's values that people are shown, in the same order.
        ObjectNode summary = node.putObject("summary");
        Deque<Figure> figures = new ArrayDeque<>(result.figures());
        result.summary().forEach((key, value) -> {
            if (!figures.isEmpty() && Objects.equals(figures.getFirst().value(), value)) {
                summary.set(key, write(figures.removeFirst()));
            }
        });
        ArrayNode charts = node.putArray("charts");
        for (Chart chart : result.charts()) {
            charts.add(ChartCodec.write(chart, numbers));
        }
        List<Table> tables = tables(result);
        node.putArray("tables").addAll(tables.stream().map(TableCodec::write).toList());
        ArrayNode sections = node.putArray("sections");
        result.sections()
                .forEach(section -> sections.addObject()
                        .put("title", section.title())
                        .putPOJO("sentences", section.sentences())
                        .putPOJO(
                                "charts",
                                section.charts().stream()
                                        .map(result.charts()::indexOf)
                                        .toList())
                        .putPOJO(
                                "tables",
                                section.tables().stream().map(tables::indexOf).toList()));
        return node;
    }

    private static ObjectNode write(Figure figure) {
        return VariableCodec.write(figure.variable(), Stream.ofNullable(figure.value()))
                .put("text", figure.text())
                .put("note", figure.note())
                .set("value", TableCodec.write(figure.value()));
    }

    static Result read(JsonNode node, DataInput numbers) throws IOException {
        Result.Builder result = Result.builder()
                .origin(
                        node.path("analysis").asText(),
                        texts(node.path("files")),
                        node.path("command").asText())
                .title(node.path("title").asText())
                .headline(
                        Result.Tone.valueOf(node.path("tone").asText()),
                        node.path("headline").asText());
        texts(node.path("findings")).forEach(result::finding);
        node.path("parameters")
                .forEachEntry((name, value) ->
                        Optional.ofNullable(TableCodec.value(value)).ifPresent(known -> result.parameter(name, known)));
        node.path("warnings")
                .forEachEntry(
                        (warning, severity) -> result.warning(Result.Severity.valueOf(severity.asText()), warning));
        node.path("keyFigures")
                .forEach(figure ->
                        result.keyFigure(Figure.of(VariableCodec.read(figure), TableCodec.value(figure.path("value")))
                                .spelt(figure.path("text").asText())
                                .withNote(figure.path("note").asText())));
        node.path("summary")
                .forEachEntry((key, figure) ->
                        result.summary(key, VariableCodec.read(figure), TableCodec.value(figure.path("value"))));
        List<Chart> charts = new ArrayList<>();
        for (JsonNode chart : node.path("charts")) {
            charts.add(ChartCodec.read(chart, numbers));
        }
        charts.forEach(result::chart);
        List<Table> tables =
                node.path("tables").valueStream().map(TableCodec::read).toList();
        tables.stream().limit(node.path("wholeTables").asInt()).forEach(result::table);
        for (JsonNode saved : node.path("sections")) {
            Section section = Section.titled(saved.path("title").asText());
            for (String sentence : texts(saved.path("sentences"))) {
                section = section.with(sentence);
            }
            for (JsonNode index : saved.path("charts")) {
                section = section.with(charts.get(index.asInt()));
            }
            for (JsonNode index : saved.path("tables")) {
                section = section.with(tables.get(index.asInt()));
            }
            result.section(section);
        }
        return result.build();
    }

    static List<String> texts(JsonNode list) {
        return list.valueStream().map(JsonNode::asText).toList();
    }
}
