package org.nonstat.cli;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.nonstat.api.Analysis;
import org.nonstat.api.Arguments;
import org.nonstat.api.DataReader;
import org.nonstat.api.Descriptor;
import org.nonstat.api.EvolutionModel;
import org.nonstat.api.Extension;
import org.nonstat.api.Extensions;
import org.nonstat.api.Functional;
import org.nonstat.api.Quantity;
import org.nonstat.api.Result;
import org.nonstat.api.ResultWriter;
import org.nonstat.api.Table;
import org.nonstat.api.Transform;
import org.nonstat.api.Variable;
import org.nonstat.api.Words;

/** Lists all that Lookup finds. */
final class ListCommand {
    static final String NAME = "list";
    static final Descriptor DESCRIPTOR = Descriptor.of(
                    NAME, "List the installed analyses, readers, transforms, models, strategies, measures and formats")
            .withTitle("What is installed")
            .withExample("--format json")
            .with(AnalysisCommand.FORMAT, AnalysisCommand.DETAILS);

    private enum Kind {
        ANALYSIS(Analysis.class, "command"),
        READER(DataReader.class, "--reader"),
        TRANSFORM(Transform.class, "--transform"),
        MODEL(EvolutionModel.class, "--model"),
        FUNCTIONAL(Functional.class, "--functional"),
        WRITER(ResultWriter.class, "--format");

        private final Class<? extends Extension> type;
        private final String chosenBy;

        Kind(Class<? extends Extension> type, String chosenBy) {
            this.type = type;
            this.chosenBy = chosenBy;
        }
    }

    private record Row(Kind kind, Descriptor descriptor) {
        String settings() {
            return kind != Kind.FUNCTIONAL
                    ? ""
                    : descriptor.parameters().stream()
                            .map(parameter -> parameter.name()
                                    + parameter
                                            .defaultText()
                                            .map(text -> "=" + text)
                                            .orElse(""))
                            .collect(Collectors.joining(" "));
        }

        String category() {
            return kind == Kind.ANALYSIS ? Words.id(descriptor.category()) : "";
        }
    }

    private final Terminal terminal;

    ListCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    void run(List<String> words) throws IOException {
        Optional<Options.Parsed> parsed = new Options(DESCRIPTOR, "")
                .group("Output", DESCRIPTOR.parameters())
                .parseOrHelp(words, terminal);
        if (parsed.isPresent()) {
            Arguments arguments = parsed.get().arguments();
            ResultWriter writer = arguments.get(AnalysisCommand.FORMAT);
            terminal.print(
                    Result.builder()
                            .title(DESCRIPTOR.title())
                            .origin(NAME, List.of(), "nonstat list")
                            .table(table(!arguments.get(AnalysisCommand.DETAILS)
                                    && writer.id().equals("text")))
                            .build(),
                    writer);
        }
    }

    /** Brief text leaves out what would make its lines too long to read. */
    private static Table table(boolean brief) {
        List<Row> rows = Arrays.stream(Kind.values())
                .flatMap(kind ->
                        Extensions.all(kind.type).stream().map(extension -> new Row(kind, extension.descriptor())))
                .toList();
        Table.Builder<Row> table = Table.of("extensions", rows)
                .title(DESCRIPTOR.title())
                .column(
                        "kind",
                        text("Use as", "A command, or the option that chooses it."),
                        row -> Words.id(row.kind()))
                .spelt(row -> row.kind().chosenBy)
                .column(
                        "id",
                        text("Name", "What you type to choose it."),
                        row -> row.descriptor().id())
                .column(
                        "summary",
                        text("What it does", "Its purpose, in a line."),
                        row -> row.descriptor().summary())
                .column(
                        "settings",
                        text("Settings", "What --set takes for a strategy or a measure, with the defaults."),
                        Row::settings);
        if (brief) {
            return table.build();
        }
        return table.column(
                        "title",
                        text("Title", "Its name in words, as pages and the desktop show it."),
                        row -> row.descriptor().title())
                .column("category", text("Category", "The heading that help lists a command under."), Row::category)
                .build();
    }

    private static Variable text(String title, String meaning) {
        return Variable.of(title, Quantity.TEXT, meaning);
    }
}
