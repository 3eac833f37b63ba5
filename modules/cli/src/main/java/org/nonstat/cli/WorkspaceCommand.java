package org.nonstat.cli;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import org.nonstat.api.Analysis;
import org.nonstat.api.Arguments;
import org.nonstat.api.Descriptor;
import org.nonstat.api.Extensions;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Parameter;
import org.nonstat.api.Quantity;
import org.nonstat.api.Result;
import org.nonstat.api.Source;
import org.nonstat.api.Table;
import org.nonstat.api.Variable;
import org.nonstat.api.Words;
import org.nonstat.workspace.Item;
import org.nonstat.workspace.Studies;
import org.nonstat.workspace.Workspace;

/** Lists a saved workspace, or runs one of its studies. */
final class WorkspaceCommand {
    private static final Parameter<String> STUDY =
            Parameter.text("study", "NAME", "Run this study, and print its result.");
    static final Descriptor DESCRIPTOR = Descriptor.of(
                    "workspace", "List the files and studies that the desktop saved, or run one of the studies")
            .withTitle("Workspace")
            .withExample("samples/workspace.nonstat --study stationarity")
            .with(STUDY, AnalysisCommand.DETAILS, AnalysisCommand.FORMAT, AnalysisCommand.THREADS);

    private final Terminal terminal;

    WorkspaceCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    void run(List<String> words) throws IOException {
        Options.Parsed parsed = new Options(DESCRIPTOR, "FILE")
                .group("Options", DESCRIPTOR.parameters())
                .parseOrHelp(words, terminal)
                .orElse(null);
        if (parsed == null) {
            return;
        }
        if (parsed.files().size() != 1) {
            throw NonstatException.badUsage("workspace takes one file", "See 'nonstat workspace --help'");
        }
        Arguments arguments = parsed.arguments();
        String file = parsed.files().get(0);
        boolean piped = file.equals("-");
        Workspace workspace =
                Workspace.read(piped ? Source.of(file, terminal.in()).file() : AnalysisCommand.path(file));
        Result result = arguments
                .find(STUDY)
                .map(name -> study(workspace, name, arguments, piped))
                .orElseGet(() -> Result.builder()
                        .title(DESCRIPTOR.title())
                        .origin(DESCRIPTOR.id(), parsed.files(), "")
                        .table(items(workspace))
                        .build());
        terminal.print(result, arguments.get(AnalysisCommand.FORMAT), arguments.get(AnalysisCommand.DETAILS));
        terminal.warn(result);
    }

    private static Table items(Workspace workspace) {
        return Table.of("items", workspace.items())
                .title("Files and studies")
                .column("name", text("Name", "For a study, what --study takes."), Item::name)
                .column(
                        "what",
                        text("File or command", "Where a data file is, or the command that a study runs."),
                        item -> item.isStudy() ? item.analysis() : item.file().toString())
                .column(
                        "of",
                        text("Takes", "The files or studies whose data a study takes."),
                        item -> item.inputs().stream()
                                .flatMap(id -> workspace.find(id).stream())
                                .map(Item::name)
                                .collect(Collectors.joining(", ")))
                .column(
                        "condition",
                        text(
                                "Condition",
                                "Whether a file is as it was when it was added, or a study lacks its plugin."),
                        WorkspaceCommand::condition)
                .build();
    }

    private static String condition(Item item) {
        if (!item.isStudy()) {
            return Words.id(item.condition());
        }
        return Extensions.find(Analysis.class, item.analysis()).isEmpty() ? "plugin missing" : "";
    }

    private static Variable text(String title, String meaning) {
        return Variable.of(title, Quantity.TEXT, meaning);
    }

    private Result study(Workspace workspace, String name, Arguments arguments, boolean piped) {
        Item study = workspace.items().stream()
                .filter(item -> item.isStudy() && item.name().equals(name))
                .findFirst()
                .orElseThrow(() -> NonstatException.badUsage(
                        "the workspace has no study " + Words.quoted(name), "Leave out --study to list them"));
        Item data = workspace.chain(study).get(0);
        // A workspace that a command spells out does not say what its files once were.
        if (!piped && data.condition() == Item.Condition.CHANGED) {
            terminal.note("warning: " + data.file() + " has changed since it was added.");
        }
        return new Studies().settled(workspace, study, AnalysisCommand.context(arguments, terminal));
    }
}
