package org.nonstat.cli;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nonstat.api.Analysis;
import org.nonstat.api.DataReader;
import org.nonstat.api.Descriptor;
import org.nonstat.api.EvolutionModel;
import org.nonstat.api.Extension;
import org.nonstat.api.Extensions;
import org.nonstat.api.Functional;
import org.nonstat.api.Result;
import org.nonstat.api.ResultWriter;
import org.nonstat.api.Table;
import org.nonstat.api.Transform;

/** Lists all that Lookup finds. */
final class ListCommand {
    static final String NAME = "list";
    static final Descriptor DESCRIPTOR = Descriptor.of(
                    NAME, "List the installed analyses, readers, transforms, models, functionals and formats")
            .withExample("--format json");

    private record Row(String kind, Descriptor descriptor) {}

    private final Terminal terminal;

    ListCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    void run(List<String> words) throws IOException {
        ResultWriter writer = new Options(DESCRIPTOR, "")
                .group("Output", List.of(AnalysisCommand.FORMAT))
                .parseOrHelp(words, terminal)
                .map(parsed -> parsed.arguments().get(AnalysisCommand.FORMAT))
                .orElse(null);
        if (writer == null) {
            return;
        }
        List<Row> rows = Stream.of(
                        rows("analysis", Analysis.class),
                        rows("reader", DataReader.class),
                        rows("transform", Transform.class),
                        rows("model", EvolutionModel.class),
                        rows("functional", Functional.class),
                        rows("writer", ResultWriter.class))
                .flatMap(List::stream)
                .toList();
        terminal.print(
                Result.builder()
                        .origin(NAME, List.of(), "nonstat list")
                        .table(Table.of("extensions", rows)
                                .column("kind", Row::kind)
                                .column("id", row -> row.descriptor().id())
                                .column("summary", row -> row.descriptor().summary())
                                .column(
                                        "settings",
                                        row -> row.kind().equals("functional") ? settings(row.descriptor()) : "")
                                .build())
                        .build(),
                writer);
    }

    private static List<Row> rows(String kind, Class<? extends Extension> type) {
        return Extensions.all(type).stream()
                .map(extension -> new Row(kind, extension.descriptor()))
                .toList();
    }

    private static String settings(Descriptor descriptor) {
        return descriptor.parameters().stream()
                .map(parameter -> parameter.name()
                        + parameter.defaultText().map(text -> "=" + text).orElse(""))
                .collect(Collectors.joining(" "));
    }
}
