package org.nonstat.output.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.nonstat.api.Descriptor;
import org.nonstat.api.Result;
import org.nonstat.api.ResultWriter;
import org.nonstat.api.Table;
import org.openide.util.lookup.ServiceProvider;

/** A result as one JSON object. */
@ServiceProvider(service = ResultWriter.class, position = 10)
public final class JsonWriter implements ResultWriter {
    @Override
    public Descriptor descriptor() {
        return Descriptor.of("json", "One object with the parameters, the summary and every table")
                .withTitle("JSON");
    }

    @Override
    public void write(Result result, OutputStream out) throws IOException {
        try (JsonGenerator json = generator(out)) {
            json.writeStartObject();
            field(json, "analysis", result.analysis());
            field(json, "headline", result.headline());
            field(json, "parameters", result.parameters());
            field(json, "findings", result.findings());
            field(json, "summary", result.summary());
            json.writeObjectFieldStart("tables");
            for (Table table : result.tables()) {
                table(json, table);
            }
            json.writeEndObject();
            field(json, "warnings", result.warnings());
            json.writeEndObject();
            json.writeRaw('\n');
        }
    }

    @Override
    public void writeNews(Result news, boolean first, OutputStream out) throws IOException {
        Table table = news.tables().get(0);
        for (int row = 0; row < table.size(); row++) {
            try (JsonGenerator json = generator(out)) {
                row(json, table, row);
                json.writeRaw('\n');
            }
        }
    }

    /** The fast writer also gives the same digits on every JDK. */
    private static JsonGenerator generator(OutputStream out) throws IOException {
        return JsonFactory.builder()
                .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
                .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
                .build()
                .createGenerator(out);
    }

    private static void table(JsonGenerator json, Table table) throws IOException {
        json.writeArrayFieldStart(table.name());
        for (int row = 0; row < table.size(); row++) {
            row(json, table, row);
        }
        json.writeEndArray();
    }

    private static void row(JsonGenerator json, Table table, int row) throws IOException {
        json.writeStartObject();
        for (int column = 0; column < table.columns().size(); column++) {
            field(json, table.columns().get(column), table.cell(row, column));
        }
        json.writeEndObject();
    }

    private static void field(JsonGenerator json, String name, @Nullable Object value) throws IOException {
        json.writeFieldName(name);
        value(json, value);
    }

    private static void value(JsonGenerator json, @Nullable Object value) throws IOException {
        if (value instanceof Map<?, ?> map) {
            json.writeStartObject();
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                field(json, String.valueOf(entry.getKey()), entry.getValue());
            }
            json.writeEndObject();
        } else if (value instanceof List<?> items) {
            json.writeStartArray();
            for (Object item : items) {
                value(json, item);
            }
            json.writeEndArray();
        } else if (value == null || (value instanceof Number number && !Double.isFinite(number.doubleValue()))) {
            json.writeNull();
        } else if (value instanceof Number || value instanceof Boolean) {
            json.writeObject(value);
        } else {
            json.writeString(value.toString());
        }
    }
}
