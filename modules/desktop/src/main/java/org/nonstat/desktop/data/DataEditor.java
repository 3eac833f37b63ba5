package org.nonstat.desktop.data;

import static org.nonstat.desktop.ui.Texts.text;

import java.awt.BorderLayout;
import java.awt.print.PrinterException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javax.swing.JPanel;
import javax.swing.JTable;
import org.nonstat.api.Arguments;
import org.nonstat.api.Context;
import org.nonstat.api.Extensions;
import org.nonstat.api.Result;
import org.nonstat.api.ResultWriter;
import org.nonstat.api.Table;
import org.nonstat.desktop.ui.Background;
import org.nonstat.desktop.ui.Controls;
import org.nonstat.desktop.ui.Dialogs;
import org.nonstat.desktop.ui.Flow;
import org.nonstat.desktop.ui.Stack;
import org.nonstat.desktop.ui.Theme;
import org.nonstat.desktop.ui.UserFiles;
import org.nonstat.desktop.window.Face;
import org.nonstat.desktop.workspace.DataItems;
import org.nonstat.desktop.workspace.WorkspaceController;
import org.nonstat.output.Outputs;
import org.nonstat.workspace.Item;

/** A table with its files: saving, printing and analysing a part. The source changes only on Save. */
final class DataEditor extends JPanel {

    private final Draft<Sheet> draft;
    private final SheetView view;
    private final String name;
    private Optional<String> written = Optional.empty();
    private final Supplier<Optional<Item>> source;

    DataEditor(Sheet sheet, String name, Supplier<Optional<Item>> source) {
        super(new BorderLayout());
        this.name = name;
        this.source = source;
        draft = new Draft<>(sheet, name, "csv", (state, file) -> write(whole(state), file), this::save);
        view = new SheetView(draft);
        SheetColumns columns = new SheetColumns(view);
        Flow bar = Controls.padded(
                new Flow(
                        Theme.TIGHT,
                        Controls.button(text("sheet.insert"), view::insertRows),
                        Controls.button(text("sheet.delete"), view::deleteRows),
                        Controls.dropDown(text("sheet.columnsMenu"), columns::menu),
                        Controls.button(text("sheet.take"), this::takeMarked),
                        Controls.button(text("sheet.save"), this::save),
                        Controls.button(text("sheet.saveAs"), this::saveAs),
                        Controls.button(text("sheet.print"), this::printRows)),
                Theme.GAP);
        add(new Stack(0, bar, view).growing(view));
    }

    /** Returns the draft, with what is being typed in it. */
    Draft<Sheet> finished() {
        view.sheet();
        return draft;
    }

    /** Whether it has saved an item's file as that is now. It then stays, with its undo and with any column that is still empty. */
    boolean hasWritten(Item item) {
        return written.equals(Optional.of(item.fingerprint()))
                && item.arguments().asText().isEmpty()
                && WorkspaceController.get().condition(item) == Item.Condition.INTACT;
    }

    Draft<Sheet> draft() {
        return draft;
    }

    private static Table whole(Sheet sheet) {
        return sheet.table(0, sheet.rows(), IntStream.range(0, sheet.columns()).toArray());
    }

    private static Path write(Table table, Path file) {
        Outputs.save(
                Result.builder().table(table).build(),
                file,
                Extensions.get(ResultWriter.class, "csv"),
                Context.create());
        return file;
    }

    /** Only a CSV file is written over, since that is what is written. */
    private boolean save() {
        Optional<Item> own = source.get()
                .filter(item -> !item.isStudy()
                        && item.file().toString().toLowerCase(Locale.ROOT).endsWith(".csv"));
        if (own.isEmpty()) {
            return saveAs();
        }
        Sheet now = view.sheet();
        Item item = own.get();
        String file = String.valueOf(item.file().getFileName());
        if (!Draft.mayReplace(item) || !Dialogs.confirm(text("sheet.replace", file))) {
            return false;
        }
        Optional<Item> linked =
                Background.await(text("file.saving", file), () -> item.linkedTo(write(whole(now), item.file())));
        linked.ifPresent(saved -> {
            written = Optional.of(saved.fingerprint());
            draft.markSaved();
            WorkspaceController.get()
                    .model()
                    .update(
                            text("undo.relink", item.name()),
                            item.id(),
                            old -> saved.with(Arguments.none(), old.seed()));
        });
        return linked.isPresent();
    }

    private boolean saveAs() {
        Sheet now = view.sheet();
        Optional<Path> file = Dialogs.chooseToSave(text("sheet.saveTitle"), UserFiles.stem(name) + "-edited", "csv")
                .flatMap(target -> Background.await(text("file.saving", name), () -> write(whole(now), target)));
        file.ifPresent(target -> {
            draft.markSaved();
            DataItems.add(context -> target, Arguments.none(), Face::open);
        });
        return file.isPresent();
    }

    /** The marked part becomes a dataset of its own, so any analysis can take it, edits included. */
    private void takeMarked() {
        Table marked = view.sheet().table(view.markedRows()[0], view.markedRows()[1], view.markedColumns());
        DataItems.add(
                context -> write(
                        marked, UserFiles.fresh(UserFiles.path("tables"), UserFiles.stem(name) + "-marked", "csv")),
                Arguments.none(),
                Face::open);
    }

    private void printRows() {
        try {
            view.table().print(JTable.PrintMode.FIT_WIDTH);
        } catch (PrinterException e) {
            Dialogs.complain(text("sheet.notPrinted", String.valueOf(e.getMessage())));
        }
    }
}
