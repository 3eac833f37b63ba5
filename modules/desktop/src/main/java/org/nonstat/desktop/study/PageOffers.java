package org.nonstat.desktop.study;

import static org.nonstat.desktop.ui.Texts.text;

import java.awt.Component;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import javax.swing.JButton;
import org.nonstat.api.Analysis;
import org.nonstat.api.Descriptor;
import org.nonstat.desktop.form.FormPanel;
import org.nonstat.desktop.result.ResultPage;
import org.nonstat.desktop.store.Outcome;
import org.nonstat.desktop.ui.Controls;
import org.nonstat.desktop.ui.FieldWords;
import org.nonstat.desktop.ui.Glyph;
import org.nonstat.desktop.ui.Installed;
import org.nonstat.desktop.ui.PlainText;
import org.nonstat.desktop.window.Face;
import org.nonstat.workspace.Item;

/** What a study's page offers: its exports, the fields that a warning speaks of, and its next steps. */
final class PageOffers implements ResultPage.Offers {

    private final Supplier<Item> study;
    private final Outcome outcome;
    private final FormPanel form;
    private final FieldWords words;
    private final List<JButton> needingCurrent = new ArrayList<>();
    private boolean current = true;

    PageOffers(Supplier<Item> study, Outcome outcome, FormPanel form, FieldWords words) {
        this.study = study;
        this.outcome = outcome;
        this.form = form;
        this.words = words;
    }

    Outcome outcome() {
        return outcome;
    }

    /** A result that is not current is neither exported nor built on. */
    void setCurrent(boolean now) {
        current = now;
        needingCurrent.forEach(button -> button.setEnabled(now));
    }

    private JButton guarded(JButton button) {
        button.setEnabled(current);
        needingCurrent.add(button);
        return button;
    }

    @Override
    public Component beside() {
        return guarded(Controls.dropDown(text("result.export"), () -> Exports.menu(study.get(), outcome, words::of)));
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
        Installed.analysis(outcome.result().analysis()).ifPresent(from -> {
            if (outcome.derives() && Installed.descriptor(from).category() == Descriptor.Category.PREPARE) {
                steps.add(step(
                        text("study.derived"),
                        Glyph.DATA,
                        () -> Face.DATA.show(study.get().id())));
            }
            for (Analysis to : NewStudy.after(from)) {
                JButton step = step(
                        Installed.descriptor(to).title(),
                        Glyph.of(Installed.descriptor(to).category()),
                        () -> NewStudy.next(study.get(), from, outcome, to));
                step.setToolTipText(
                        PlainText.tip(words.of(Installed.descriptor(to).summary())));
                steps.add(step);
            }
        });
        return steps;
    }

    private JButton step(String title, Glyph glyph, Runnable work) {
        JButton link = Controls.link(title, work);
        link.setIcon(glyph.icon());
        return guarded(link);
    }
}
