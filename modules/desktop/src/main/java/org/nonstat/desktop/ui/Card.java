package org.nonstat.desktop.ui;

import java.awt.Color;
import java.awt.Component;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.util.List;
import javax.swing.BorderFactory;
import javax.swing.JLabel;

/** Parts side by side on a tinted ground with round corners. */
public final class Card extends Row {

    private final Color colour;

    public Card(Color colour) {
        super(Theme.GAP);
        this.colour = colour;
        setBorder(BorderFactory.createEmptyBorder(Theme.GAP, Theme.GAP + 2, Theme.GAP, Theme.GAP + 2));
    }

    /** Returns a card that calls for attention: an icon, a sentence, and below it what can be done. */
    public static Card callout(Glyph glyph, Color colour, Paragraph words, List<? extends Component> remedies) {
        JLabel icon = new JLabel(glyph.icon());
        icon.setBorder(BorderFactory.createEmptyBorder(1, 0, 0, 0));
        Card card = new Card(colour);
        card.natural(icon)
                .wide(
                        remedies.isEmpty()
                                ? words
                                : new Stack(2, words, new Flow(Theme.MARGIN, remedies.toArray(Component[]::new))))
                .atTop();
        return card;
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        Graphics2D own = (Graphics2D) graphics.create();
        own.setColor(Theme.blend(colour, Theme.isDark() ? 0.14 : 0.09));
        // Smoothing costs by the pixel, so only the corners get it.
        own.fillRect(Theme.TIGHT, 0, getWidth() - Theme.GAP, getHeight());
        own.fillRect(0, Theme.TIGHT, getWidth(), getHeight() - Theme.GAP);
        own.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        for (int corner = 0; corner < 4; corner++) {
            own.fillOval(
                    corner % 2 * (getWidth() - Theme.GAP),
                    corner / 2 * (getHeight() - Theme.GAP),
                    Theme.GAP,
                    Theme.GAP);
        }
        own.dispose();
    }
}
