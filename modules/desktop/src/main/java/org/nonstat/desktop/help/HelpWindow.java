package org.nonstat.desktop.help;

import static org.nonstat.desktop.ui.Texts.text;

import java.awt.Component;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.swing.SwingUtilities;
import org.nonstat.api.Analysis;
import org.nonstat.api.Extension;
import org.nonstat.desktop.form.Field;
import org.nonstat.desktop.form.FormModel;
import org.nonstat.desktop.form.StudyForm;
import org.nonstat.desktop.ui.Controls;
import org.nonstat.desktop.ui.Glyph;
import org.nonstat.desktop.ui.Installed;
import org.nonstat.desktop.ui.Stack;
import org.nonstat.desktop.ui.UserFiles;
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
    private static final String BORROWED = "helpTookTheTreesRoom";

    /** A narrower window has no room for the tree, a form, a result and the help together. */
    private static final int ROOMY = 1500;

    private static final int RETURN_MILLISECONDS = 150;

    private final Lookup.Result<Item> selected =
            Utilities.actionsGlobalContext().lookupResult(Item.class);
    private final LookupListener follower = event -> SwingUtilities.invokeLater(this::follow);
    private List<Object> topic = List.of();
    /** The id of the study that a module's own page stands beside. */
    private String beside = "";

    public HelpWindow() {
        setTitle(text("help.title"));
    }

    private static HelpWindow opened() {
        HelpWindow window = (HelpWindow) WindowManager.getDefault().findTopComponent(ID);
        TopComponent active = getRegistry().getActivated();
        if (!window.isOpened()) {
            window.open();
            if (UserFiles.preferences().get(BORROWED, "").isEmpty()) {
                window.borrowRoom(WindowManager.getDefault().getMainWindow().getWidth() < ROOMY);
            }
        }
        window.requestVisible();
        Optional.ofNullable(active).filter(Component::isShowing).ifPresent(TopComponent::requestActive);
        return window;
    }

    /** Slides the windows of the left side out of the way, or brings back those that were. */
    private void borrowRoom(boolean wanted) {
        WindowManager windows = WindowManager.getDefault();
        List<String> borrowed =
                UserFiles.preferences().get(BORROWED, "").lines().toList();
        List<TopComponent> moved = wanted
                ? List.of(windows.getOpenedTopComponents(windows.findMode("explorer")))
                : borrowed.stream()
                        .map(windows::findTopComponent)
                        .filter(side -> side != null && side.isOpened() && windows.isTopComponentMinimized(side))
                        .toList();
        moved.forEach(side -> windows.setTopComponentMinimized(side, wanted));
        UserFiles.preferences()
                .put(
                        BORROWED,
                        wanted
                                ? moved.stream()
                                        .map(windows::findTopComponentID)
                                        .collect(Collectors.joining("\n"))
                                : "");
    }

    /** Shows the help of a study, or for anything else the keys. */
    public static void show(Optional<Item> item) {
        HelpWindow window = opened();
        SwingUtilities.invokeLater(() -> {
            if (item.filter(window::turnTo).isEmpty()) {
                showKeys();
            }
        });
    }

    public static void showKeys() {
        opened().turnTo(List.of(), HelpPage.ofKeys());
    }

    public static void show(String title, String introduction, Class<? extends Extension> kind) {
        opened().turnTo(List.of(), HelpPage.of(title, introduction, kind));
    }

    /** Shows a page that a module has written beside a study, until another study comes to the front. */
    public static void show(String title, String parts, Item study) {
        HelpWindow window = opened();
        window.beside = study.id();
        window.turnTo(List.of(), HelpPage.of(title, parts));
    }

    private void follow() {
        selected.allInstances().stream()
                .findFirst()
                .filter(item -> !item.id().equals(beside))
                .ifPresent(this::turnTo);
    }

    private boolean turnTo(Item study) {
        Optional<Analysis> analysis = Installed.analysis(study.analysis());
        analysis.ifPresent(known -> {
            beside = "";
            FormModel form = StudyForm.of(known);
            List<Field> fields = form.fields(study.arguments());
            List<Object> wanted =
                    List.of(known, fields.stream().map(Field::title).toList());
            if (!wanted.equals(topic)) {
                turnTo(wanted, HelpPage.of(Installed.descriptor(known), fields, form.words(study.arguments())));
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
        // The windows are laid out and drawn for the closing first, and only then for the tree's return.
        Controls.later(RETURN_MILLISECONDS, () -> {
            if (!isOpened()) {
                borrowRoom(false);
            }
        });
    }

    @Override
    public int getPersistenceType() {
        return PERSISTENCE_ALWAYS;
    }
}
