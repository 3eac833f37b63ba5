package org.nonstat.desktop.help;

import static org.nonstat.desktop.ui.Texts.text;

import java.util.List;
import java.util.Optional;
import javax.swing.SwingUtilities;
import org.nonstat.api.Analysis;
import org.nonstat.api.Extension;
import org.nonstat.api.Extensions;
import org.nonstat.desktop.form.Field;
import org.nonstat.desktop.form.FormModel;
import org.nonstat.desktop.form.StudyForm;
import org.nonstat.desktop.ui.Controls;
import org.nonstat.desktop.ui.Glyph;
import org.nonstat.desktop.ui.Stack;
import org.nonstat.desktop.window.Pane;
import org.nonstat.workspace.Item;
import org.openide.util.Lookup;
import org.openide.util.LookupListener;
import org.openide.util.Utilities;
import org.openide.windows.TopComponent;
import org.openide.windows.WindowManager;

/** The page of help at the side. It turns to whichever study is in front. */
@TopComponent.Description(
        preferredID = HelpWindow.ID,
        iconBase = Glyph.FILES + "help.svg",
        persistenceType = TopComponent.PERSISTENCE_ALWAYS)
@TopComponent.Registration(mode = "help", openAtStartup = false)
public final class HelpWindow extends Pane {

    static final String ID = "HelpWindow";

    private static final long serialVersionUID = 1L;

    private final Lookup.Result<Item> selected =
            Utilities.actionsGlobalContext().lookupResult(Item.class);
    private final LookupListener follower = event -> SwingUtilities.invokeLater(this::follow);
    private List<Object> topic = List.of();

    public HelpWindow() {
        setTitle(text("help.title"));
    }

    private static HelpWindow opened() {
        HelpWindow window = (HelpWindow) WindowManager.getDefault().findTopComponent(ID);
        window.open();
        window.requestVisible();
        return window;
    }

    /** Shows the help of a study, or for anything else the keys. */
    public static void show(Optional<Item> item) {
        HelpWindow window = opened();
        if (!item.filter(window::turnTo).isPresent()) {
            showKeys();
        }
    }

    public static void showKeys() {
        opened().turnTo(List.of(), HelpPage.ofKeys());
    }

    public static void show(String title, String introduction, Class<? extends Extension> kind) {
        opened().turnTo(List.of(), HelpPage.of(title, introduction, kind));
    }

    private void follow() {
        selected.allInstances().stream().findFirst().ifPresent(this::turnTo);
    }

    private boolean turnTo(Item study) {
        Optional<Analysis> analysis = Extensions.find(Analysis.class, study.analysis());
        analysis.ifPresent(known -> {
            FormModel form = StudyForm.of(known);
            List<Field> fields = form.fields(study.arguments());
            List<Object> wanted =
                    List.of(known, fields.stream().map(Field::title).toList());
            if (!wanted.equals(topic)) {
                turnTo(wanted, HelpPage.of(known.descriptor(), fields, form.words(study.arguments())));
            }
        });
        return analysis.isPresent();
    }

    private void turnTo(List<Object> newTopic, Stack page) {
        topic = newTopic;
        Controls.replace(this, Controls.page(page, text("help.page")));
    }

    @Override
    protected void componentOpened() {
        selected.addLookupListener(follower);
        if (getComponentCount() == 0) {
            turnTo(List.of(), HelpPage.ofKeys());
        }
        follow();
    }

    @Override
    protected void componentClosed() {
        selected.removeLookupListener(follower);
    }

    @Override
    public int getPersistenceType() {
        return PERSISTENCE_ALWAYS;
    }
}
