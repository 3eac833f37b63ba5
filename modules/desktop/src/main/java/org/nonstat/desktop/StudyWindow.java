package org.nonstat.desktop;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JPanel;
import javax.swing.JProgressBar;
import javax.swing.JTextArea;
import javax.swing.UIManager;
import org.nonstat.api.Analysis;
import org.nonstat.api.Arguments;
import org.nonstat.api.Context;
import org.nonstat.api.Descriptor;
import org.nonstat.api.Extensions;
import org.nonstat.api.Job;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Parameter;
import org.nonstat.api.Result;
import org.nonstat.api.Series;
import org.nonstat.api.Words;
import org.nonstat.workspace.Item;
import org.nonstat.workspace.Workspace;

/** One study: the form of its analysis on the left, and its result on the right. */
final class StudyWindow extends ItemWindow {
    private static final long serialVersionUID = 1L;
    private static final int SIDE_WIDTH = 385;
    private static final Parameter<Integer> SEED = Parameter.integer(
                    "seed", "The seed of all random numbers.", Integer.MIN_VALUE, Integer.MAX_VALUE)
            .orElse("1");

    private final JButton run = Ui.button("Run", this::run);
    private final JButton cancel = Ui.button("Cancel", () -> this.running.cancel());
    private final JProgressBar progress = new JProgressBar();
    private final JTextArea mistake = PlainText.paragraph("");
    private final JPanel holder = new JPanel(new BorderLayout());
    private final ParameterForm form;
    private transient Context running = Context.create();

    StudyWindow(Item study, boolean runNow) {
        super(study);
        Optional<Descriptor> descriptor =
                Extensions.find(Analysis.class, study.analysis()).map(Analysis::descriptor);
        form = new ParameterForm(
                descriptor
                        .map(known -> Stream.of(known.parameters(), Job.inputParameters(), List.<Parameter<?>>of(SEED))
                                .flatMap(List::stream)
                                .toList())
                        .orElse(List.of()),
                study.seed() == Context.DEFAULT_SEED
                        ? study.arguments()
                        : study.arguments().with(SEED.name(), Long.toString(study.seed())),
                () -> {});
        mistake.setName("mistake");
        mistake.setForeground(UIManager.getColor("nb.errorForeground"));
        progress.setStringPainted(true);
        JPanel side = Ui.padded(
                Ui.framed(
                        PlainText.paragraph(descriptor
                                .map(known -> known.summary() + ".")
                                .orElse("The analysis " + study.analysis()
                                        + " is not installed. The study is kept as it is.")),
                        Ui.scrolled(form),
                        Ui.framed(
                                mistake,
                                progress,
                                Ui.row(run, cancel, Ui.button("Help", () -> descriptor.ifPresent(HelpWindow::show))))),
                8);
        side.setPreferredSize(new Dimension(SIDE_WIDTH, 0));
        add(side, BorderLayout.WEST);
        add(holder);
        holder.add(Ui.padded(
                PlainText.paragraph(
                        study.findings().isEmpty()
                                ? "Set what you need and press Run. Empty fields take their defaults."
                                : "When it last ran:\n" + String.join("\n", study.findings())),
                16));
        setBusy(false);
        run.setEnabled(descriptor.isPresent());
        Ui.key(this, "D-ENTER", run::doClick);
        Workspace workspace = OpenWorkspace.INSTANCE.workspace();
        Background.run(
                "Reading the data",
                (task, fraction) -> {},
                context -> OpenWorkspace.INSTANCE
                        .studies()
                        .dataset(
                                workspace, workspace.find(study.inputs().get(0)).orElseThrow(), context)
                        .series()
                        .stream()
                        .limit(10_000)
                        .map(Series::name)
                        .toList(),
                form::offer,
                failure -> mistake.setText(Background.explain(failure)));
        if (runNow && descriptor.isPresent()) {
            run();
        }
    }

    /** Adds a study to the workspace, and opens it. */
    static void begin(String analysis, List<String> inputs, Arguments arguments, boolean runNow) {
        long namesakes = OpenWorkspace.INSTANCE.workspace().items().stream()
                .filter(item -> item.analysis().equals(analysis))
                .count();
        Item study = Item.study(
                analysis + (namesakes == 0 ? "" : " " + (namesakes + 1)),
                analysis,
                inputs,
                arguments,
                Context.DEFAULT_SEED);
        OpenWorkspace.INSTANCE.change(workspace -> workspace.with(study));
        new StudyWindow(study, runNow).showIn("editor");
    }

    private void setBusy(boolean busy) {
        run.setEnabled(!busy);
        cancel.setEnabled(busy);
        progress.setVisible(busy);
        progress.setValue(0);
        progress.setString("Running");
    }

    private void run() {
        mistake.setText("");
        form.clearMistakes();
        try {
            Arguments typed = form.arguments();
            long seed = typed.get(SEED);
            Arguments arguments = typed.without(SEED.name());
            OpenWorkspace.INSTANCE.update(
                    item().id(),
                    old -> old.arguments().asText().equals(arguments.asText()) && old.seed() == seed
                            ? old
                            : old.with(arguments, seed));
        } catch (NonstatException e) {
            fail(e);
            return;
        }
        setBusy(true);
        Workspace workspace = OpenWorkspace.INSTANCE.workspace();
        Item study = workspace.find(item().id()).orElse(item());
        LiveView live = new LiveView(view -> Ui.replace(holder, view));
        running = Background.run(
                "Running " + study.name(),
                (task, fraction) -> {
                    progress.setValue((int) (100 * fraction));
                    progress.setString(task);
                },
                context -> {
                    OpenWorkspace.INSTANCE.studies().forget(workspace, study);
                    return ResultView.Content.of(
                            OpenWorkspace.INSTANCE.studies().result(workspace, study, context.withAudience(live)));
                },
                this::showResult,
                this::fail);
    }

    private void showResult(ResultView.Content content) {
        Result result = content.result();
        setBusy(false);
        form.suggest(result.parameters());
        Ui.replace(holder, new ResultView(content, item()));
        OpenWorkspace.INSTANCE.record(item().id(), result.findings());
        Stream.concat(Stream.of(result.command()), result.warnings().stream().map(warning -> "  warning: " + warning))
                .map(Words::printable)
                .forEach(Menus.log().getOut()::println);
    }

    private void fail(Throwable failure) {
        setBusy(false);
        if (!(failure instanceof NonstatException known && form.blame(known))) {
            mistake.setText(Background.explain(failure));
        }
    }

    @Override
    protected void componentClosed() {
        super.componentClosed();
        running.cancel();
    }
}
