package org.nonstat.desktop.study;

import static org.nonstat.desktop.ui.Texts.text;

import java.awt.Component;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.swing.Action;
import javax.swing.JButton;
import org.nonstat.api.Analysis;
import org.nonstat.api.Chart;
import org.nonstat.api.Descriptor;
import org.nonstat.api.Table;
import org.nonstat.desktop.form.FormPanel;
import org.nonstat.desktop.result.ResultPage;
import org.nonstat.desktop.spi.Host;
import org.nonstat.desktop.store.Outcome;
import org.nonstat.desktop.ui.Controls;
import org.nonstat.desktop.ui.FieldWords;
import org.nonstat.desktop.ui.Glyph;
import org.nonstat.desktop.ui.Installed;
import org.nonstat.desktop.ui.PlainText;
import org.nonstat.desktop.window.Face;

/** What a study's page offers: its exports, the fields that a warning speaks of, and its next steps. */
final class PageOffers implements ResultPage.Offers {

    private final Host host;
    private final List<Runnable> linkWatchers = new ArrayList<>();
    private final Outcome outcome;
    private final FormPanel form;
    private final FieldWords words;
    private final List<JButton> needingCurrent = new ArrayList<>();
    private boolean current = true;

    PageOffers(Host host, Outcome outcome, FormPanel form, FieldWords words) {
        this.host = host;
        this.outcome = outcome;
        this.form = form;
        this.words = words;
    }

    Host host() {
        return host;
    }

    /** Where a row leads may depend on the kind of the data, which a kept result is shown before. */
    void linksChanged() {
        linkWatchers.forEach(Runnable::run);
    }

    @Override
    public void onLinksChange(Runnable told) {
        linkWatchers.add(told);
    }

    @Override
    public Optional<Action> ofRow(Table table, int row) {
        return ItemHost.links(links -> links.ofRow(outcome.result(), table, row, host).stream())
                .findFirst()
                .filter(link -> current);
    }

    @Override
    public Optional<Action> ofPoint(Chart chart, double x, double y) {
        return ItemHost.links(links -> links.ofPoint(outcome.result(), chart, x, y, host).stream())
                .findFirst()
                .filter(link -> current);
    }

    Outcome outcome() {
        return outcome;
    }

    /** A result that is not current is neither exported nor built on. */
    void setCurrent(boolean now) {
        if (now != current) {
            current = now;
            linksChanged();
        }
        needingCurrent.forEach(button -> button.setEnabled(now));
    }

    private JButton guarded(JButton button) {
        button.setEnabled(current);
        needingCurrent.add(button);
        return button;
    }

    @Override
    public Component beside() {
        return guarded(Controls.dropDown(text("result.export"), () -> Exports.menu(host.item(), outcome, words::of)));
    }

    @Override
    public List<? extends Component> remedies(String warning) {
        return FieldWords.mentioned(warning).stream()
                .flatMap(name -> form.find(name).stream())
                .map(field -> Controls.link(text("study.goTo", field.title()), () -> form.goTo(field)))
                .toList();
    }

    @Override
    public List<? extends Component> nextSteps() {
        List<JButton> steps = new ArrayList<>();
        JButton view = step("", Glyph.DATA, () -> leadingLink().ifPresent(Controls::perform));
        Runnable show = () -> {
            leadingLink().ifPresent(link -> view.setText(String.valueOf(link.getValue(Action.NAME))));
            view.setVisible(leadingLink().isPresent());
        };
        show.run();
        onLinksChange(show);
        steps.add(view);
        Installed.analysis(outcome.result().analysis()).ifPresent(from -> {
            if (outcome.derives() && Installed.descriptor(from).category() == Descriptor.Category.PREPARE) {
                steps.add(step(
                        text("study.derived"),
                        Glyph.DATA,
                        () -> Face.DATA.show(host.item().id())));
            }
            for (Analysis to : NewStudy.after(from)) {
                JButton step = step(
                        Installed.descriptor(to).title(),
                        Glyph.of(Installed.descriptor(to).category()),
                        () -> NewStudy.next(host.item(), from, outcome, to));
                step.setToolTipText(
                        PlainText.tip(words.of(Installed.descriptor(to).summary())));
                steps.add(step);
            }
        });
        return steps;
    }

    private Optional<Action> leadingLink() {
        return ItemHost.links(links -> links.ofResult(outcome.result(), host).stream())
                .findFirst();
    }

    private JButton step(String title, Glyph glyph, Runnable work) {
        JButton link = Controls.link(title, work);
        link.setIcon(glyph.icon());
        return guarded(link);
    }
}
