package org.nonstat.desktop.study;

import static org.nonstat.desktop.ui.Texts.text;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JMenu;
import javax.swing.JPopupMenu;
import org.nonstat.api.Arguments;
import org.nonstat.api.Chart;
import org.nonstat.api.Context;
import org.nonstat.api.Extensions;
import org.nonstat.api.Figure;
import org.nonstat.api.Result;
import org.nonstat.api.ResultWriter;
import org.nonstat.desktop.chart.ChartView;
import org.nonstat.desktop.store.Outcome;
import org.nonstat.desktop.ui.Background;
import org.nonstat.desktop.ui.Controls;
import org.nonstat.desktop.ui.Dialogs;
import org.nonstat.desktop.ui.PlainText;
import org.nonstat.desktop.window.Face;
import org.nonstat.desktop.workspace.DataItems;
import org.nonstat.desktop.workspace.WorkspaceController;
import org.nonstat.output.Outputs;
import org.nonstat.workspace.Item;
import org.nonstat.workspace.Workspace;

/** The ways in which a result leaves the desktop. */
final class Exports {

    private Exports() {}

    static JPopupMenu menu(Item study, Outcome outcome, UnaryOperator<String> words) {
        Result result = outcome.result();
        JPopupMenu menu = new JPopupMenu();
        menu.add(Controls.action(text("export.page"), () -> save(result, study.name(), "html")));
        menu.add(Controls.action(
                text("export.text"),
                () -> Controls.copy(Stream.of(
                                result.findings().stream().limit(1),
                                result.keyFigures().stream().map(Figure::toString),
                                result.warnings().stream(),
                                result.findings().stream().skip(1))
                        .flatMap(lines -> lines)
                        .map(words)
                        .collect(Collectors.joining("\n")))));
        JMenu charts = new JMenu(text("export.chart"));
        for (Chart chart : result.charts()) {
            charts.add(PlainText.of(chart.title())).setEnabled(false);
            ChartView.exports(() -> chart).forEach(charts::add);
        }
        JMenu tables = new JMenu(text("export.table"));
        result.shownTables()
                .forEach(table -> tables.add(Controls.action(
                        table.title() + "…",
                        () -> save(Result.builder().table(table).build(), table.title(), "csv"))));
        Stream.of(charts, tables).filter(one -> one.getItemCount() > 0).forEach(menu::add);
        // A saved bundle or library joins the workspace, so that other studies can take it.
        outcome.products()
                .forEach(extension -> menu.add(Controls.action(
                        text("export.product", extension),
                        () -> choose(study.name(), extension)
                                .ifPresent(file -> saveMade(
                                        study,
                                        file,
                                        saved -> DataItems.add(context -> saved, Arguments.none(), Face::open))))));
        if (outcome.derives() && outcome.products().isEmpty()) {
            menu.add(Controls.action(
                    text("export.derived"),
                    () -> choose(study.name(), "csv").ifPresent(file -> saveMade(study, file, saved -> {}))));
        }
        return menu;
    }

    private static Optional<Path> choose(String name, String extension) {
        return Dialogs.chooseToSave(text("result.export"), name, extension);
    }

    private static void save(Result result, String name, String extension) {
        choose(name, extension).ifPresent(file -> write(context -> result, file, saved -> {}));
    }

    /** What a study made is not kept with its result, so the study may run again for it. */
    static void saveMade(Item study, Path file, Consumer<Path> then) {
        WorkspaceController controller = WorkspaceController.get();
        Workspace workspace = controller.model().workspace();
        write(context -> controller.studies().settled(workspace, study, context), file, then);
    }

    private static void write(Function<Context, Result> result, Path file, Consumer<Path> then) {
        Background.run(
                text("file.saving", String.valueOf(file.getFileName())),
                context -> {
                    Outputs.save(result.apply(context), file, Extensions.get(ResultWriter.class, "csv"), context);
                    return file;
                },
                saved -> {
                    Dialogs.status(text("file.saved", saved.toString()));
                    then.accept(saved);
                });
    }
}
