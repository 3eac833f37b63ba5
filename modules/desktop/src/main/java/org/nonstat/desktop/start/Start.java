package org.nonstat.desktop.start;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javax.swing.SwingUtilities;
import org.nonstat.api.Analysis;
import org.nonstat.api.Arguments;
import org.nonstat.desktop.data.Importer;
import org.nonstat.desktop.help.HelpWindow;
import org.nonstat.desktop.spi.StudyView;
import org.nonstat.desktop.study.NewStudy;
import org.nonstat.desktop.ui.Background;
import org.nonstat.desktop.ui.Glyph;
import org.nonstat.desktop.ui.Installed;
import org.nonstat.desktop.window.Face;
import org.nonstat.desktop.window.ItemWindow;
import org.nonstat.desktop.workspace.WorkspaceController;
import org.nonstat.workspace.Item;
import org.openide.filesystems.FileUtil;
import org.openide.util.Lookup;

/**
 * A way in for a new user, as a module's layer declares it: an analysis, and a sample with options that suit it.
 *
 * @param view the class of the view that shows first, or an empty string
 * @param page the text of a page of help to stand beside the study, or an empty string
 */
record Start(
        String title, String promise, Analysis analysis, String sample, Arguments options, String view, String page) {
    private static final String FOLDER = "Nonstat/Welcome";

    /** Returns those whose analysis is installed. */
    static List<Start> all() {
        return Optional.ofNullable(FileUtil.getConfigFile(FOLDER)).stream()
                .flatMap(folder -> FileUtil.getOrder(List.of(folder.getChildren()), false).stream())
                .flatMap(file -> {
                    UnaryOperator<String> attribute = name -> Objects.toString(file.getAttribute(name), "");
                    Map<String, String> options = new LinkedHashMap<>();
                    Arrays.stream(attribute.apply("options").split("&", -1))
                            .map(pair -> pair.split("=", 2))
                            .filter(pair -> pair.length == 2)
                            .forEach(pair -> options.put(pair[0], pair[1]));
                    return Installed.analysis(attribute.apply("analysis")).stream()
                            .map(analysis -> new Start(
                                    attribute.apply("title"),
                                    attribute.apply("promise"),
                                    analysis,
                                    attribute.apply("sample"),
                                    Arguments.none().with(options),
                                    attribute.apply("view"),
                                    attribute.apply("page")));
                })
                .toList();
    }

    Glyph glyph() {
        return page.isEmpty() ? Glyph.of(Installed.descriptor(analysis).category()) : Glyph.OTHER;
    }

    void onSample() {
        Importer.sample(sample, whenRead(data -> {
            ItemWindow window = begin(data, options);
            Lookup.getDefault().lookupAll(StudyView.class).stream()
                    .filter(one -> one.getClass().getName().equals(view))
                    .forEach(one -> window.showView(one.getClass(), any -> {}));
        }));
    }

    void onOwnFile() {
        Importer.choose(whenRead(data -> begin(data, Arguments.none())));
    }

    /** What a study begins with may depend on its data. */
    private static Consumer<Item> whenRead(Consumer<Item> then) {
        WorkspaceController controller = WorkspaceController.get();
        return data -> Background.run(
                "",
                context -> controller.dataset(controller.model().workspace(), data, context),
                read -> then.accept(data));
    }

    private ItemWindow begin(Item data, Arguments arguments) {
        Item study = NewStudy.begin(analysis, List.of(data.id()), arguments);
        if (!page.isEmpty()) {
            SwingUtilities.invokeLater(() -> HelpWindow.show(title, page, study));
        }
        return Face.STUDY.show(study.id());
    }
}
