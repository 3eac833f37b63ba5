package org.nonstat.desktop.study;

import static org.nonstat.desktop.ui.Texts.text;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Stream;
import javax.swing.JPanel;
import org.nonstat.api.Context;
import org.nonstat.api.Result;
import org.nonstat.desktop.form.StudyForm;
import org.nonstat.desktop.result.ResultPage;
import org.nonstat.desktop.store.Outcome;
import org.nonstat.desktop.store.Signatures;
import org.nonstat.desktop.ui.Background;
import org.nonstat.desktop.ui.Controls;
import org.nonstat.desktop.ui.FieldWords;
import org.nonstat.desktop.ui.Installed;
import org.nonstat.desktop.window.Face;
import org.nonstat.desktop.window.ItemWindow;
import org.nonstat.desktop.workspace.WorkspaceController;
import org.nonstat.workspace.Item;
import org.nonstat.workspace.Workspace;

/** Two studies on one page. It is made anew whenever it comes to the front and either of them has changed. */
public final class CompareWindow extends ItemWindow {

    private static final long serialVersionUID = 1L;

    private String other = "";
    private List<String> drawn = List.of();

    /** The platform calls this at a restart. */
    public CompareWindow() {
        super("");
    }

    public CompareWindow(Item first, Item second) {
        super(first.id());
        other = second.id();
    }

    @Override
    protected Face face() {
        return Face.COMPARISON;
    }

    @Override
    protected void begin(Item item) {
        add(new JPanel());
    }

    @Override
    protected String title(Item item) {
        return text("compare.name");
    }

    @Override
    protected void refresh(Item item) {

        WorkspaceController controller = controller();
        Workspace workspace = controller.model().workspace();
        Optional<Path> file = controller.model().file();
        List<Item> studies =
                Stream.concat(Stream.of(item), workspace.find(other).stream()).toList();
        List<String> settings = studies.stream()
                .map(study -> Signatures.ofSettings(workspace, study))
                .toList();
        if (studies.size() < 2) {
            drawn = List.of();
            fail(text("compare.gone"));
        } else if (isShowing() && !settings.equals(drawn)) {
            drawn = settings;
            Controls.replace(this, new JPanel());
            FieldWords words = Installed.analysis(item.analysis())
                    .map(known -> StudyForm.of(known).words(item.arguments()))
                    .orElseGet(FieldWords::common);
            Background.start(
                    getName(),
                    (task, fraction) -> {},
                    context -> Comparison.of(
                            studies.stream().map(Item::name).toList(),
                            studies.stream()
                                    .map(study -> result(workspace, file, study, context))
                                    .toList(),
                            words::title),
                    both -> ResultPage.build(both, words::of, new ResultPage.Offers() {}, page -> {
                        if (settings.equals(drawn)) {
                            Controls.replace(this, page);
                        }
                    }),
                    failure -> fail(words.explain(failure)));
        }
    }

    /** The result that is kept, if it is current. */
    private Result result(Workspace workspace, Optional<Path> file, Item study, Context context) {
        String wanted = Signatures.ofSettings(workspace, study);
        return controller()
                .results()
                .find(study.id(), wanted, file)
                .filter(kept ->
                        kept.settings().equals(wanted) && kept.files().equals(Signatures.ofFiles(workspace, study)))
                .map(Outcome::result)
                .orElseGet(() -> controller().studies().settled(workspace, study, context));
    }

    @Override
    protected void store(Properties state) {
        state.setProperty("other", other);
    }

    @Override
    protected void recall(Properties state) {
        other = state.getProperty("other", "");
    }
}
