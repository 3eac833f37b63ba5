package org.nonstat.application.release;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.nonstat.api.Arguments;
import org.nonstat.workspace.Item;
import org.nonstat.workspace.Recipe;
import org.nonstat.workspace.Workspace;

/** Run by {@code src/test/release/record}, with a release in place of this build on the class path. */
public final class Recorder {
    private Recorder() {}

    /** Takes the release's home, the list of commands, and the folder to fill. */
    public static void main(String[] paths) throws IOException, InterruptedException {
        Release release = new Release(Path.of(paths[2]));
        Commands commands = new Commands(
                release.folder(), Files.createDirectory(Path.of("scratch").toAbsolutePath()));
        ExportedClasses.copy(Path.of(paths[0]), release.file("api.jar"));
        Inputs.write(release.folder());
        commands.require("learn @/prices.csv --window 100 --states 2 --out @/library.json");
        commands.require("simulate @/library.json --paths 1 --horizon 1500 --labelled --out @/labelled.csv");
        commands.require("generate @/prices.csv --window 100 --horizon 30 --paths 12 --out @/bundle.nsb");
        commands.require("generate @/prices.csv --window 100 --horizon 30 --paths 12 --out @/bundle.csv");
        saveStudies(release);
        release.record(Commands.NAMES, commands.facts(Commands.NAMES));
        for (String line : Files.readAllLines(Path.of(paths[1]))) {
            if (!line.isBlank() && !line.startsWith("#")) {
                release.record(line, commands.facts(line));
            }
        }
    }

    private static void saveStudies(Release release) {
        Arguments none = Arguments.none();
        Item prices = Item.data(release.file("prices.csv"), none.with("decimal", "dot"));
        Item bars = Item.study("bars", "bars", List.of(prices.id()), none.with("period", "2h"), 1);
        Item level = Item.study("level", "stationarity", List.of(bars.id()), none.with("window", "50"), 7)
                .withFindings(List.of("A finding."));
        Item joined = Item.study("joined", "join", List.of(prices.id(), bars.id()), none.with("column", "close"), 1);
        Item paths = Item.study(
                "paths",
                "generate",
                List.of(bars.id()),
                none.with("window", "50").with("paths", "5"),
                3);
        Workspace workspace = Workspace.empty()
                .with(prices)
                .with(bars)
                .with(level)
                .with(joined)
                .with(paths);
        workspace.save(release.file("workspace.nonstat"));
        Recipe.of(workspace, paths).save(release.file("recipe.json"));
    }
}
