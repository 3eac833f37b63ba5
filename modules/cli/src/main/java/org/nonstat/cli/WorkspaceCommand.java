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
import org.nonstat.api.Result;
import org.nonstat.api.Table;
import org.nonstat.api.Words;
import org.nonstat.workspace.Item;
import org.nonstat.workspace.Studies;
import org.nonstat.workspace.Workspace;

/** Lists a saved workspace, or runs one of its studies. */
final class WorkspaceCommand {
    private static final Parameter<String> STUDY =
            Parameter.text("study", "NAME", "Run this study, and print its result.");
    static final Descriptor DESCRIPTOR = Descriptor.of(
                    "workspace", "List a workspace of the desktop, or run one of its studies")
            .withExample("samples/workspace.nonstat --study stationarity")
            .with(STUDY, AnalysisCommand.FORMAT, AnalysisCommand.THREADS);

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
        Workspace workspace = Workspace.read(AnalysisCommand.path(parsed.files().get(0)));
        Result result = arguments
                .find(STUDY)
                .map(name -> study(workspace, name, arguments))
                .orElseGet(() -> Result.builder()
                        .origin(DESCRIPTOR.id(), parsed.files(), "")
                        .table(Table.of("items", workspace.items())
                                .column("name", Item::name)
                                .column(
                                        "what",
                                        item -> item.isStudy()
                                                ? item.analysis()
                                                : item.file().toString())
                                .column(
                                        "of",
                                        item -> item.inputs().stream()
                                                .flatMap(id -> workspace.find(id).stream())
                                                .map(Item::name)
                                                .collect(Collectors.joining(", ")))
                                .column(
                                        "condition",
                                        item -> !item.isStudy()
                                                ? Words.id(item.condition())
                                                : Extensions.find(Analysis.class, item.analysis())
                                                                .isEmpty()
                                                        ? "plugin missing"
                                                        : "")
                                .build())
                        .build());
        result.warnings().forEach(warning -> terminal.note("warning: " + warning));
        terminal.print(result, arguments.get(AnalysisCommand.FORMAT));
    }

    private Result study(Workspace workspace, String name, Arguments arguments) {
        Item study = workspace.items().stream()
                .filter(item -> item.isStudy() && item.name().equals(name))
                .findFirst()
                .orElseThrow(() -> NonstatException.badUsage(
                        "the workspace has no study " + Words.quoted(name), "Leave out --study to list them"));
        Item data = workspace.chain(study).get(0);
        if (data.condition() == Item.Condition.CHANGED) {
            terminal.note("warning: " + data.file() + " has changed since it was added.");
        }
        return new Studies().settled(workspace, study, AnalysisCommand.context(arguments, terminal));
    }
}
