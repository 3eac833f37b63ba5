package org.nonstat.desktop.form;

import static org.nonstat.desktop.ui.Texts.text;

import java.awt.GridLayout;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.format.TextStyle;
import java.util.Arrays;
import java.util.Locale;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.JSlider;
import javax.swing.JTextField;
import javax.swing.SwingConstants;
import javax.swing.SwingUtilities;
import org.nonstat.api.Clock;
import org.nonstat.api.NonstatException;
import org.nonstat.api.Position;
import org.nonstat.api.Quantity;
import org.nonstat.api.Timeline;
import org.nonstat.desktop.ui.Controls;
import org.nonstat.desktop.ui.Glyph;
import org.nonstat.desktop.ui.Paragraph;
import org.nonstat.desktop.ui.Row;
import org.nonstat.desktop.ui.Stack;
import org.nonstat.desktop.ui.Theme;

/** Picks a place in the data: a slider over all of them, and for data that span days a calendar too. */
final class PlacePicker {

    private static final int WIDTH = 280;

    private final Timeline timeline;
    private final JTextField target;
    private final JPopupMenu popup = new JPopupMenu();
    private final JPanel days = new JPanel(new GridLayout(7, 7));
    private final JLabel month = new JLabel("", SwingConstants.CENTER);
    private YearMonth shown = YearMonth.of(1970, 1);

    private PlacePicker(Timeline timeline, JTextField target) {
        this.timeline = timeline;
        this.target = target;
    }

    static JPopupMenu of(Timeline timeline, Entry entry) {
        return timeline.size() == 0
                ? new JPopupMenu()
                : new PlacePicker(timeline, (JTextField) entry.component()).build(entry.value());
    }

    private JPopupMenu build(String value) {
        int last = timeline.size() - 1;
        JSlider slider = Controls.named(new JSlider(0, last, Math.min(last, index(value))), text("field.place"));
        boolean dated = timeline.clock().hasDates() && day(last).isAfter(day(0).plusDays(3));
        Quantity place = Quantity.placeOn(timeline);
        Paragraph at = Paragraph.quiet(place.spell(timeline.row(0), timeline.row(last)));
        slider.addChangeListener(event -> {
            at.setText(place.spell(timeline.row(slider.getValue())));
            target.setText(dated ? day(slider.getValue()).toString() : Spelling.place(timeline, slider.getValue()));
            if (dated) {
                turnTo(YearMonth.from(day(slider.getValue())));
            }
        });
        Controls.key(slider, "ENTER", () -> popup.setVisible(false));
        Stack content = Controls.padded(new Stack(Theme.TIGHT, at, slider), Theme.GAP);
        if (dated) {
            content.add(new Row(0)
                    .natural(Controls.tool(Glyph.LEFT, text("field.earlier"), () -> turnTo(shown.minusMonths(1))))
                    .wide(month)
                    .natural(Controls.tool(Glyph.RIGHT, text("field.later"), () -> turnTo(shown.plusMonths(1)))));
            days.setOpaque(false);
            content.add(days);
            turnTo(YearMonth.from(day(slider.getValue())));
        }
        content.setPreferredSize(content.sizeFor(WIDTH));
        popup.add(content);
        SwingUtilities.invokeLater(slider::requestFocusInWindow);
        return popup;
    }

    private int index(String value) {
        try {
            return Position.parse(value).on(timeline);
        } catch (IllegalArgumentException | NonstatException e) {
            return 0;
        }
    }

    private LocalDate day(int index) {
        return Clock.dateTime(timeline.time(index)).toLocalDate();
    }

    private void turnTo(YearMonth now) {
        shown = now;
        month.setText(now.getMonth().getDisplayName(TextStyle.FULL, Locale.UK) + " " + now.getYear());
        days.removeAll();
        Arrays.stream(DayOfWeek.values())
                .forEach(day ->
                        days.add(new JLabel(day.getDisplayName(TextStyle.NARROW, Locale.UK), SwingConstants.CENTER)));
        LocalDate monday = now.atDay(1).with(DayOfWeek.MONDAY);
        monday.datesUntil(monday.plusWeeks(6)).forEach(date -> {
            JButton button = Controls.link(Integer.toString(date.getDayOfMonth()), () -> {
                target.setText(date.toString());
                popup.setVisible(false);
            });
            button.setEnabled(!date.isBefore(day(0)) && !date.isAfter(day(timeline.size() - 1)));
            button.setVisible(YearMonth.from(date).equals(now));
            days.add(Controls.named(button, date.toString()));
        });
        days.revalidate();
        days.repaint();
    }
}
