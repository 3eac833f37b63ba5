package org.nonstat.desktop.study;

import static org.nonstat.desktop.ui.Texts.text;

import java.util.List;
import java.util.Optional;
import javax.swing.JButton;
import org.nonstat.api.NonstatException;
import org.nonstat.desktop.form.FormPanel;
import org.nonstat.desktop.ui.Card;
import org.nonstat.desktop.ui.Controls;
import org.nonstat.desktop.ui.FieldWords;
import org.nonstat.desktop.ui.Glyph;
import org.nonstat.desktop.ui.Paragraph;
import org.nonstat.desktop.ui.Theme;

/** What stands above a result that is missing, stale or failed. */
final class Banners {

    private Banners() {}

    static Card missing(String analysis) {
        return Card.callout(Glyph.CAUTION, Theme.caution(), new Paragraph(text("study.missing", analysis)), List.of());
    }

    /** The remedy leads to the field that is at fault, if one is. */
    static Optional<Card> of(StudyModel model, FieldWords words, Optional<JButton> remedy, Runnable run) {
        String old = model.outcome().isPresent() ? " " + text("banner.old") : "";
        List<JButton> rerun = List.of(Controls.link(text("banner.run"), run));
        if (remedy.isPresent() && model.state() != StudyModel.State.FAILED) {
            return Optional.of(Card.callout(
                    Glyph.ALERT,
                    Theme.alert(),
                    new Paragraph(text("banner.mistake") + old),
                    remedy.stream().toList()));
        }
        if (model.outcome().isEmpty()
                && model.failure()
                        .filter(failure -> failure instanceof NonstatException mistake && mistake.isUsage())
                        .isPresent()) {
            Throwable failure = model.failure().get();
            String need = FormPanel.isMissing(failure) ? "" : " " + words.explain(failure);
            return Optional.of(Card.callout(
                    Glyph.NOTE,
                    Theme.accent(),
                    new Paragraph(text("banner.needs") + need),
                    remedy.stream().toList()));
        }
        return Optional.ofNullable(
                switch (model.state()) {
                    case CURRENT -> null;
                    case RUNNING ->
                        Card.callout(
                                Glyph.STALE, Theme.accent(), new Paragraph(text("banner.running") + old), List.of());
                    case EMPTY -> Card.callout(Glyph.NOTE, Theme.accent(), new Paragraph(text("banner.empty")), rerun);
                    case STALE ->
                        Card.callout(Glyph.STALE, Theme.caution(), new Paragraph(text("banner.stale")), rerun);
                    case OUTDATED ->
                        Card.callout(Glyph.STALE, Theme.caution(), new Paragraph(text("banner.outdated")), rerun);
                    case FAILED ->
                        Card.callout(
                                Glyph.ALERT,
                                Theme.alert(),
                                new Paragraph(text(
                                                "banner.failed",
                                                words.explain(model.failure().orElseThrow()))
                                        + old),
                                remedy.stream().toList());
                });
    }
}
