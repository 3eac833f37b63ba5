package org.nonstat.desktop.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.event.ChangeListener;
import org.nonstat.api.Arguments;
import org.nonstat.api.Context;
import org.nonstat.api.Dataset;
import org.nonstat.api.Result;
import org.nonstat.desktop.form.Control;
import org.nonstat.desktop.form.StudyForm;
import org.nonstat.desktop.spi.DataView;
import org.nonstat.desktop.spi.Host;
import org.nonstat.desktop.spi.Links;
import org.nonstat.desktop.store.Signatures;
import org.nonstat.desktop.ui.Controls;
import org.nonstat.desktop.ui.Installed;
import org.nonstat.desktop.ui.Plugins;
import org.nonstat.desktop.window.Face;
import org.nonstat.desktop.window.ItemWindow;
import org.nonstat.desktop.workspace.WorkspaceController;
import org.nonstat.workspace.Item;
import org.nonstat.workspace.Workspace;
import org.openide.util.ChangeSupport;
import org.openide.util.Lookup;

/** What the views of one window are given. */
public final class ItemHost implements Host {
    private final WorkspaceController controller = WorkspaceController.get();
    private final ItemWindow window;
    private final boolean ofInput;
    private final Map<JComponent, Consumer<String>> starters = new WeakHashMap<>();
    private volatile Item item;
    private volatile Optional<Dataset> data = Optional.empty();

    /** The data are those of the window's item or, with {@code ofInput}, those that it takes. */
    public ItemHost(ItemWindow window, Item item, boolean ofInput) {
        this.window = window;
        this.item = item;
        this.ofInput = ofInput;
    }

    @Override
    public Item item() {
        item = workspace().find(item.id()).orElse(item);
        return item;
    }

    @Override
    public Workspace workspace() {
        return controller.model().workspace();
    }

    @Override
    public void change(String name, UnaryOperator<Workspace> edit) {
        controller.model().change(name, edit);
    }

    @Override
    public void watch(JComponent view, Runnable changed) {
        ChangeListener listener = event -> changed.run();
        ChangeSupport changes = controller.model().changes();
        Controls.whileShowing(
                view,
                () -> {
                    changes.addChangeListener(listener);
                    changed.run();
                },
                () -> changes.removeChangeListener(listener));
    }

    @Override
    public Properties state() {
        return window.viewState();
    }

    @Override
    public Optional<Dataset> data() {
        return data;
    }

    @Override
    public Dataset read(Context context) {
        Workspace now = workspace();
        Dataset read = controller.dataset(
                now, ofInput ? now.find(item().inputs().get(0)).orElseThrow() : item(), context);
        data = Optional.of(read);
        return read;
    }

    @Override
    public Optional<Result> result(Item study, Context context) {
        Workspace now = workspace();
        if (study.arguments().asText().containsKey("follow")) {
            return Optional.of(controller.studies().settled(now, study, context));
        }
        String settings = Signatures.ofSettings(now, study);
        return controller
                .results()
                .find(study.id(), settings, controller.model().file())
                .filter(kept -> kept.settings().equals(settings))
                .map(kept -> kept.files().equals(Signatures.ofFiles(now, study))
                        ? kept.result()
                        : controller.studies().settled(now, pinned(study, kept.result()), context));
    }

    /** A baseline that is a share of the file would move as the file grows, and take back alarms that were raised. */
    private static Item pinned(Item study, Result first) {
        Map<String, String> chosen = new LinkedHashMap<>();
        Installed.analysis(study.analysis()).stream()
                .flatMap(analysis -> Installed.descriptor(analysis).parameters().stream())
                .filter(option -> Set.of(Control.PAIR, Control.DURATION).contains(Control.of(option)))
                .forEach(option -> Optional.ofNullable(first.parameters().get(option.name()))
                        .ifPresent(value -> chosen.put(option.name(), value.toString())));
        return study.with(Arguments.none().with(chosen).with(study.arguments().asText()), study.seed());
    }

    @Override
    public Optional<Item> begin(String name, String analysis, String input, Arguments arguments) {
        Optional<Item> same = workspace().under(input).stream()
                .filter(study -> study.analysis().equals(analysis)
                        && study.shares().equals(item().shares())
                        && StudyForm.arguments(study).asText().equals(arguments.asText()))
                .findFirst();
        same.ifPresent(this::open);
        return same.or(() -> NewStudy.installed(analysis)
                .map(known -> NewStudy.begin(
                        name, known, List.of(input), arguments, ofInput ? Optional.of(item()) : Optional.empty())));
    }

    @Override
    public void open(Item other) {
        if (other.isStudy() && !other.isShared()) {
            ((StudyWindow) Face.STUDY.show(other.id())).runWhenLoaded();
        } else {
            Face.open(other);
        }
    }

    @Override
    public void show(Item other, Class<?> view, Consumer<JComponent> then) {
        (DataView.class.isAssignableFrom(view) ? Face.DATA : Face.STUDY)
                .show(other.id())
                .showView(view, then);
    }

    @Override
    public void routeStudies(JComponent view, Consumer<String> starter) {
        starters.clear();
        starters.put(view, starter);
    }

    /** Returns who starts studies in the place of the menus, if its view shows. */
    public Optional<Consumer<String>> starter() {
        return starters.entrySet().stream()
                .filter(one -> one.getKey().isShowing())
                .map(Map.Entry::getValue)
                .findFirst();
    }

    /** Asks every plugin's links. One that fails is passed over, with a word in the status bar. */
    public static <T> Stream<T> links(Function<Links, Stream<T>> question) {
        return Lookup.getDefault().lookupAll(Links.class).stream()
                .flatMap(links -> Plugins.ask(() -> question.apply(links).toList(), List.<T>of()).stream());
    }
}
