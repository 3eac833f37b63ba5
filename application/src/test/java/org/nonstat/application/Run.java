package org.nonstat.application;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.stream.Stream;
import org.nonstat.cli.Main;
import org.nonstat.cli.Terminal;

/** One run of the command line in this JVM. */
record Run(int status, String out, String err) {
    static Run of(Object... words) {
        return withInput(InputStream.nullInputStream(), words);
    }

    static Run withInput(InputStream input, Object... words) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Main.run(Arrays.stream(words).map(String::valueOf).toList(), new Terminal(input, out, err, false));
        return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
    }

    /** The result of a command that must succeed. */
    static JsonNode json(Object... words) {
        Run run = of(Stream.concat(Arrays.stream(words), Stream.of("--format", "json"))
                .toArray());
        assertThat(run.status()).as(run.err()).isZero();
        return parse(run.out());
    }

    static JsonNode parse(String json) {
        try {
            return new ObjectMapper().readTree(json);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A column of a table of a result. */
    static double[] column(JsonNode result, String table, String column) {
        return result.at("/tables/" + table)
                .valueStream()
                .mapToDouble(row -> row.required(column).asDouble(Double.NaN))
                .toArray();
    }
}
