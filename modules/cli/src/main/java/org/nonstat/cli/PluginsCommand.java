package org.nonstat.cli;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.nonstat.api.Arguments;
import org.nonstat.api.Descriptor;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Quantity;
import org.nonstat.api.Result;
import org.nonstat.api.Table;
import org.nonstat.api.Variable;
import org.nonstat.api.Words;

/** Installs, lists and removes plugins without a display. */
final class PluginsCommand {
    static final Descriptor DESCRIPTOR = Descriptor.of("plugins", "Install, list or remove plugins")
            .withTitle("Plugins")
            .withDetails("They are shared with the desktop, which sees a change at its next start.")
            .withExample("list")
            .with(AnalysisCommand.FORMAT, AnalysisCommand.DETAILS);

    private record Row(Plugin plugin, @Nullable String problem) {}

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
            Arguments arguments = parsed.arguments();
            terminal.print(
                    listing(plugins.all()),
                    arguments.get(AnalysisCommand.FORMAT),
                    arguments.get(AnalysisCommand.DETAILS));
            return;
        }
        try {
            switch (given.size() == 2 ? given.get(0) : "") {
                case "install" ->
                    terminal.note("Installed "
                            + plugins.install(AnalysisCommand.path(given.get(1)))
                                    .name());
                case "remove" -> {
                    plugins.remove(given.get(1));
                    terminal.note("Removed " + given.get(1));
                }
                default ->
                    throw NonstatException.badUsage(
                            "plugins takes install FILE.nbm, list or remove NAME", "See 'nonstat plugins --help'");
            }
        } catch (IOException e) {
            throw NonstatException.of(e, given.get(1));
        }
    }

    private static Result listing(List<Plugin> all) {
        List<Row> rows = all.stream()
                .map(plugin -> new Row(plugin, Plugins.problem(plugin).orElse(null)))
                .toList();
        long troubled = rows.stream().filter(row -> row.problem() != null).count();
        Table table = Table.of("plugins", rows)
                .title("Installed plugins")
                .column(
                        "name",
                        text("Name", "What 'nonstat plugins remove' takes."),
                        row -> row.plugin().name())
                .column(
                        "version",
                        text("Version", "The plugin's own version."),
                        row -> row.plugin().version())
                .column(
                        "file",
                        text("File", "The jar that it is loaded from."),
                        row -> row.plugin().jar().toString())
                .detail()
                .column("problem", text("Problem", "Why the plugin, or a part of it, is left out."), Row::problem)
                .spelt(row -> Objects.requireNonNullElse(row.problem(), "none"))
                .build();
        return Result.builder()
                .title(DESCRIPTOR.title())
                .origin(DESCRIPTOR.id(), List.of(), "")
                .headline(
                        troubled == 0 ? Result.Tone.NEUTRAL : Result.Tone.CAUTION,
                        "Nonstat has " + Words.count(all.size(), "plugin")
                                + (troubled == 0 ? "." : ", " + Words.count(troubled) + " with a problem."))
                .table(table)
                .build();
    }

    private static Variable text(String title, String meaning) {
        return Variable.of(title, Quantity.TEXT, meaning);
    }
}
