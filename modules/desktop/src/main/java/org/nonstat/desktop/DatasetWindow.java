package org.nonstat.desktop;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.io.File;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.ScrollPaneConstants;
import javax.swing.SwingConstants;
import javax.swing.UIManager;
import org.nonstat.api.Analysis;
import org.nonstat.api.Arguments;
import org.nonstat.api.Dataset;
import org.nonstat.api.Extensions;
import org.nonstat.api.Job;
import org.openide.windows.TopComponent;

/** One open file: any analysis with its form on the left, and the latest result on the right. */
final class DatasetWindow extends TopComponent {
    private static final long serialVersionUID = 1L;
    private static final int SIDE_WIDTH = 320;

    private final transient Dataset dataset;
    private final transient List<Analysis> analyses = Extensions.all(Analysis.class);
    private final JComboBox<String> choice =
            new JComboBox<>(analyses.stream().map(Analysis::id).toArray(String[]::new));
    private final JScrollPane formHolder = new JScrollPane();
    private final JButton run = new JButton("Run");
    private final JTextArea mistake = Plain.paragraph("");
    private final JPanel resultHolder = new JPanel(new BorderLayout());
    private final Map<String, ParameterForm> forms = new HashMap<>();

    private DatasetWindow(Dataset dataset) {
        this.dataset = dataset;
        setDisplayName(Plain.text(new File(dataset.name()).getName()));
        setLayout(new BorderLayout());
        add(side(), BorderLayout.WEST);
        add(resultHolder, BorderLayout.CENTER);
        resultHolder.add(new JLabel("Choose an analysis and press Run.", SwingConstants.CENTER));
        choice.addActionListener(event -> formHolder.setViewportView(form()));
        run.addActionListener(event -> start());
        formHolder.setViewportView(form());
    }

    static void show(Dataset dataset) {
        DatasetWindow window = new DatasetWindow(dataset);
        window.open();
        window.requestActive();
    }

    private JPanel side() {
        choice.setName("analysis");
        run.setName("run");
        mistake.setName("mistake");
        mistake.setForeground(UIManager.getColor("nb.errorForeground"));
        formHolder.setBorder(null);
        formHolder.setHorizontalScrollBarPolicy(ScrollPaneConstants.HORIZONTAL_SCROLLBAR_NEVER);
        JPanel top = new JPanel(new BorderLayout(8, 0));
        top.add(new JLabel("Analysis"), BorderLayout.WEST);
        top.add(choice, BorderLayout.CENTER);
        JPanel bottom = new JPanel(new BorderLayout(0, 6));
        bottom.add(mistake, BorderLayout.CENTER);
        bottom.add(run, BorderLayout.SOUTH);
        JPanel side = new JPanel(new BorderLayout(0, 10));
        side.setBorder(BorderFactory.createEmptyBorder(10, 10, 10, 10));
        side.setPreferredSize(new Dimension(SIDE_WIDTH, 0));
        side.add(top, BorderLayout.NORTH);
        side.add(formHolder, BorderLayout.CENTER);
        side.add(bottom, BorderLayout.SOUTH);
        return side;
    }

    private Analysis analysis() {
        return analyses.get(choice.getSelectedIndex());
    }

    /** Each form is kept, so that switching analyses loses nothing that was typed. */
    private ParameterForm form() {
        return forms.computeIfAbsent(
                analysis().id(), id -> new ParameterForm(analysis().descriptor(), dataset));
    }

    private void start() {
        Analysis analysis = analysis();
        Arguments arguments = form().arguments();
        mistake.setText("");
        run.setEnabled(false);
        Background.run(
                "Running " + analysis.id(),
                context -> ResultView.Content.of(
                        Job.of(analysis, dataset, arguments).run(context)),
                content -> {
                    resultHolder.removeAll();
                    resultHolder.add(new ResultView(content));
                    resultHolder.revalidate();
                    run.setEnabled(true);
                },
                message -> {
                    mistake.setText(message);
                    run.setEnabled(true);
                });
    }

    @Override
    public int getPersistenceType() {
        return PERSISTENCE_NEVER;
    }
}
