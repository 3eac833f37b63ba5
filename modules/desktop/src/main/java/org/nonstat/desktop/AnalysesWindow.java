package org.nonstat.desktop;

import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javax.swing.JList;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.ListSelectionModel;
import org.nonstat.api.Analysis;
import org.nonstat.api.Arguments;
import org.nonstat.api.Context;
import org.nonstat.api.Descriptor;
import org.nonstat.api.Extensions;
import org.nonstat.workspace.Item;
import org.nonstat.workspace.Workspace;

/** Every analysis in Lookup, to search and to start on what is selected in the workspace. */
final class AnalysesWindow extends Pane {
    static final AnalysesWindow INSTANCE = new AnalysesWindow();
    private static final long serialVersionUID = 1L;

    private final JTextField search = new JTextField();
    private final JList<String> list = new JList<>();
    private final JTextArea summary = PlainText.paragraph("");

    private AnalysesWindow() {
        super("Analyses");
        search.setName("search");
        search.putClientProperty("JTextField.placeholderText", "Search the analyses");
        search.addActionListener(event -> start());
        Ui.onEdit(search, this::filter);
        list.setName("analyses");
        list.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
        list.addListSelectionListener(event -> summary.setText(
                chosen().map(analysis -> analysis.descriptor().summary() + ".").orElse("")));
        list.addMouseListener(new MouseAdapter() {
            @Override
            public void mouseClicked(MouseEvent event) {
                if (event.getClickCount() == 2) {
                    start();
                }
            }
        });
        Ui.key(list, "ENTER", this::start);
        summary.setRows(2);
        add(Ui.padded(
                Ui.framed(search, new JScrollPane(list), Ui.framed(null, summary, Ui.button("New study", this::start))),
                4));
        filter();
    }

    private Optional<Analysis> chosen() {
        return Optional.ofNullable(list.getSelectedValue()).flatMap(id -> Extensions.find(Analysis.class, id));
    }

    /** Those whose name has the text come first. */
    private void filter() {
        String text = search.getText().strip().toLowerCase(Locale.ROOT);
        list.setListData(Extensions.all(Analysis.class).stream()
                .map(Analysis::descriptor)
                .filter(one -> String.join(
                                " ",
                                one.id(),
                                one.title(),
                                String.join(" ", one.keywords()),
                                one.summary(),
                                one.details())
                        .toLowerCase(Locale.ROOT)
                        .contains(text))
                .map(Descriptor::id)
                .sorted(Comparator.comparing(id -> !id.contains(text)))
                .toArray(String[]::new));
        list.setSelectedIndex(0);
    }

    private void start() {
        List<Item> selected = WorkspaceWindow.INSTANCE.selected();
        chosen().ifPresent(analysis -> {
            if (selected.isEmpty()) {
                Importer.choose(item -> StudyWindow.begin(analysis.id(), List.of(item.id()), Arguments.none(), false));
            } else {
                Workspace workspace = OpenWorkspace.INSTANCE.workspace();
                Background.run(
                        "Finding the data",
                        context -> selected.stream()
                                .map(item -> source(workspace, item, context))
                                .distinct()
                                .toList(),
                        inputs -> StudyWindow.begin(analysis.id(), inputs, Arguments.none(), false));
            }
        });
    }

    /** A study that makes no data of its own stands for the data that it took. */
    private static String source(Workspace workspace, Item item, Context context) {
        return !item.isStudy()
                        || (!item.findings().isEmpty()
                                && OpenWorkspace.INSTANCE
                                        .studies()
                                        .settled(workspace, item, context)
                                        .derived()
                                        .isPresent())
                ? item.id()
                : item.inputs().get(0);
    }

    @Override
    protected void componentActivated() {
        filter();
        search.requestFocusInWindow();
    }
}
