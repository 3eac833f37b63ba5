package org.nonstat.desktop.study;

import static java.util.Objects.requireNonNull;
import static org.nonstat.desktop.ui.Texts.text;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.nonstat.api.Analysis;
import org.nonstat.api.Arguments;
import org.nonstat.api.Context;
import org.nonstat.api.Descriptor;
import org.nonstat.api.FormGuide;
import org.nonstat.api.Parameter;
import org.nonstat.desktop.form.Sharing;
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
    public static Item begin(Analysis analysis, List<String> inputs, Arguments arguments) {
        return begin("", analysis, inputs, arguments, Optional.empty());
    }

    /** Is {@link #begin} for an analysis that may not be installed. */
    public static void begin(String analysis, List<String> inputs, Arguments arguments) {
        installed(analysis).ifPresent(known -> begin(known, inputs, arguments));
    }

    static Optional<Analysis> installed(String analysis) {
        Optional<Analysis> found = Installed.analysis(analysis);
        if (found.isEmpty()) {
            Dialogs.complain(text("study.missing", analysis));
        }
        return found;
    }

    /**
     * Begins a study from the menus. It shares the options of the selected item, or else the latest of its data, unless those
     * have such a study already: who asks for a second backtest has a second idea.
     */
    public static void beginNear(Analysis analysis, List<String> inputs, Optional<Item> selected) {
        Workspace workspace = WorkspaceController.get().model().workspace();
        begin(
                "",
                analysis,
                inputs,
                Arguments.none(),
                selected.filter(Item::isShared)
                        .or(() -> selected.flatMap(item -> workspace.find(item.shares()))
                                .or(() -> workspace.shared().stream()
                                        .filter(shared -> inputs.containsAll(shared.inputs()))
                                        .reduce((older, newer) -> newer))
                                .filter(shared -> Sharing.sharers(workspace, shared.id()).stream()
                                        .noneMatch(study -> study.analysis().equals(analysis.id())))));
    }

    /** The name may be empty. The partner is shared options, or a study whose options are to be shared. */
    static Item begin(
            String name, Analysis analysis, List<String> inputs, Arguments arguments, Optional<Item> partner) {
        WorkspaceModel model = WorkspaceController.get().model();
        Item usual = item(model.workspace(), analysis, inputs, arguments);
        Item study = name.isEmpty() ? usual : usual.named(name);
        model.change(
                text("undo.add", study.name()),
                workspace -> Sharing.of(analysis.id())
                        .map(sharing -> shared(
                                sharing,
                                workspace,
                                StudyForm.with(study, arguments),
                                partner.filter(item -> sharing.analyses().contains(item.analysis()))))
                        .orElseGet(() -> workspace.with(study)));
        ((StudyWindow) Face.STUDY.show(study.id())).runWhenLoaded();
        return model.find(study.id()).orElse(study);
    }

    private static Workspace shared(Sharing sharing, Workspace workspace, Item study, Optional<Item> partner) {
        Workspace ready = partner.filter(item ->
                        !item.isShared() && workspace.find(item.shares()).isEmpty())
                .map(alone -> sharing.withNew(workspace, alone))
                .orElse(workspace);
        return partner.flatMap(item -> ready.find(item.id()))
                .flatMap(item -> item.isShared() ? Optional.of(item) : ready.find(item.shares()))
                // What a search hands on must not move with the strategy's settings, even where the two agree now.
                .map(shared -> sharing.joined(
                        ready, study.sharing(shared.id(), partner.map(Item::own).orElse(List.of())), shared))
                .orElseGet(() -> sharing.withNew(
                        ready,
                        WorkspaceController.get()
                                .known(study.inputs().get(0))
                                .filter(any -> study.inputs().size() == 1)
                                .map(data -> sharing.begun(study, data))
                                .orElse(study)));
    }

    /** Makes a study with a name of its own. */
    static Item item(Workspace workspace, Analysis analysis, List<String> inputs, Arguments arguments) {
        Item study = Item.study(
                WorkspaceModel.freeName(Installed.descriptor(analysis).title(), workspace.items()),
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
            begin("", to, study.inputs(), carried, Optional.of(study));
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
