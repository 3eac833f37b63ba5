package org.nonstat.desktop.form;

import static org.nonstat.desktop.ui.Texts.text;

import java.util.List;
import java.util.Map;
import org.nonstat.api.Analysis;
import org.nonstat.api.Arguments;
import org.nonstat.api.Context;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Parameter;
import org.nonstat.desktop.workspace.WorkspaceModel;
import org.nonstat.workspace.Item;

/** The form of a study, in which the seed is one more field. */
public final class StudyForm {

    private static final Parameter<Integer> SEED = Parameter.integer(
                    "seed", text("form.seedHelp"), Integer.MIN_VALUE, Integer.MAX_VALUE)
            .orElse(Long.toString(Context.DEFAULT_SEED))
            .withTitle(text("form.seed"))
            .inGroup(text("form.chance"))
            .advanced();

    private StudyForm() {}

    public static FormModel of(Analysis analysis) {
        return FormModel.of(analysis, SEED);
    }

    /** Returns a form that shows the arguments of a study whose analysis is not installed. */
    public static FormModel ofMissing() {
        return new FormModel(() -> List.of(SEED));
    }

    /** Returns a form whose every edit goes straight into the workspace. */
    public static FormPanel editing(FormModel fields, WorkspaceModel workspace, String id, Map<String, Boolean> folds) {
        return new FormPanel(
                fields,
                folds,
                (field, edited) -> workspace
                        .find(id)
                        .ifPresent(study -> workspace.edit(
                                field.title(),
                                id,
                                Sharing.of(study.analysis())
                                        .map(sharing ->
                                                sharing.edited(workspace.workspace(), study, with(study, edited)))
                                        .orElseGet(() -> workspace.workspace().with(with(study, edited))))));
    }

    /** Returns what the form of a study shows. */
    public static Arguments arguments(Item study) {
        return study.seed() == Context.DEFAULT_SEED
                ? study.arguments()
                : study.arguments().with(SEED.name(), Long.toString(study.seed()));
    }

    /** Returns a study with what its form shows. A seed that is no number stays among the arguments, as typed. */
    public static Item with(Item study, Arguments shown) {
        try {
            return study.with(shown.without(SEED.name()), shown.get(SEED));
        } catch (NonstatException e) {
            return study.with(shown, Context.DEFAULT_SEED);
        }
    }
}
