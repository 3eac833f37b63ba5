package org.nonstat.recording.view;

import java.awt.Component;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.Graphics2D;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.ListCellRenderer;
import javax.swing.plaf.basic.BasicGraphicsUtils;
import org.nonstat.api.Clock;
import org.nonstat.api.Words;
import org.nonstat.desktop.plot.Tags;
import org.nonstat.desktop.ui.PlainText;
import org.nonstat.desktop.ui.Theme;
import org.nonstat.recording.events.Marker;
import org.nonstat.recording.signals.TimeAxis;

/** One marker in the list: its colour, its time, its label with its number, and its length. */
final class EventRow extends JLabel implements ListCellRenderer<Marker> {
    private final ViewerModel model;
    private Marker marker = Marker.of(Marker.Kind.MARK, "", 0, 0);

    EventRow(ViewerModel model) {
        this.model = model;
        putClientProperty("html.disable", true);
    }

    private String time(double place) {
        return model.axis()
                .spell(
                        place,
                        model.axis().isPaged()
                                ? Clock.SECOND / 10.0
                                : TimeAxis.step(model.axis().fastest()));
    }

    private String number() {
        return model.found().markers().counts().getOrDefault(marker.label(), 0) > 1 ? " #" + marker.number() : "";
    }

    private String length() {
        return marker.to() > marker.from() ? model.axis().spellLength(marker.to() - marker.from()) : "";
    }

    @Override
    public Component getListCellRendererComponent(
            JList<? extends Marker> list, Marker shown, int index, boolean selected, boolean focused) {
        marker = shown;
        setFont(Theme.font(Font.PLAIN, 0.92));
        setBackground(selected ? Theme.blend(Theme.accent(), focused ? 0.32 : 0.18) : list.getBackground());
        setText(Words.printable(
                String.join("  ", time(marker.from()), marker.title() + number(), length(), marker.detail())
                        .strip()));
        setToolTipText(PlainText.tip((getText() + "  " + model.axis().clock(marker.from())).strip()
                + model.host()
                        .workspace()
                        .find(marker.source())
                        .map(study -> " (" + study.name() + ")")
                        .orElse("")));
        return this;
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        Graphics2D own = (Graphics2D) graphics;
        FontMetrics font = getFontMetrics(getFont());
        int baseline = (getHeight() - font.getHeight()) / 2 + font.getAscent();
        own.setColor(getBackground());
        own.fillRect(0, 0, getWidth(), getHeight());
        own.setColor(model.found().markers().colour(marker));
        own.fillRect(2, 2, 4, getHeight() - 4);
        int times = 10 + font.stringWidth(time(model.axis().length()));
        int room = getWidth() - times - 2 * Theme.GAP;
        String label = Words.printable(marker.title());
        // The label matters more than the length, which the tool tip has too.
        String length = font.stringWidth(Tags.cut(label, room / 2, font) + number() + length()) + Theme.GAP > room
                ? ""
                : length();
        own.setColor(Theme.quiet());
        BasicGraphicsUtils.drawString(
                this, own, time(marker.from()), (float) times - font.stringWidth(time(marker.from())), baseline);
        BasicGraphicsUtils.drawString(
                this, own, length, (float) getWidth() - Theme.TIGHT - font.stringWidth(length), baseline);
        own.setColor(Theme.ink());
        BasicGraphicsUtils.drawString(
                this,
                own,
                Tags.cut(label, room - font.stringWidth(number() + length), font) + number(),
                (float) times + Theme.GAP,
                baseline);
    }
}
