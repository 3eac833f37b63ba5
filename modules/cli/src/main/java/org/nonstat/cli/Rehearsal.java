package org.nonstat.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.OutputStream;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.nonstat.api.Analysis;
import org.nonstat.api.Extensions;

/** Runs each analysis once on made-up data, so that the launcher can archive the classes that they load. */
public final class Rehearsal {
    private Rehearsal() {}

    public static void main(String[] unused) {
        System.setProperty("java.awt.headless", "true");
        Random random = new Random(1);
        byte[] table = IntStream.range(0, 400)
                .mapToObj(
                        i -> LocalDateTime.of(2024, 1, 1, 0, 0).plusHours(i) + "," + (1000 + random.nextInt(100)) / 8.0)
                .collect(Collectors.joining("\n", "time,close\n", "\n"))
                .getBytes(UTF_8);
        List<String> formats = new ArrayList<>(List.of("json", "csv", "text"));
        for (Analysis analysis : Extensions.all(Analysis.class)) {
            if (analysis.defaultOutput().isEmpty()) {
                Collections.rotate(formats, 1);
                OutputStream nowhere = OutputStream.nullOutputStream();
                Main.run(
                        List.of(analysis.id(), "-", "--format", formats.get(0)),
                        new Terminal(new ByteArrayInputStream(table), nowhere, nowhere, false));
            }
        }
    }
}
