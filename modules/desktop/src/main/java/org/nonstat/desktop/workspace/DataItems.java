package org.nonstat.desktop.workspace;

import static org.nonstat.desktop.ui.Texts.text;

import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.Function;
import org.nonstat.api.Arguments;
import org.nonstat.api.Context;
import org.nonstat.desktop.ui.Background;
import org.nonstat.workspace.Item;

/** Adds data files to the open workspace. */
public final class DataItems {

    private DataItems() {}

    /** Adds a file, unless it is there already. Making the file is part of the work in the background. */
    public static void add(Function<Context, Path> file, Arguments reading, Consumer<Item> then) {
        WorkspaceModel model = WorkspaceController.get().model();
        Background.run("", context -> Item.data(file.apply(context), reading), made -> {
            Item item = model.workspace().under("").stream()
                    .filter(old -> old.file().equals(made.file())
                            && old.arguments().asText().equals(reading.asText()))
                    .findFirst()
                    .orElse(made);
            model.change(text("undo.add", item.name()), workspace -> workspace.with(item));
            then.accept(item);
        });
    }
}
