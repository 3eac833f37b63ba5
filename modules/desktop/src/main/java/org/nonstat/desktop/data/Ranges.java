package org.nonstat.desktop.data;

import static org.nonstat.desktop.ui.Texts.text;

import java.util.List;
import java.util.function.UnaryOperator;
import javax.swing.Action;
import org.nonstat.api.Arguments;
import org.nonstat.desktop.study.NewStudy;
import org.nonstat.desktop.ui.Controls;
import org.nonstat.desktop.ui.Dialogs;
import org.nonstat.desktop.window.Face;
import org.nonstat.desktop.workspace.WorkspaceController;
import org.nonstat.desktop.workspace.WorkspaceModel;
import org.nonstat.workspace.Item;

/** What a range of some data can become. With the Welcome page, it is all of the desktop that knows an analysis by name. */
final class Ranges {

    private Ranges() {}

    /** The ends are places as a field takes them. */
    static List<Action> actions(Item data, String from, String to) {
        String range = from + ":" + to;
        return List.of(
                Controls.action(
                        text("range.cut"),
                        () -> NewStudy.begin(
                                "cut",
                                List.of(data.id()),
                                Arguments.none().with("from", from).with("to", to))),
                Controls.action(
                        text("range.baseline"),
                        () -> amend(data, List.of("detect", "monitor"), "baseline", old -> range)),
                Controls.action(
                        text("range.pattern"),
                        () -> Dialogs.ask(text("range.patternTitle"), text("range.state"), text("range.usualState"))
                                .ifPresent(name -> amend(
                                        data,
                                        List.of("learn"),
                                        "marks",
                                        old -> (old.isEmpty() ? "" : old + ",") + name.replaceAll("[,;]", " ") + "="
                                                + range))));
    }

    /** Changes an option of the latest such study of the data, or begins one of the first analysis. */
    private static void amend(Item data, List<String> analyses, String option, UnaryOperator<String> change) {
        WorkspaceModel model = WorkspaceController.get().model();
        model.workspace().under(data.id()).stream()
                .filter(study -> analyses.contains(study.analysis()))
                .reduce((older, newer) -> newer)
                .ifPresentOrElse(
                        study -> {
                            Face.open(study);
                            model.update(
                                    text("undo.field", study.name()),
                                    study.id(),
                                    old -> old.with(
                                            old.arguments()
                                                    .with(
                                                            option,
                                                            change.apply(old.arguments()
                                                                    .asText()
                                                                    .getOrDefault(option, ""))),
                                            old.seed()));
                        },
                        () -> NewStudy.begin(
                                analyses.get(0),
                                List.of(data.id()),
                                Arguments.none().with(option, change.apply(""))));
    }
}
