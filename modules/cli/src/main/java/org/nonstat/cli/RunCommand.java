package org.nonstat.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.nonstat.api.Arguments;
import org.nonstat.api.Descriptor;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Parameter;
import org.nonstat.api.Result;
import org.nonstat.workspace.Batch;
import org.nonstat.workspace.Recipe;

/** Runs a recipe over many files. */
final class RunCommand {
    private static final Parameter<Path> OUT = Parameter.file("out", "The folder for the results and summary.csv.");
    static final Descriptor DESCRIPTOR = Descriptor.of(
                    "run", "Run a saved chain of analyses, a recipe, over many files")
            .withTitle("Run a recipe")
            .withDetails(
                    "A bad file is reported, and the rest go on. Run it again to resume: what is done is not repeated.")
            .withExample("samples/recipe.json samples/prices.csv --out results")
            .with(OUT, AnalysisCommand.DETAILS, AnalysisCommand.FORMAT, AnalysisCommand.THREADS);

    private final Terminal terminal;

    RunCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    /** Returns the exit status, which tells whether any file failed, and whether by its own fault. */
    int run(List<String> words) throws IOException {
        Options.Parsed parsed = new Options(DESCRIPTOR, "RECIPE FILE…")
                .group("Options", DESCRIPTOR.parameters())
                .parseOrHelp(words, terminal)
                .orElse(null);
        if (parsed == null) {
            return 0;
        }
        Arguments arguments = parsed.arguments();
        arguments.check(DESCRIPTOR.id(), DESCRIPTOR.parameters());
        List<Path> files = parsed.files().stream().map(AnalysisCommand::path).toList();
        if (files.size() < 2) {
            throw NonstatException.badUsage("run takes a recipe and at least one file", "See 'nonstat run --help'");
        }
        Result result = Batch.run(
                Recipe.read(files.get(0)),
                files.subList(1, files.size()),
                arguments.get(OUT),
                AnalysisCommand.context(arguments, terminal));
        result.warnings().forEach(terminal::error);
        terminal.print(result, arguments.get(AnalysisCommand.FORMAT), arguments.get(AnalysisCommand.DETAILS));
        if (result.warnings().stream().anyMatch(warning -> result.severity(warning) == Result.Severity.SERIOUS)) {
            return Main.OUR_FAULT;
        }
        return result.warnings().isEmpty() ? 0 : Main.BAD_DATA;
    }
}
