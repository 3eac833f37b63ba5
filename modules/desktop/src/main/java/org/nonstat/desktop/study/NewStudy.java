package org.nonstat.desktop.study;

import static java.util.Objects.requireNonNull;
import static org.nonstat.desktop.ui.Texts.text;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.nonstat.api.Analysis;
import org.nonstat.api.Arguments;
import org.nonstat.api.Context;
import org.nonstat.api.Descriptor;
import org.nonstat.api.FormGuide;
import org.nonstat.api.Parameter;
import org.nonstat.desktop.form.StudyForm;
import org.nonstat.desktop.store.Outcome;
import org.nonstat.desktop.ui.Dialogs;
import org.nonstat.desktop.ui.Installed;
import org.nonstat.desktop.ui.UserFiles;
import org.nonstat.desktop.window.Face;
import org.nonstat.desktop.workspace.DataItems;
import org.nonstat.desktop.workspace.WorkspaceController;
import org.nonstat.desktop.workspace.WorkspaceModel;
import org.nonstat.workspace.Item;
import org.nonstat.workspace.Workspace;

/** Starts studies: from the selection, from the settings of another, or from a range of some data. */
public final class NewStudy {

    private NewStudy() {}

    /** Adds a study to the workspace, and opens it and runs it. */
    public static void begin(Analysis analysis, List<String> inputs, Arguments arguments) {
        WorkspaceModel model = WorkspaceController.get().model();
        Item study = item(model.workspace(), analysis, inputs, arguments);
        model.change(text("undo.add", study.name()), workspace -> workspace.with(study));
        ((StudyWindow) Face.STUDY.show(study.id())).runWhenLoaded();
    }

    /** Is {@link #begin} for an analysis that may not be installed. */
    public static void begin(String analysis, List<String> inputs, Arguments arguments) {
        Installed.analysis(analysis)
                .ifPresentOrElse(
                        known -> begin(known, inputs, arguments),
                        () -> Dialogs.complain(text("study.missing", analysis)));
    }

    /** Makes a study with a name of its own. */
    static Item item(Workspace workspace, Analysis analysis, List<String> inputs, Arguments arguments) {
        String title = Installed.descriptor(analysis).title();
        String name = IntStream.iterate(1, count -> count + 1)
                .mapToObj(count -> count == 1 ? title : title + " " + count)
                .filter(one ->
                        workspace.items().stream().noneMatch(item -> item.name().equals(one)))
                .findFirst()
                .orElseThrow();
        Item study = Item.study(
                name,
                analysis.id(),
                analysis.intake().takesSeveralFiles() ? inputs : inputs.subList(0, 1),
                Arguments.none(),
                Context.DEFAULT_SEED);
        return StudyForm.with(study, StudyForm.of(analysis).begun(arguments));
    }

    /** Returns the installed analyses that follow one. */
    static List<Analysis> after(Analysis analysis) {
        return Installed.descriptor(analysis).nextSteps().stream()
                .flatMap(id -> Installed.analysis(id).stream())
                .toList();
    }

    /**
     * Takes the next step from a study. After one that prepares data it takes those. Otherwise it takes the same data and
     * settings, and if it needs a file that the study has made, such as a library, that is saved for it, and joins the workspace.
     */
    static void next(Item study, Analysis from, Outcome outcome, Analysis to) {
        if (Installed.descriptor(from).category() == Descriptor.Category.PREPARE && outcome.derives()) {
            begin(to, List.of(study.id()), Arguments.none());
            return;
        }
        Arguments own = StudyForm.arguments(study);
        Arguments carried = StudyForm.of(to)
                .carried(
                        StudyForm.of(from),
                        from instanceof FormGuide guide ? guide.handedOn(own, outcome.result(), to) : own);
        Optional<Parameter<?>> needed = Installed.descriptor(to).parameters().stream()
                .filter(parameter -> parameter.kind() == Parameter.Kind.FILE && !carried.has(parameter))
                .findFirst();
        if (needed.isEmpty() || outcome.products().isEmpty()) {
            begin(to, study.inputs(), carried);
            return;
        }
        Path folder = WorkspaceController.get()
                .model()
                .file()
                .map(file -> requireNonNull(file.getParent()))
                .orElse(UserFiles.path("made"));
        Path file =
                UserFiles.fresh(folder, needed.get().name(), outcome.products().get(0));
        Exports.saveMade(
                study,
                file,
                saved -> DataItems.add(context -> saved, Arguments.none(), item -> {
                    begin(to, study.inputs(), carried.with(needed.get().name(), saved.toString()));
                    Dialogs.status(text("study.copied", item.name(), study.name()));
                }));
    }
}
