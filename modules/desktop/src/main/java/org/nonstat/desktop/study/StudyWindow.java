package org.nonstat.desktop.study;

import static java.util.Objects.requireNonNull;
import static org.nonstat.desktop.ui.Texts.text;

import java.awt.Component;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.function.Consumer;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JScrollPane;
import javax.swing.JSplitPane;
import javax.swing.Timer;
import javax.swing.event.ChangeListener;
import org.jspecify.annotations.Nullable;
import org.nonstat.api.Analysis;
import org.nonstat.api.Arguments;
import org.nonstat.api.Context;
import org.nonstat.api.Dataset;
import org.nonstat.desktop.form.DataHints;
import org.nonstat.desktop.form.Field;
import org.nonstat.desktop.form.FormModel;
import org.nonstat.desktop.form.FormPanel;
import org.nonstat.desktop.form.StudyForm;
import org.nonstat.desktop.help.HelpWindow;
import org.nonstat.desktop.result.LiveView;
import org.nonstat.desktop.result.ResultPage;
import org.nonstat.desktop.store.Outcome;
import org.nonstat.desktop.ui.Background;
import org.nonstat.desktop.ui.Controls;
import org.nonstat.desktop.ui.FieldWords;
import org.nonstat.desktop.ui.Installed;
import org.nonstat.desktop.ui.PlainText;
import org.nonstat.desktop.ui.Stack;
import org.nonstat.desktop.ui.Theme;
import org.nonstat.desktop.window.Face;
import org.nonstat.desktop.window.ItemWindow;
import org.nonstat.desktop.window.Selected;
import org.nonstat.workspace.Item;
import org.nonstat.workspace.Workspace;
import org.openide.util.WeakListeners;
import org.openide.util.lookup.ServiceProvider;

/** One study: the form of its analysis on the left, and its result on the right. */
public final class StudyWindow extends ItemWindow {

    static final int FORM_WIDTH = 330;
    private static final long serialVersionUID = 1L;

    private static final int PAUSE_MILLISECONDS = 700;

    private final RunBar bar = new RunBar(this::runNow, () -> model().stop(), () -> HelpWindow.show(item()));
    private final ResultArea area = new ResultArea();
    private final JSplitPane split = new JSplitPane();
    private final Timer pause = new Timer(PAUSE_MILLISECONDS, event -> runIfDue());
    private final ChangeListener fileWatcher = event -> model().lookAtFiles();
    private final Map<String, Boolean> folds = new HashMap<>();
    private FormModel fields = StudyForm.ofMissing();
    private FormPanel form = new FormPanel(fields, folds, (field, arguments) -> {});
    private @Nullable StudyModel model;
    private @Nullable ItemHost host;
    private @Nullable FormHead head;
    private Optional<PageOffers> page = Optional.empty();
    private Optional<Analysis> analysis = Optional.empty();

    /** Whether a run is wanted as soon as the window shows. */
    private boolean due;

    private boolean loaded;
    private boolean live;

    /** Makes the windows of studies. */
    @ServiceProvider(service = Face.Maker.class)
    public static final class Maker implements Face.Maker {
        @Override
        public Face face() {
            return Face.STUDY;
        }

        @Override
        public ItemWindow make(String id) {
            return new StudyWindow(id);
        }
    }

    /** The platform calls this at a restart. */
    public StudyWindow() {
        this("");
    }

    private StudyWindow(String id) {
        super(id);
        pause.setRepeats(false);
        split.setDividerLocation(Theme.scaled(FORM_WIDTH));
    }

    private StudyModel model() {
        if (model == null) {
            model = new StudyModel(
                    id(),
                    controller().model(),
                    controller().studies(),
                    controller().results(),
                    Background::start,
                    this::showState);
        }
        return model;
    }

    @Override
    protected Face face() {
        return Face.STUDY;
    }

    @Override
    protected void begin(Item study) {
        analysis = Installed.analysis(study.analysis());

        fields = analysis.map(StudyForm::of).orElse(fields);
        form = StudyForm.editing(fields, controller().model(), id(), folds);
        ItemHost own = new ItemHost(this, study, true);
        host = own;
        head = new FormHead(controller().model(), id());
        Stack content =
                Controls.padded(new Stack(Theme.GAP, head.component(), form.component()), Theme.GAP + Theme.TIGHT);
        JScrollPane scroller = Controls.scrolled(content);
        Stack side = new Stack(0, scroller, bar.component()).growing(scroller);
        Controls.key(side, "ENTER", this::runNow);
        Controls.key(side, "F6", area::focus);
        Controls.key(area.component(), "F6", this::focusFirst);
        Controls.key(this, "ESCAPE", () -> model().stop());
        split.setLeftComponent(side);
        split.setRightComponent(area.component());
        split.setDividerLocation(split.getDividerLocation());
        add(split);
        controller()
                .fileChanges()
                .addChangeListener(
                        WeakListeners.change(fileWatcher, controller().fileChanges()));
        analysis.ifPresent(known -> Background.start(
                "",
                (task, fraction) -> {},
                context -> DataHints.of(own.read(context), known.intake(), this::otherFiles),
                hints -> {
                    form.offer(hints);
                    page.ifPresent(PageOffers::linksChanged);
                },
                failure -> {}));
        model().load(() -> {
            loaded = true;
            // A workspace may come without its results, and then a study that had one runs again.
            due |= model().outcome().isEmpty()
                    && !controller().model().findings(study).isEmpty();
            runIfDue();
            showState();
        });
    }

    private List<Path> otherFiles() {
        List<String> own = item().map(Item::inputs).orElse(List.of());
        return controller().model().workspace().under("").stream()
                .filter(file -> !own.contains(file.id()))
                .map(Item::file)
                .toList();
    }

    /** A failure is mended at its field or, if the data file is gone, in the window of that. */
    private Optional<JButton> remedy(Optional<Field> blamed) {
        return blamed.map(field -> Controls.link(text("study.goTo", field.title()), () -> form.goTo(field)))
                .or(() -> item().map(study ->
                                controller().model().workspace().chain(study).get(0))
                        .filter(file ->
                                model().failure().isPresent() && controller().condition(file) == Item.Condition.MISSING)
                        .map(file -> Controls.link(text("data.find"), () -> Face.open(file))));
    }

    private List<Dataset> data(Workspace workspace, Item study, Context context) {
        return study.inputs().stream()
                .map(input ->
                        controller().dataset(workspace, workspace.find(input).orElseThrow(), context))
                .toList();
    }

    @Override
    protected void refresh(Item study) {
        offer(Selected.of(study));
        requireNonNull(head).refresh(study);
        setToolTipText(PlainText.tip(text("study.of", study.name(), head.data(study))));
        form.show(StudyForm.arguments(study));
        if (model().follow() && bar.isAutomatic()) {
            due = true;
            pause.restart();
        }
        runIfDue();
    }

    void runWhenLoaded() {
        due = true;
        runIfDue();
    }

    private void runIfDue() {
        if (due && loaded && isShowing() && !pause.isRunning()) {
            due = false;
            if (model().state() != StudyModel.State.CURRENT
                    && form.firstMistaken().isEmpty()) {
                run();
            }
        }
    }

    /** Runs the study, or else goes to the field that keeps it from running. */
    public void runNow() {
        form.firstMistaken().ifPresentOrElse(form::goTo, loaded ? this::run : this::runWhenLoaded);
    }

    private void run() {
        due = false;
        if (analysis.isPresent() && item().isPresent()) {
            model().run((task, fraction) -> bar.setProgress(fraction), new LiveView(words()::of, view -> {
                live = true;
                page = Optional.empty();
                area.showLive(view);
                showState();
            }));
        }
    }

    private FieldWords words() {
        return fields.words(item().map(Item::arguments).orElse(Arguments.none()));
    }

    private void showState() {
        StudyModel.State state = model().state();
        boolean current = state == StudyModel.State.CURRENT;
        live &= state == StudyModel.State.RUNNING;
        bar.setRunning(state == StudyModel.State.RUNNING);
        makeBusy(state == StudyModel.State.RUNNING);
        Optional<Field> blamed = form.blame(model().failure()).or(form::firstMistaken);
        model().outcome()
                .filter(outcome -> !live
                        && page.filter(shown -> shown.outcome().equals(outcome)).isEmpty())
                .ifPresent(this::showPage);
        page.ifPresent(shown -> shown.setCurrent(current));
        area.setVeiled(!current && !live);
        area.setBanner(
                live || !loaded
                        ? Optional.empty()
                        : analysis.isEmpty()
                                ? Optional.of(Banners.missing(
                                        item().map(Item::analysis).orElse("")))
                                : Banners.of(model(), words(), remedy(blamed), this::runNow));
    }

    private void showPage(Outcome outcome) {
        FieldWords words = words();
        PageOffers offers = new PageOffers(requireNonNull(host), outcome, form, words);
        page = Optional.of(offers);
        bar.took(outcome.milliseconds());
        form.suggest(outcome.result().parameters());
        Workspace workspace = controller().model().workspace();
        ResultPage.build(outcome.result(), words::of, offers, made -> {
            if (page.equals(Optional.of(offers))) {
                area.show(
                        made,
                        outcome.result(),
                        context -> data(workspace, workspace.find(id()).orElseThrow(), context),
                        offers.host());
            }
        });
    }

    @Override
    public void showView(Class<?> view, Consumer<JComponent> then) {
        area.showView(view, then);
    }

    @Override
    protected void focusFirst() {
        form.first().ifPresent(Component::requestFocusInWindow);
    }

    @Override
    protected void componentClosed() {
        super.componentClosed();
        pause.stop();
        Optional.ofNullable(model).ifPresent(StudyModel::stop);
    }

    @Override
    protected void store(Properties state) {
        bar.store(state);
        area.store(state);
        state.setProperty("divider", Integer.toString(split.getDividerLocation()));
        folds.forEach((title, open) -> state.setProperty("fold." + title, open.toString()));
    }

    @Override
    protected void recall(Properties state) {
        bar.recall(state);
        area.recall(state);
        split.setDividerLocation(Integer.parseInt(state.getProperty("divider", "-1")));
        state.stringPropertyNames().stream()
                .filter(key -> key.startsWith("fold."))
                .forEach(key -> folds.put(key.substring("fold.".length()), Boolean.valueOf(state.getProperty(key))));
    }
}
