package org.nonstat.desktop;

import static java.util.Objects.requireNonNull;

import java.awt.BorderLayout;
import java.awt.print.PrinterException;
import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import javax.swing.JPanel;
import javax.swing.JTable;
import javax.swing.Timer;
import org.nonstat.api.Arguments;
import org.nonstat.api.Context;
import org.nonstat.api.Dataset;
import org.nonstat.api.Extensions;
import org.nonstat.api.Result;
import org.nonstat.api.ResultWriter;
import org.nonstat.api.Series;
import org.nonstat.api.Table;
import org.nonstat.output.Outputs;
import org.nonstat.workspace.Item;
import org.openide.awt.UndoRedo;
import org.openide.util.RequestProcessor;

/** A table with its files: saving, printing, analysing a part, and a copy against a crash. The source changes only on Save. */
final class DataEditor extends JPanel {
    private static final long serialVersionUID = 1L;
    private static final int KEEP_EVERY_MILLISECONDS = 30_000;
    private static final RequestProcessor KEEPER = new RequestProcessor("Nonstat table recovery");

    private final SheetView view;
    private final String name;
    private final transient Optional<Item> source;
    private final transient Runnable sourceSaved;
    private final transient Path recovery;
    private final Timer keeper = new Timer(KEEP_EVERY_MILLISECONDS, event -> keep());
    private transient Sheet saved;
    private transient Sheet kept;

    DataEditor(Sheet sheet, String name, Optional<Item> source, Runnable sourceSaved) {
        super(new BorderLayout());
        this.view = new SheetView(sheet);
        this.name = name;
        this.source = source.filter(item -> !item.isStudy());
        this.sourceSaved = sourceSaved;
        this.recovery = scratch("unsaved", "recovered");
        this.saved = sheet;
        this.kept = sheet;
        add(Ui.framed(
                Ui.row(
                        Ui.button("Insert rows", view::insertRows),
                        Ui.button("Delete rows", view::deleteRows),
                        Ui.button("Plot or analyse marked", this::takeMarked),
                        Ui.button("Save table", this::save),
                        Ui.button("Save as…", this::saveAs),
                        Ui.button("Print…", this::printRows)),
                view,
                null));
    }

    /** Makes an empty table with the columns that the user names.  */
    static void newTable() {
        Ui.ask("New table", "Names of the columns:", "time, value").ifPresent(names -> {
            Dataset empty = Dataset.builder("", Dataset.Kind.TABLE)
                    .series(Arrays.stream(names.split(",", -1))
                            .map(column -> Series.of(column.strip()))
                            .toList())
                    .build();
            new TableWindow(new DataEditor(new Sheet(empty), "table", Optional.empty(), () -> {})).showIn("editor");
        });
    }

    /** Hands tables that a crash left unsaved to the workspace. It is called off the event thread. */
    static void recover() {
        for (File left : Objects.requireNonNullElse(
                Ui.folder("unsaved").toFile().listFiles((folder, file) -> file.endsWith(".csv")), new File[0])) {
            Path moved = Ui.folder("tables").resolve(left.getName());
            Ui.folder("tables").toFile().mkdirs();
            if (left.renameTo(moved.toFile())) {
                Importer.add(
                        context -> moved,
                        Arguments.none(),
                        item -> Ui.status("Recovered an edited table as " + item.name()));
            }
        }
    }

    private Path scratch(String folder, String what) {
        return Ui.folder(folder)
                .resolve(name.replaceFirst("\\.\\w{1,7}$", "").replaceAll("[^\\p{L}\\p{N}_-]", "-") + "-" + what + "-"
                        + Long.toString(System.currentTimeMillis(), Character.MAX_RADIX) + ".csv");
    }

    UndoRedo undo() {
        return view.undo();
    }

    private static Table whole(Sheet sheet) {
        return sheet.table(0, sheet.rows(), IntStream.range(0, sheet.columns()).toArray());
    }

    private static Path write(Table table, Path file) {
        requireNonNull(file.toAbsolutePath().getParent()).toFile().mkdirs();
        Outputs.save(
                Result.builder().table(table).build(),
                file,
                Extensions.get(ResultWriter.class, "csv"),
                Context.create());
        return file;
    }

    private void keep() {
        Sheet now = view.committed();
        if (!now.equals(kept)) {
            kept = now;
            KEEPER.execute(now.equals(saved) ? () -> recovery.toFile().delete() : () -> write(whole(now), recovery));
        }
    }

    private void settle(Sheet now) {
        saved = now;
        kept = now;
        KEEPER.post(() -> recovery.toFile().delete()).waitFinished();
    }

    /** Only a CSV file is written over, since that is what is written. */
    private boolean save() {
        Optional<Item> own = source.filter(
                item -> item.file().toString().toLowerCase(Locale.ROOT).endsWith(".csv"));
        if (own.isEmpty()) {
            return saveAs();
        }
        Sheet now = view.sheet();
        Item item = own.get();
        AtomicReference<Item> linked = new AtomicReference<>(item);
        if (!Ui.confirm("Replace " + item.file().getFileName()
                        + " with this table, as plain CSV? What the table does not show, such as comments, is lost.")
                || !Background.await("Saving", () -> linked.set(item.linkedTo(write(whole(now), item.file()))))) {
            return false;
        }
        settle(now);
        OpenWorkspace.INSTANCE.update(
                item.id(), old -> requireNonNull(linked.get()).named(old.name()).with(Arguments.none(), old.seed()));
        sourceSaved.run();
        return true;
    }

    private boolean saveAs() {
        Sheet now = view.sheet();
        Optional<Path> file = Ui.chooseToSave("Save the table", name + "-edited", "csv")
                .filter(target -> Background.await("Saving", () -> write(whole(now), target)));
        file.ifPresent(target -> {
            settle(now);
            Importer.add(context -> target, Arguments.none(), WorkspaceWindow.INSTANCE::select);
        });
        return file.isPresent();
    }

    boolean saveIfChanged() {
        boolean changed = !view.sheet().equals(saved);
        if (changed) {
            save();
        }
        return changed;
    }

    boolean mayClose() {
        boolean may = view.sheet().equals(saved) || Ui.mayLeave("the table " + name, this::save);
        if (may) {
            settle(view.sheet());
        }
        return may;
    }

    /** The marked part becomes a dataset of its own, so any analysis can take it, edits included. */
    private void takeMarked() {
        Table marked = view.sheet().table(view.markedRows()[0], view.markedRows()[1], view.markedColumns());
        Path file = scratch("tables", "marked");
        Importer.add(context -> write(marked, file), Arguments.none(), ItemWindow::show);
    }

    private void printRows() {
        try {
            view.table().print(JTable.PrintMode.FIT_WIDTH);
        } catch (PrinterException e) {
            Ui.complain("The table could not be printed: " + e.getMessage());
        }
    }

    @Override
    public void addNotify() {
        super.addNotify();
        keeper.start();
    }

    @Override
    public void removeNotify() {
        super.removeNotify();
        keep();
        keeper.stop();
    }
}
