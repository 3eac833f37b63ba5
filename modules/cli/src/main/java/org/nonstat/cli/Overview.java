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
        StringBuilder text = new StringBuilder(
                "Nonstat: a workbench for non-stationary time series.\n\nUsage: nonstat COMMAND FILE [options]\n\nCommands:\n");
        commands()
                .forEach(command ->
                        text.append(String.format(Locale.ROOT, "  %-14s%s\n", command.id(), command.summary())));
        return text.append(
                        "\n'nonstat COMMAND --help' gives the options and an example. With no command the desktop opens;\n'nonstat open FILE' opens a file in it.\n")
                .toString();
    }

    static String version() throws IOException {
        try (InputStream in = Overview.class.getResourceAsStream("version.txt")) {
            return new String(in.readAllBytes(), UTF_8).strip();
        }
    }
}
