package org.nonstat.application;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Every real file gives the series that expected.json lists for it, with no option. */
class ExpectedValuesTest {
    @TestFactory
    Stream<DynamicTest> realFiles() throws IOException {
        return Run.parse(Files.readString(Outside.data("expected.json")))
                .valueStream()
                .map(expected -> DynamicTest.dynamicTest(expected.get("file").asText(), () -> check(expected)));
    }

    private static void check(JsonNode expected) {
        JsonNode info = Run.json("info", Outside.data(expected.get("file").asText()));
        JsonNode rows = info.at("/tables/series");
        if (expected.has("signals")) {
            assertThat(rows).hasSize(expected.get("signals").asInt());
        }
        for (String key : List.of("count", "first", "last", "start", "end")) {
            if (!expected.hasNonNull(key)) {
                continue;
            }
            JsonNode found = rows.valueStream()
                    .filter(row -> row.get("name").equals(info.at("/summary/main")))
                    .findFirst()
                    .orElseThrow()
                    .get(key);
            if (expected.get(key).isNumber()) {
                double value = expected.get(key).asDouble();
                assertThat(found.asDouble())
                        .as(key)
                        .isCloseTo(value, within(key.equals("count") ? 0 : 1e-6 * Math.max(1, Math.abs(value))));
            } else {
                assertThat(plain(found.asText()))
                        .as(key)
                        .isEqualTo(plain(expected.get(key).asText()));
            }
        }
    }

    private static String plain(String time) {
        return time.replace('T', ' ')
                .replaceAll("(Z|\\+00:00)$", "")
                .replaceAll("(\\.\\d*?)0+$", "$1")
                .replaceAll("( 00:00:00)?\\.?$", "");
    }
}
