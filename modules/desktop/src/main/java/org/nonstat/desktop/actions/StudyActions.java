package org.nonstat.desktop.actions;

import static org.nonstat.desktop.ui.Texts.text;

import java.awt.event.ActionEvent;
import java.awt.event.ActionListener;
import java.util.List;
import org.nonstat.desktop.explorer.ItemNode;
import org.nonstat.desktop.form.StudyForm;
import org.nonstat.desktop.study.CompareWindow;
import org.nonstat.desktop.study.NewStudy;
import org.nonstat.desktop.study.StudyWindow;
import org.nonstat.desktop.ui.Background;
import org.nonstat.desktop.ui.Controls;
import org.nonstat.desktop.ui.Dialogs;
import org.nonstat.desktop.ui.Glyph;
import org.nonstat.desktop.ui.Texts;
import org.nonstat.desktop.window.Face;
import org.nonstat.desktop.window.Selected;
import org.nonstat.desktop.workspace.WorkspaceController;
import org.nonstat.workspace.Recipe;
import org.nonstat.workspace.Workspace;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionReferences;
import org.openide.awt.ActionRegistration;

/** What can be done to the selected study. */
public final class StudyActions {

    private static final String MENU = "Menu/Study";

    private StudyActions() {}

    @ActionID(category = "Study", id = "org.nonstat.desktop.run")
    @ActionRegistration(displayName = Texts.KEY + "action.run", iconBase = Glyph.FILES + "run.svg")
    @ActionReferences({
        @ActionReference(path = MENU, position = 300),
        @ActionReference(path = ItemNode.STUDY_ACTIONS, position = 200),
        @ActionReference(path = "Shortcuts", name = "D-ENTER")
    })
    public static final class Run implements ActionListener {
        private final Selected.Study study;

        public Run(Selected.Study study) {
            this.study = study;
        }

        @Override
        public void actionPerformed(ActionEvent event) {
            ((StudyWindow) Face.STUDY.show(study.item().id())).runNow();
        }
    }

    @ActionID(category = "Study", id = "org.nonstat.desktop.duplicate")
    @ActionRegistration(displayName = Texts.KEY + "action.duplicate")
    @ActionReferences({
        @ActionReference(path = MENU, position = 400),
        @ActionReference(path = ItemNode.STUDY_ACTIONS, position = 300)
    })
    public static final class Duplicate implements ActionListener {
        private final Selected.Study study;

        public Duplicate(Selected.Study study) {
            this.study = study;
        }

        @Override
        public void actionPerformed(ActionEvent event) {
            NewStudy.begin(study.item().analysis(), study.item().inputs(), StudyForm.arguments(study.item()));
        }
    }

    @ActionID(category = "Study", id = "org.nonstat.desktop.derived")
    @ActionRegistration(displayName = Texts.KEY + "action.derived")
    @ActionReferences({
        @ActionReference(path = MENU, position = 500),
        @ActionReference(path = ItemNode.STUDY_ACTIONS, position = 400)
    })
    public static final class ShowDerived implements ActionListener {
        private final Selected.Study study;

        public ShowDerived(Selected.Study study) {
            this.study = study;
        }

        @Override
        public void actionPerformed(ActionEvent event) {
            Face.DATA.show(study.item().id());
        }
    }

    @ActionID(category = "Study", id = "org.nonstat.desktop.compare")
    @ActionRegistration(displayName = Texts.KEY + "action.compare")
    @ActionReferences({
        @ActionReference(path = MENU, position = 600),
        @ActionReference(path = ItemNode.STUDY_ACTIONS, position = 500)
    })
    public static final class Compare implements ActionListener {
        private final List<Selected.Study> studies;

        public Compare(List<Selected.Study> studies) {
            this.studies = studies;
        }

        @Override
        public void actionPerformed(ActionEvent event) {
            if (studies.size() == 2) {
                new CompareWindow(studies.get(0).item(), studies.get(1).item()).bringUp();
            } else {
                Dialogs.tell(text("compare.select"));
            }
        }
    }

    @ActionID(category = "Study", id = "org.nonstat.desktop.command")
    @ActionRegistration(displayName = Texts.KEY + "action.command")
    @ActionReferences({
        @ActionReference(path = MENU, position = 700, separatorBefore = 650),
        @ActionReference(path = ItemNode.STUDY_ACTIONS, position = 700, separatorBefore = 650)
    })
    public static final class CopyCommand implements ActionListener {
        private final Selected.Study study;

        public CopyCommand(Selected.Study study) {
            this.study = study;
        }

        @Override
        public void actionPerformed(ActionEvent event) {
            Workspace workspace = WorkspaceController.get().model().workspace();
            Background.run("", context -> workspace.command(study.item()), Controls::copy);
        }
    }

    @ActionID(category = "Study", id = "org.nonstat.desktop.recipe")
    @ActionRegistration(displayName = Texts.KEY + "action.recipe")
    @ActionReferences({
        @ActionReference(path = MENU, position = 800),
        @ActionReference(path = ItemNode.STUDY_ACTIONS, position = 800)
    })
    public static final class SaveRecipe implements ActionListener {
        private final Selected.Study study;

        public SaveRecipe(Selected.Study study) {
            this.study = study;
        }

        @Override
        public void actionPerformed(ActionEvent event) {
            Recipe recipe = Recipe.of(WorkspaceController.get().model().workspace(), study.item());
            Dialogs.chooseToSave(text("study.recipe"), study.item().name(), "json")
                    .ifPresent(file -> Background.complete(
                            text("file.saving", String.valueOf(file.getFileName())), () -> recipe.save(file)));
        }
    }
}
