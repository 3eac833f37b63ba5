package org.nonstat.cli;

import java.io.IOException;
import java.util.List;
import org.nonstat.api.Descriptor;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Result;
import org.nonstat.api.Table;
import org.nonstat.api.Words;

/** Installs, lists and removes plugins without a display. */
final class PluginsCommand {
    static final Descriptor DESCRIPTOR = Descriptor.of("plugins", "Install, list or remove plugins")
            .withDetails("They are shared with the desktop, which sees a change at its next start.")
            .withExample("list")
            .with(AnalysisCommand.FORMAT);

    private final Terminal terminal;

    PluginsCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    void run(List<String> words) throws IOException {
        Options.Parsed parsed = new Options(DESCRIPTOR, "install FILE.nbm | list | remove NAME")
                .group("Output", DESCRIPTOR.parameters())
                .parseOrHelp(words, terminal)
                .orElse(null);
        if (parsed == null) {
            return;
        }
        Plugins plugins = Plugins.ofThisUser();
        List<String> given = parsed.files();
        if (given.isEmpty() || given.equals(List.of("list"))) {
            List<Plugin> all = plugins.all();
            terminal.print(
                    Result.builder()
                            .origin(DESCRIPTOR.id(), List.of(), "")
                            .finding("Nonstat has " + Words.count(all.size(), "plugin") + ".")
                            .table(Table.of("plugins", all)
                                    .column("name", Plugin::name)
                                    .column("version", Plugin::version)
                                    .column("file", plugin -> plugin.jar().toString())
                                    .column(
                                            "problem",
                                            plugin -> plugin.problem().orElse(null))
                                    .build())
                            .build(),
                    parsed.arguments().get(AnalysisCommand.FORMAT));
            return;
        }
        try {
            switch (given.size() == 2 ? given.get(0) : "") {
                case "install" ->
                    terminal.note("Installed "
                            + plugins.install(AnalysisCommand.path(given.get(1)))
                                    .name());
                case "remove" -> plugins.remove(given.get(1));
                default ->
                    throw NonstatException.badUsage(
                            "plugins takes install FILE.nbm, list or remove NAME", "See 'nonstat plugins --help'");
            }
        } catch (IOException e) {
            throw NonstatException.of(e, given.get(1));
        }
    }
}
