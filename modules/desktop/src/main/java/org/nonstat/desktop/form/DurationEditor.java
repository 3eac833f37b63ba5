package org.nonstat.desktop.form;

import static org.nonstat.desktop.ui.Texts.text;

import java.awt.Font;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.swing.Action;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JTextField;
import javax.swing.SwingConstants;
import org.nonstat.api.Parameter;
import org.nonstat.desktop.ui.Controls;
import org.nonstat.desktop.ui.Glyph;
import org.nonstat.desktop.ui.Theme;

/** A number, and a menu for whether it counts values or time. */
final class DurationEditor implements Editor {

    private static final Pattern TIMED = Pattern.compile("([\\d.]+) ?(ms|s|min|h|d|w)");

    private final Entry number;
    private final JButton units = Controls.tool(Glyph.DOWN, text("field.unit"), () -> {});
    private String unit = "";

    DurationEditor(Parameter<?> parameter, Supplier<DataHints> hints, Runnable edited) {
        number = Entry.ofNumber(parameter, parameter.title(), edited);
        // A unit that is typed takes the place of the chosen one.
        Controls.onEdit(
                (JTextField) number.component(),
                () -> units.setText(TIMED.matcher(number.value()).matches() ? "" : title(unit)));
        units.setHorizontalTextPosition(SwingConstants.LEADING);
        units.setIconTextGap(0);
        units.setFont(Theme.font(Font.PLAIN, 0.92));
        units.setForeground(Theme.quiet());
        number.withMenu(
                units,
                () -> Controls.menu(Stream.of("", "ms", "s", "min", "h", "d", "w")
                        .map(one -> {
                            Action choose = Controls.action(title(one), () -> {
                                show(TIMED.matcher(value()).replaceFirst("$1"));
                                setUnit(one);
                                edited.run();
                            });
                            choose.setEnabled(one.isEmpty()
                                    || hints.get().timeline().rate().isPresent());
                            return choose;
                        })
                        .toList()));
        setUnit("");
    }

    private static String title(String unit) {
        return text("unit." + (unit.isEmpty() ? "values" : unit));
    }

    private void setUnit(String now) {
        unit = now;
        units.setText(title(unit));
    }

    @Override
    public JComponent component() {
        return number.component();
    }

    @Override
    public String value() {
        return number.value() + (Spelling.isNumber(number.value()) ? unit : "");
    }

    @Override
    public void show(String value) {
        Matcher timed = TIMED.matcher(value);
        setUnit(timed.matches() ? timed.group(2) : "");
        number.show(timed.matches() ? timed.group(1) : value);
    }

    @Override
    public void chosen(String value) {
        number.chosen(unit.isEmpty() ? value : "");
    }
}
