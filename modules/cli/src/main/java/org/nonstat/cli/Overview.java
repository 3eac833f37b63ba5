package org.nonstat.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.nonstat.api.Analysis;
import org.nonstat.api.Descriptor;
import org.nonstat.api.Extensions;
import org.nonstat.api.Words;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** The help of the program as a whole. */
final class Overview {
    static final Descriptor COMPLETION = Descriptor.of(
                    "completion", "Print a script that completes commands in bash and zsh")
            .withExample("> nonstat-completion.sh");

    private Overview() {}

    static String completion() {
        CommandLine root = new CommandLine(CommandSpec.create().name("nonstat"));
        Extensions.all(Analysis.class)
                .forEach(analysis -> root.addSubcommand(
                        analysis.id(), AnalysisCommand.options(analysis).spec()));
        commands().stream()
                .filter(command -> !root.getSubcommands().containsKey(command.id()))
                .forEach(command -> root.addSubcommand(
                        command.id(),
                        new Options(command, "FILE")
                                .group("", command.parameters())
                                .spec()));
        return picocli.AutoComplete.bash("nonstat", root);
    }

    static List<Descriptor> commands() {
        return Stream.concat(
                        Extensions.all(Analysis.class).stream().map(Analysis::descriptor),
                        Stream.of(
                                RunCommand.DESCRIPTOR,
                                WorkspaceCommand.DESCRIPTOR,
                                ListCommand.DESCRIPTOR,
                                PluginsCommand.DESCRIPTOR,
                                COMPLETION))
                .toList();
    }

    static String text() {
        StringBuilder text = new StringBuilder("""
                Nonstat tells whether and when a time series changes its behaviour, and what may come next.

                Usage: nonstat COMMAND FILE [options]
                Start with 'nonstat report FILE'. FILE may be - for standard input.
                """);
        List<Descriptor> commands = commands();
        for (Descriptor.Category category : Descriptor.Category.values()) {
            List<Descriptor> shelf = commands.stream()
                    .filter(command -> command.category() == category)
                    .toList();
            text.append(shelf.isEmpty() ? "" : "\n" + category.title() + ":\n");
            shelf.forEach(command -> text.append(
                    String.format(Locale.ROOT, "  %-13s %s\n", command.id(), Words.printable(command.summary()))));
        }
        return text.append("""

                'nonstat COMMAND --help' gives the options and an example. With no command the desktop opens;
                'nonstat open FILE' opens a file in it.
                """).toString();
    }

    static String version() throws IOException {
        try (InputStream in = Overview.class.getResourceAsStream("version.txt")) {
            return new String(in.readAllBytes(), UTF_8).strip();
        }
    }
}
